// What the comments in and above a chain say of its wires and steps.
import type { IndexedSource } from '../edit/source.ts';
import type { ChainStep, Definition, Span, Term } from '../syntax/ast.ts';
import { outerSpan } from '../syntax/walk.ts';

export interface StepComments {
  /** On lines of their own, just before the step. */
  readonly heading?: string;
  /** At the end of its line. */
  readonly remark?: string;
}

export interface CircuitComments {
  /** Above the definition, and beside the input. */
  readonly caption: string;
  /** From `-- qubits: a, b`, with the span of that list. */
  readonly register?: { readonly names: readonly string[]; readonly span: Span };
  readonly steps: ReadonlyMap<ChainStep, StepComments>;
}

const REGISTER = /^\S+\s*qubits:\s*/;

function lineStart(text: string, offset: number): number {
  return text.lastIndexOf('\n', offset - 1) + 1;
}

function opensLine(text: string, { from }: Span): boolean {
  return from === 0 || text.slice(lineStart(text, from), from).trim() === '';
}

/** The comments on the lines just above a definition. */
function above({ text, document }: IndexedSource, { span }: Definition): Span[] {
  const block: Span[] = [];
  for (const comment of document.comments.filter(({ to }) => to <= span.from).reverse()) {
    const between = text.slice(comment.to, (block[0] ?? span).from);
    if (!/^[ \t\r]*\n?[ \t]*$/.test(between) || !opensLine(text, comment)) break;
    block.unshift(comment);
  }
  return block;
}

export function commentsOf(
  source: IndexedSource,
  definition: Definition,
  term: Term,
): CircuitComments {
  const { text } = source;
  const steps = term.kind === 'chain' ? term.steps : [];
  const input = outerSpan(term.kind === 'chain' ? term.input : term);
  const lineEnd = text.indexOf('\n', outerSpan(term).to);
  const end = lineEnd < 0 ? text.length : lineEnd;
  const within = source.document.comments.filter(
    ({ from }) => from >= definition.span.from && from < end,
  );
  const words = ({ from, to }: Span): string =>
    text
      .slice(from, to)
      .replace(/^(-+|—)/, '')
      .trim();

  const candidates = [...above(source, definition), ...within];
  const list = candidates.findLast(
    ({ from, to }) => from < (steps[0]?.span?.from ?? end) && REGISTER.test(text.slice(from, to)),
  );
  const caption: string[] = [];
  const found = new Map<ChainStep, StepComments>();
  let next = 0;
  for (const comment of candidates.filter((other) => other !== list && words(other))) {
    while ((steps[next]?.span?.from ?? Infinity) < comment.from) next++;
    const heads = opensLine(text, comment);
    const step = comment.from < input.to ? undefined : steps[heads ? next : next - 1];
    const part = heads ? 'heading' : 'remark';
    if (!step) caption.push(words(comment));
    else {
      const known = found.get(step);
      found.set(step, { ...known, [part]: [known?.[part], words(comment)].join(' ').trim() });
    }
  }
  return { caption: caption.join(' '), register: list && registerIn(text, list), steps: found };
}

function registerIn(text: string, comment: Span): CircuitComments['register'] {
  const written = text.slice(comment.from, comment.to).trimEnd();
  const from = comment.from + (REGISTER.exec(written)?.[0].length ?? 0);
  const span = { from, to: comment.from + written.length };
  const names = text.slice(span.from, span.to).split(',');
  return { names: names.map((name) => name.trim()), span };
}
