import type { Span } from '../syntax/ast.ts';
import { lastAtOrBefore } from '../syntax/fold.ts';
import type { Change } from './edit.ts';
import { needsSpace, textOf } from './reprint.ts';
import type { ReprintPiece } from './skeleton.ts';
import type { IndexedSource } from './source.ts';

/** The new text of a stretch of the old. */
export interface SpanRewrite {
  readonly span: Span;
  readonly pieces: readonly ReprintPiece[];
  /** It replaces a name, which needs no more space than the old one had. */
  readonly isName?: boolean;
}

/** How many pieces back `longestRun` looks. Only a moved subtree is ever out of order. */
const LOOK_BACK = 64;

/** The smallest changes that make the rewrites. A comment that they drop stays where it stood. */
export function changesOf(source: IndexedSource, rewrites: readonly SpanRewrite[]): Change[] {
  const reused = rewrites
    .flatMap(({ pieces }) => pieces.filter((piece) => typeof piece === 'object'))
    .sort((a, b) => a.from - b.from);
  const starts = reused.map(({ from }) => from);
  const dropped = source.document.comments.filter((comment) => {
    const piece = reused.at(lastAtOrBefore(starts, comment.from));
    return !piece || piece.from > comment.from || piece.to < comment.to;
  });
  return rewrites
    .flatMap((rewrite) => differences(source, rewrite))
    .map((change) => withComments(source, change, dropped))
    .sort((a, b) => a.from - b.from || a.to - b.to);
}

function differences(source: IndexedSource, { span, pieces, isName }: SpanRewrite): Change[] {
  const staying = longestRun(span, pieces);
  const changes: Change[] = [];
  let from = span.from;
  let insert = '';
  const flush = (to: number): void => {
    if (insert !== source.text.slice(from, to)) changes.push({ from, to, insert });
  };
  for (const piece of pieces) {
    if (typeof piece === 'object' && staying.has(piece)) {
      flush(piece.from);
      [from, insert] = [piece.to, ''];
    } else insert += textOf(source, [piece]);
  }
  if (!isName && needsSpace(insert, source.text.charAt(span.to))) insert += ' ';
  flush(span.to);
  return changes;
}

/** The pieces of old text, in their old order, that together keep the most of it in place. */
function longestRun(within: Span, pieces: readonly ReprintPiece[]): Set<Span> {
  interface Run {
    readonly last: Span;
    readonly length: number;
    readonly rest: Run | undefined;
  }
  const longer = (a: Run | undefined, b: Run): Run => (a && a.length >= b.length ? a : b);
  const runs: Run[] = [];
  for (const last of pieces) {
    if (typeof last === 'string' || last.from < within.from || last.to > within.to) continue;
    const rest = runs
      .slice(-LOOK_BACK)
      .filter((run) => run.last.to <= last.from)
      .reduce(longer, undefined);
    runs.push({ last, rest, length: (rest?.length ?? 0) + last.to - last.from });
  }
  const staying = new Set<Span>();
  for (let run = runs.reduce(longer, undefined); run; run = run.rest) staying.add(run.last);
  return staying;
}

function withComments(source: IndexedSource, change: Change, dropped: readonly Span[]): Change {
  const { text, newline } = source;
  const lost = dropped.filter(({ from, to }) => change.from <= from && to <= change.to);
  if (lost.length === 0) return change;
  const startsLine = change.from === 0 || /[\r\n]/.test(text[change.from - 1]);
  const space = startsLine || /\s/.test(text[change.from - 1]) ? '' : ' ';
  const indent = startsLine ? '' : '  ';
  const comments = lost.map(({ from, to }) => text.slice(from, to) + newline + indent);
  return { ...change, insert: space + comments.join('') + change.insert };
}
