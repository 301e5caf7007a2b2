import { parseTerm } from '../syntax/parser.ts';

/** The term that some typed text stands for. */
export interface TypedTerm {
  /** What was typed, with whatever it lacked. */
  readonly text: string;
  /** It may as well be the start of a name or a ket that is still being typed. */
  readonly tentative: boolean;
}

const STARTS_WITH_OPERATOR = /^[+@⊗?]/;

/** Text that stops short, such as `\x:X` or `0.6`, or starts late, such as `+ |1>`, gets holes. */
export function readTyped(query: string): TypedTerm | undefined {
  const typed = query.trim();
  if (!typed) return undefined;
  const started = STARTS_WITH_OPERATOR.test(typed) ? `_ ${typed}` : typed;
  const endings = ['', ' _', '. _', ' : _'].map((ending) => started + ending);
  const closed = `${started}>`;
  for (const text of [...endings, `(${started}) _`, closed]) {
    const { value: term, diagnostics } = parseTerm(text);
    if (!term || diagnostics.length > 0) continue;
    return { text, tentative: term.kind === 'ref' || text === closed };
  }
  return undefined;
}
