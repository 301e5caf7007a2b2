import { textWidth } from '../drawing/text-width.ts';
import { memoised } from '../memo.ts';
import type { Runtime } from '../reduce/runtime.ts';
import { isValue, ketsOf } from '../reduce/values.ts';
import type { Style } from '../style.ts';
import type { Span, Term } from '../syntax/ast.ts';
import { printTerm } from '../syntax/printer.ts';
import { children, withChildren } from '../syntax/kinds.ts';
import { type Path } from '../syntax/walk.ts';
import { asWritten, refolder, termsAlong } from './abridge.ts';
import type { GraphNode } from './picture.ts';
import type { Reduct } from './space.ts';

/** The size of a node's text, in pixels. */
const NODE_FONT = 13;

/** The room for a node's text. */
export interface TextLimit {
  readonly width: number;
  readonly lines: number;
}

/** What a node is about: the state that the last step left, the term being measured, or the next redex. */
export type NodeFocus = 'state' | 'measured' | 'redex';

type NodeText = Pick<GraphNode, 'lines' | 'redex'>;

/** In pixels. */
const CHARACTER = { narrow: 5.5, usual: 7.6 };
const OPERATORS = '+−-⊗@·:.';

/** A state's term, whole if it fits, and otherwise the part that it is about. */
export function textOf(
  state: Reduct,
  about: NodeFocus,
  room: TextLimit,
  runtime: Runtime,
  style: Style,
): NodeText {
  const { term, next, via } = state;
  const restore = asWritten(runtime);
  const limit = Math.floor((room.width * room.lines) / CHARACTER.narrow);
  const likely = (room.width * room.lines) / CHARACTER.usual;
  const whole = ({ lines }: NodeText): boolean => !lines[lines.length - 1].endsWith('…');
  const written = (part: Term, all: boolean, path?: Path): NodeText => {
    const lead = all ? '' : '… ';
    const [printed, redex] = path && about === 'redex' ? singledOut(part, path) : [part];
    const lit = redex && restore(redex);
    let span: Span | undefined;
    const onNode = (node: Term, { from, to }: Span): void => {
      if (node === lit) span = { from: lead.length + from, to: lead.length + to };
    };
    const text = lead + printTerm(restore(printed), style, { limit, onNode });
    const lines = wrapped(text, room);
    return { lines, redex: span && byLine(span, text, lines) };
  };

  const refold = refolder(runtime);
  if (next && via && about === 'measured') return written(next.term, next.term === term);
  const left = about === 'state' && valueLeft(state);
  if (left) return written(left, left === term);

  // The way up from the redex stops at the first part that is too long, so a deep term costs no more.
  const path = next?.path ?? [];
  const spine = termsAlong(term, path);
  let depth = via ? path.length : 0;
  while (depth > 0 && lengthOf(refold(spine[depth - 1])) <= likely) depth--;
  const plain = depth === 0 && lengthOf(term) <= likely && written(term, true, next?.path);
  if (plain && whole(plain)) return plain;
  if (depth > 0 && lengthOf(refold(spine[depth])) < likely / 3) {
    // So little says less than the beginning of what holds it.
    const text = written(refold(spine[depth - 1]), depth === 1, path.slice(depth - 1));
    if (text.redex?.some(({ from, to }) => from < to)) return text;
  }
  for (; ; depth++) {
    const text = written(refold(spine[depth]), depth === 0, next && path.slice(depth));
    if (whole(text) || depth === path.length || !via) return text;
  }
}

/** The qubits that the last step left, if it left a value. */
export function valueLeft({ term, via }: Reduct): Term | undefined {
  const left = via && termsAlong(term, via.path).find(isValue);
  return left?.kind === 'lambda' || left?.kind === 'if' ? undefined : left;
}

/** `root` with a copy of the part at `path`, and that copy. The original may stand in other places too. */
function singledOut(root: Term, path: Path): [root: Term, part: Term] {
  const spine = termsAlong(root, path);
  const part = { ...spine[path.length] };
  const plug = (child: Term, index: number, depth: number): Term =>
    withChildren(spine[depth], children(spine[depth]).with(index, child));
  return [path.reduceRight(plug, part), part];
}

function byLine({ from, to }: Span, text: string, lines: readonly string[]): Span[] {
  let start = 0;
  return lines.map(({ length }) => {
    const inLine = (offset: number): number => Math.min(length, Math.max(0, offset - start));
    const span = { from: inLine(from), to: inLine(to) };
    start += length + Number(text[start + length] === ' ');
    return span;
  });
}

/** About how many characters a term takes. Printing to find out would cost far more. */
const lengthOf: (term: Term) => number = memoised((term: Term): number => {
  const parts = children(term);
  const inside = parts.reduce((sum, part) => sum + (part.kind === 'ket' ? 2 : lengthOf(part)), 0);
  if ('name' in term) return term.name.length;
  if ('terms' in term) return inside + (ketsOf(term) ? 0 : 3 * parts.length);
  return inside + (term.kind === 'lambda' || term.kind === 'scale' ? 7 : 3);
});

/** Breaks at spaces, by preference outside brackets and after an operator. What is cut ends with `…`. */
export function wrapped(text: string, room: TextLimit): string[] {
  const lines: string[] = [];
  // What will be cut anyway has no room to spare for a good break.
  const greedy = text.endsWith('…');
  for (let rest = text; ;) {
    let [width, depth, end, best, least, cut] = [0, 0, 0, 0, Infinity, 0];
    for (const letter of rest) {
      if (letter === '(') depth++;
      else if (letter === ')') depth--;
      else if (letter === ' ' && width > room.width / 4) {
        const cost = depth + (OPERATORS.includes(rest[end - 1]) ? 0 : 2);
        if (greedy || cost <= least) [best, least] = [end, cost];
      }
      width += widthOf(letter);
      if (width > room.width) break;
      end += letter.length;
      if (width + NODE_FONT <= room.width) cut = end;
    }
    if (end === rest.length) return [...lines, rest];
    if (lines.length === room.lines - 1) return [...lines, `${rest.slice(0, cut).trimEnd()}…`];
    lines.push(rest.slice(0, best || end));
    rest = rest.slice(best ? best + 1 : end);
  }
}

/** One line, cut with `…` if it is wider than `width` pixels at a size of font. */
export function cutTo(text: string, width: number, size = NODE_FONT): string {
  return wrapped(text, { width: (width * NODE_FONT) / size, lines: 1 })[0];
}

const widths = new Map<string, number>();

function widthOf(letter: string): number {
  let width = widths.get(letter);
  if (width === undefined) widths.set(letter, (width = textWidth(letter, 100 * NODE_FONT) / 100));
  return width;
}

/** In pixels, at a size of font. */
export function measure(text: string, size = NODE_FONT): number {
  let width = 0;
  for (const letter of text) width += widthOf(letter);
  return Math.ceil((width * size) / NODE_FONT);
}
