// Changes to the text of a chain. They follow its way of breaking lines, and keep its comments.
import type { Change } from '../edit/edit.ts';
import type { IndexedSource } from '../edit/source.ts';
import { memoised } from '../memo.ts';
import type { Span, Term } from '../syntax/ast.ts';
import { lastAtOrBefore } from '../syntax/fold.ts';
import { bindingsOf, children } from '../syntax/kinds.ts';
import { outerSpan } from '../syntax/walk.ts';
import type { WireCircuit } from './circuit.ts';

/** Looking back no further keeps a long chain on one line quick to edit. */
const LONGEST_INDENT = 200;
const BLANK = /^[ \t]*$/;

/** The text of the step `index`. That of −1 is the input. */
export function spanAt({ operations, input }: WireCircuit, index: number): Span {
  return operations[index]?.node?.span ?? outerSpan(input);
}

const startsOf = memoised((comments: readonly Span[]) => comments.map(({ from }) => from));

function commentsIn({ document: { comments } }: IndexedSource, { from, to }: Span): Span[] {
  const starts = startsOf(comments);
  return comments
    .slice(lastAtOrBefore(starts, from), lastAtOrBefore(starts, to) + 1)
    .filter((comment) => from <= comment.from && comment.from < to);
}

function lineAround({ text }: IndexedSource, offset: number): Span {
  const rest = text.slice(offset).search(/[\r\n]/);
  const from = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  return { from, to: rest < 0 ? text.length : offset + rest };
}

/** Where the `;` before a step is. */
function semicolonBefore(circuit: WireCircuit, index: number): number {
  const between = { from: spanAt(circuit, index - 1).to, to: spanAt(circuit, index).from };
  const comments = commentsIn(circuit.source, between);
  let at = circuit.source.text.indexOf(';', between.from);
  for (const { from, to } of comments) {
    if (from <= at && at < to) at = circuit.source.text.indexOf(';', to);
  }
  return at;
}

/** What stands on a line from `offset` on, before any comment, and that comment. */
function restOfLine(
  source: IndexedSource,
  offset: number,
): { code: string; end: number; comment?: Span } {
  const end = lineAround(source, offset).to;
  const comment = commentsIn(source, { from: offset, to: end }).at(0);
  return { code: source.text.slice(offset, comment?.from ?? end).trim(), end, comment };
}

/** What stands before a step on its line, if the step opens the line: its indent, and any `;`. */
function lineOpening(circuit: WireCircuit, index: number): string | undefined {
  const { from } = spanAt(circuit, index);
  const before = circuit.source.text.slice(Math.max(0, from - LONGEST_INDENT), from);
  return /\n([ \t]*(?:;[ \t]*)?)$/.exec(before)?.[1];
}

/** A step's text, and a comment to end its line with, from the space before that on. */
interface StepLine {
  readonly text: string;
  readonly remark?: string;
}

/** Puts steps before the step `gap`, or at the end. */
export function inserting(circuit: WireCircuit, gap: number, steps: readonly StepLine[]): Change[] {
  const { source, operations } = circuit;
  const { newline } = source;
  const inline = steps
    .map(({ text, remark }) => ` ; ${text}${remark ? remark + newline : ''}`)
    .join('');
  if (operations.length === 0) return starting(circuit, inline);

  const { to } = spanAt(circuit, gap - 1);
  const { code, end } = restOfLine(source, to);
  const opening = lineOpening(circuit, Math.min(gap, operations.length - 1));
  const at = (offset: number, insert: string): Change => ({ from: offset, to: offset, insert });
  /** The first `closed` of them end with their `;`. */
  const lines = (closed: number): Change => {
    const line = ({ text, remark = '' }: StepLine, count: number): string =>
      `${newline}${opening}${text}${count < closed ? ' ;' : ''}${remark}`;
    return at(end, steps.map(line).join(''));
  };
  if (opening?.includes(';') && code === '') return [lines(0)];
  if (opening !== undefined && !opening.includes(';')) {
    if (code === ';' && gap < operations.length) return [lines(steps.length)];
    if (code === '' && gap === operations.length) return [at(to, ' ;'), lines(steps.length - 1)];
  }
  return [at(to, inline)];
}

/** Makes a term the input of a chain. `;` binds loosest, so that may take brackets. */
function starting({ source, term }: WireCircuit, steps: string): Change[] {
  const above = source.site(term.id).parent?.term;
  const free = !above || above.kind === 'ascribe' || bindingsOf(above as Term).length > 0;
  const { from, to } = term.span ?? outerSpan(term);
  const [open, close] = free || term.bracketed ? ['', ''] : ['(', ')'];
  const [innerOpen, innerClose] = endsOpen(term) ? ['(', ')'] : ['', ''];
  return [
    { from, to: from, insert: open + innerOpen },
    { from: to, to, insert: `${innerClose}${steps}${close}` },
  ].filter(({ insert }) => insert !== '');
}

/** Whether a λ or a let at the term's right end would take a step that follows as its own. */
function endsOpen(term: Term): boolean {
  const end = term.span?.to;
  const last = (part: Term): boolean => !part.bracketed && part.span?.to === end;
  for (let part: Term | undefined = term; part; part = children(part).find(last)) {
    if (bindingsOf(part).length > 0) return true;
  }
  return false;
}

/** The comment at the end of a step's line, with the space before it, if the step has that line. */
export function remarkOf(circuit: WireCircuit, index: number): Span | undefined {
  if (lineOpening(circuit, index) === undefined) return undefined;
  const { code, comment } = restOfLine(circuit.source, spanAt(circuit, index).to);
  if (!comment || (code !== '' && code !== ';')) return undefined;
  const { length } = circuit.source.text.slice(0, comment.from).trimEnd();
  return { from: length, to: comment.to };
}

/** Takes out steps with their `;`s. Comments stay, but for those in `alsoGone`. */
export function removing(
  circuit: WireCircuit,
  indices: readonly number[],
  alsoGone: readonly Span[] = [],
): Change[] {
  const { source, operations } = circuit;
  const { text } = source;
  const gone = new Set(indices);
  const last = operations.findLastIndex(({ index }) => !gone.has(index));
  const trailing = operations.every(({ index }) => BLANK.test(lineOpening(circuit, index) ?? ';'));
  const cuts = indices.flatMap((index): Span[] => {
    const span = spanAt(circuit, index);
    // Where each line ends with its `;`, a step takes that one, unless no step is left to follow.
    const semicolon = semicolonBefore(circuit, trailing && index < last ? index + 1 : index);
    return [...withoutComments(source, span), { from: semicolon, to: semicolon + 1 }];
  });

  const merged: Span[] = [];
  for (const cut of [...cuts, ...alsoGone].sort((a, b) => a.from - b.from)) {
    const before = merged.at(-1);
    const joins = before && BLANK.test(text.slice(before.to, cut.from));
    if (joins) merged[merged.length - 1] = { from: before.from, to: cut.to };
    else merged.push(cut);
  }
  return merged.map((cut) => ({ ...withItsSpace(source, cut), insert: '' }));
}

/** A cut takes the spaces before it, or its whole line if nothing else is there. */
function withItsSpace(source: IndexedSource, { from, to }: Span): Span {
  const { text } = source;
  const [start, end] = [lineAround(source, from).from, lineAround(source, to).to];
  const [before, after] = [text.slice(start, from), text.slice(to, end)];
  if (!BLANK.test(before)) return { from: start + before.trimEnd().length, to };
  if (!BLANK.test(after)) return { from, to: end - after.trimStart().length };
  return { from: Math.max(0, start - source.newline.length), to: end };
}

function withoutComments(source: IndexedSource, span: Span): Span[] {
  const comments = commentsIn(source, span);
  const starts = [span.from, ...comments.map(({ to }) => to + source.newline.length)];
  return starts.map((from, at) => ({ from, to: comments[at]?.from ?? span.to }));
}

/** Writes `insert` in place of a span, changing only what differs. Lost comments go before it. */
export function rewriting(source: IndexedSource, span: Span, insert: string): Change[] {
  const old = source.text.slice(span.from, span.to);
  const lost = commentsIn(source, span)
    .map(({ from, to }) => source.text.slice(from, to))
    .filter((comment) => !insert.includes(comment));
  const fresh = lost.map((comment) => `${comment}${source.newline}  `).join('') + insert;
  const [was, now] = [[...old], [...fresh]];
  const shortest = Math.min(was.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shortest && was[head] === now[head]) head++;
  while (head + tail < shortest && was.at(-1 - tail) === now.at(-1 - tail)) tail++;
  if (old === fresh) return [];
  const from = span.from + was.slice(0, head).join('').length;
  const to = span.to - was.slice(was.length - tail).join('').length;
  return [{ from, to, insert: now.slice(head, now.length - tail).join('') }];
}
