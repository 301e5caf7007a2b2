import { parseTerm } from '../syntax/parser.ts';
import { EMPTY_SCOPE, type ParseScope } from '../syntax/scope.ts';

/** The term that some typed text stands for. */
export interface TypedTerm {
  /** What was typed, with whatever it lacked. */
  readonly text: string;
  /** It may as well be the start of a name or a ket that is still being typed. */
  readonly tentative: boolean;
}

const STARTS_WITH_OPERATOR = /^[+@⊗?;]/;
const ENDINGS = ['', ' _', '. _', ' : _', ' = _ in _', ' in _'];

/**
 * Text that stops short, such as `\x:X` or `0.6`, or starts late, such as `+ |1>` or `H on 2`, gets
 * holes.
 */
export function readTyped(query: string, scope: ParseScope = EMPTY_SCOPE): TypedTerm | undefined {
  const typed = query.trim();
  if (!typed) return undefined;
  const started = STARTS_WITH_OPERATOR.test(typed) ? `_ ${typed}` : typed;
  const closed = `${started}>`;
  const endings = ENDINGS.map((ending) => started + ending);
  // `keep 2` and `H on 2` are steps, though a hole after them would make a term of each.
  const step = /^keep\s+\d|\son\s+\d/.test(typed) ? [started, `_ ; ${started}`] : [];
  for (const text of [...step, ...endings, `(${started}) _`, closed, `${started}]`]) {
    const { value: term, diagnostics } = parseTerm(text, scope);
    if (!term || diagnostics.length > 0) continue;
    return { text, tentative: term.kind === 'ref' || text === closed };
  }
  return undefined;
}
