// What is drawn under a node, and what is written on the way to each part.
import { branchKets } from '../bases/table.ts';
import { conditionalOf, isTest, slots, type SyntaxNode } from '../edit/slots.ts';
import type { Instance } from '../syntax/ast.ts';
import { printKets } from '../syntax/print-type.ts';
import { argumentNames, type NamedCall } from './calls.ts';
import type { EdgeCaption, LabelOptions } from './labels.ts';

/** A node's slots. For a call, the arguments in its brackets and then the others. */
export function partsUnder(node: SyntaxNode, call: NamedCall | undefined): readonly SyntaxNode[] {
  return call ? [...slots(call.head), ...call.args] : slots(node);
}

export function edgeCaption(
  node: SyntaxNode,
  call: NamedCall | undefined,
  index: number,
  options: LabelOptions,
): EdgeCaption | undefined {
  if (call) {
    const at = index - slots(call.head).length;
    if (at < 0) return formalCaption(call.head as Instance, index, options);
    return { text: argumentNames(call, options).at(at) ?? ordinal(at) };
  }
  if (node.kind === 'instance') return formalCaption(node, index, options);
  if (node.kind === 'let' || node.kind === 'split') return { text: index === 0 ? '=' : 'in' };
  if (node.kind === 'chain') return { text: index === 0 ? 'start' : `step ${index}` };
  const name = conditionalOf(node)?.basis.text;
  if (name === undefined) return undefined;
  const branch = isTest(node) ? index - 1 : index;
  if (branch < 0) return { text: 'if' };
  const basis = options.bases.findBasis(name);
  const ket = basis && branchKets(basis).at(branch);
  if (!ket) return { text: ordinal(branch) };
  return { text: printKets([ket.label], options.style.notation), basis: name };
}

function formalCaption({ name }: Instance, index: number, options: LabelOptions): EdgeCaption {
  return {
    text: `[${options.definitionOf?.(name)?.formals.at(index)?.name.text ?? ordinal(index)}]`,
  };
}

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

function ordinal(index: number): string {
  return `${index + 1}${SUFFIXES[ORDINALS.select(index + 1)] ?? 'th'}`;
}
