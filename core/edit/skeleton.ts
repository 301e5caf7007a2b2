// The text of a node around its slots: what the printer writes there, and what the old text has.
import type { Notation } from '../style.ts';
import type { Span, Term } from '../syntax/ast.ts';
import { Level } from '../syntax/level.ts';
import { printType } from '../syntax/print-type.ts';
import { levelOf, printStep, printTerm } from '../syntax/printer.ts';
import {
  isBinder,
  isList,
  isTest,
  namesBoundBy,
  slots,
  withSlots,
  type SyntaxNode,
} from './slots.ts';

/** New text, or a stretch of the old. */
export type ReprintPiece = string | Span;

type Patch = readonly [Span | undefined, string];

const MARK: Term = { kind: 'ref', id: 0, name: '\0' };

export function printNode(node: SyntaxNode, notation: Notation): string {
  const style = { notation, numbers: 'exact' } as const;
  return node.kind === 'step' ? printStep(node.step, style) : printTerm(node, style);
}

/** Whether the node is written as one ket, `|0+1⟩`. */
export function isCompact(node: SyntaxNode): boolean {
  return node.kind === 'tensor' && !!node.compact && node.terms.every(({ kind }) => kind === 'ket');
}

export function isNegative(node: SyntaxNode): boolean {
  return node.kind === 'scale' && levelOf(node) === Level.sum;
}

/** How tightly a node binds when it is written slot by slot. */
export function writtenLevel(node: SyntaxNode): Level {
  if (node.kind === 'step') return Level.atom;
  if (node.kind === 'tensor') return isCompact(node) ? Level.atom : Level.tensor;
  return levelOf(node);
}

/** The loosest term that can stand in a slot without brackets. */
export function slotLevel(node: SyntaxNode, index: number): Level {
  switch (node.kind) {
    case 'apply':
      if (isTest(node)) return index === 0 ? Level.sum : Level.binder;
      return index === 0 ? Level.application : Level.atom;
    case 'sum':
      return isNegative(node.terms[index]) ? Level.sum : Level.multiple;
    case 'scale':
      return node.spelling?.divides ? Level.prefix : Level.tensor;
    case 'tensor':
    case 'measure':
    case 'cast':
    case 'head':
    case 'tail':
      return Level.prefix;
    case 'if':
      return Level.binder;
    case 'chain':
      return Level.sum;
    case 'step':
      return Level.application;
    case 'lambda':
    case 'let':
    case 'split':
    case 'splitLambda':
    case 'instance':
    case 'ascribe':
      return Level.chain;
    case 'var':
    case 'ref':
    case 'formal':
    case 'scalar':
    case 'ket':
    case 'zero':
    case 'error':
    case 'hole':
      throw new Error(`A ${node.kind} has no slots.`);
  }
}

/** What the printer writes before, between and after a node's slots. */
export function newGaps(node: SyntaxNode, notation: Notation): string[] {
  if (node.kind === 'chain') return ['', ...node.steps.map(() => ' ; '), ''];
  const marks = slots(node).map(() => MARK);
  const gaps = printNode(withSlots(node, marks), notation).split('\0');
  if (node.kind === 'if') return [gaps[0].slice(1), ...gaps.slice(1, -1), ''];
  if (node.kind === 'scale' && (node.body.kind === 'ket' || isCompact(node.body))) {
    gaps[0] = gaps[0].replace(/^(−?[\d.]*i?) $/, '$1');
  }
  return gaps;
}

/** The text before, between and after a parsed node's slots. `(? t : r) c` has none in order. */
export function oldGaps(node: SyntaxNode): Span[] | undefined {
  const { from, to } = node.span ?? { from: 0, to: 0 };
  const parts = slots(node).map((part) => part.bracketed ?? part.span ?? { from: 0, to: 0 });
  const gaps = [...parts, { from: to }].map((next, index) => ({
    from: index === 0 ? from : parts[index - 1].to,
    to: next.from,
  }));
  return gaps.every((gap) => gap.from <= gap.to) ? gaps : undefined;
}

/** The names and the type that `node` has in place of those of `before`, if nothing else differs. */
export function patchesFor(
  before: SyntaxNode,
  node: SyntaxNode,
  notation: Notation,
): Patch[] | undefined {
  if (!('type' in before && 'type' in node) || !before.type !== !node.type) return undefined;
  const [olds, names] = [before, node].map(namesBoundBy);
  if (before.kind !== node.kind || olds.length !== names.length) return undefined;
  const patches = names.flatMap(({ name: { text } }, at): Patch[] =>
    text === olds[at].name.text ? [] : [[olds[at].name.span, text]],
  );
  if (node.type && before.type !== node.type) {
    patches.push([before.type?.span, printType(node.type, notation)]);
  }
  return patches;
}

export function patched(gap: Span, patches: readonly Patch[]): ReprintPiece[] {
  const pieces: ReprintPiece[] = [];
  let at = gap.from;
  for (const [span, text] of patches) {
    if (!span || span.from < gap.from || span.to > gap.to) continue;
    pieces.push({ from: at, to: span.from }, text);
    at = span.to;
  }
  return [...pieces, { from: at, to: gap.to }];
}

/** Whether `node` is the same construct as `before`, so that the text of one can serve the other. */
export function sameForm(before: SyntaxNode, node: SyntaxNode): boolean {
  if ('value' in before && 'value' in node && isBinder(before)) return isBinder(node);
  if (before.kind !== node.kind || isTest(before) !== isTest(node)) return false;
  return !isList(before) || !isCompact(before);
}
