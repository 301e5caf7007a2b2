import type { Notation } from '../style.ts';
import type { Span, Term } from '../syntax/ast.ts';
import { Level } from '../syntax/level.ts';
import { printType } from '../syntax/print-type.ts';
import { levelOf, printTerm } from '../syntax/printer.ts';
import { outerSpan } from '../syntax/walk.ts';
import { isBinder, isList, isTest, slots, withSlots } from './slots.ts';

/** New text, or a stretch of the old. */
export type TextPiece = string | Span;

const MARK: Term = { kind: 'ref', id: 0, name: '\0' };

/** Whether the term is written as one ket, `|0+1⟩`. */
export function isCompact(term: Term): boolean {
  return term.kind === 'tensor' && !!term.compact && term.terms.every(({ kind }) => kind === 'ket');
}

export function isNegative(term: Term): boolean {
  return term.kind === 'scale' && levelOf(term) === Level.sum;
}

/** How tightly a node binds when it is written slot by slot. */
export function writtenLevel(term: Term): Level {
  if (term.kind === 'tensor') return isCompact(term) ? Level.atom : Level.tensor;
  return levelOf(term);
}

/** The loosest term that can stand in a slot without brackets. */
export function slotLevel(term: Term, index: number): Level {
  switch (term.kind) {
    case 'apply':
      if (isTest(term)) return index === 0 ? Level.sum : Level.binder;
      return index === 0 ? Level.application : Level.atom;
    case 'sum':
      return isNegative(term.terms[index]) ? Level.sum : Level.multiple;
    case 'scale':
      return term.spelling?.divides ? Level.prefix : Level.tensor;
    case 'tensor':
    case 'measure':
    case 'cast':
    case 'head':
    case 'tail':
      return Level.prefix;
    case 'if':
      return Level.binder;
    default:
      return Level.chain;
  }
}

/** What the printer writes before, between and after a node's slots. */
export function newGaps(term: Term, notation: Notation): string[] {
  const marks = slots(term).map(() => MARK);
  const gaps = printTerm(withSlots(term, marks), { notation, numbers: 'exact' }).split('\0');
  if (term.kind === 'if') return [gaps[0].slice(1), gaps[1], ''];
  if (term.kind === 'scale' && (term.body.kind === 'ket' || isCompact(term.body))) {
    gaps[0] = gaps[0].replace(/^(−?[\d.]*i?) $/, '$1');
  }
  return gaps;
}

/** The text before, between and after a parsed node's slots. `(? t : r) c` has none in order. */
export function oldGaps(term: Term): Span[] | undefined {
  const { from, to } = term.span ?? outerSpan(term);
  const parts = slots(term).map(outerSpan);
  const gaps = [...parts, { from: to }].map((next, index) => ({
    from: index === 0 ? from : parts[index - 1].to,
    to: next.from,
  }));
  return gaps.every((gap) => gap.from <= gap.to) ? gaps : undefined;
}

/** A gap of `before`, with the name and the type that `term` has now. */
export function patched(gap: Span, before: Term, term: Term, notation: Notation): TextPiece[] {
  const patches: [Span | undefined, string][] = [];
  if (isBinder(before) && isBinder(term) && before.param.text !== term.param.text) {
    patches.push([before.param.span, term.param.text]);
  }
  if ('type' in before && 'type' in term && before.type && term.type && before.type !== term.type) {
    patches.push([before.type.span, printType(term.type, notation)]);
  }
  const pieces: TextPiece[] = [];
  let at = gap.from;
  for (const [span, text] of patches) {
    if (!span || span.from < gap.from || span.to > gap.to) continue;
    pieces.push({ from: at, to: span.from }, text);
    at = span.to;
  }
  return [...pieces, { from: at, to: gap.to }];
}

/** Whether `term` is the same construct as `before`, so that the text of one can serve the other. */
export function sameForm(before: Term, term: Term): boolean {
  if (before.kind !== term.kind || isTest(before) !== isTest(term)) return false;
  return !isList(before) || !isCompact(before);
}
