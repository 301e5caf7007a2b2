import type { BasisTable } from '../bases/table.ts';
import { counted } from '../diagnostic.ts';
import { scalarText } from '../edit/scalars.ts';
import { namesBoundBy, slots, type Binder, type SyntaxNode } from '../edit/slots.ts';
import { formatScalar } from '../numbers/format.ts';
import type { Notation, Style } from '../style.ts';
import type { ChainStep, Conditional, Definition, Multiple, Term } from '../syntax/ast.ts';
import { printAim } from '../syntax/print-step.ts';
import { printKets, printType } from '../syntax/print-type.ts';
import {
  CAST_GLYPHS,
  GLYPHS,
  printMeasure,
  printPattern,
  printStep,
  printTerm,
} from '../syntax/printer.ts';

export interface EdgeCaption {
  readonly text: string;
  /** The basis whose colour it takes. */
  readonly basis?: string;
}

/** Decides a node's shape and colour. */
export type Role =
  | 'binder'
  | 'variable'
  | 'name'
  | 'ket'
  | 'operator'
  | 'scalar'
  | 'measure'
  | 'constant'
  | 'hole'
  | 'folded';

export interface NodeLabel extends EdgeCaption {
  readonly role: Role;
  /** Written right after the text: a binder's type, or the one that a hole expects. */
  readonly type?: string;
  /** In words, for a screen reader. */
  readonly description: string;
}

export interface LabelOptions {
  readonly style: Style;
  readonly bases: BasisTable;
  /** The type that a hole expects, as shown. */
  readonly expected?: (hole: Term) => string | undefined;
  /** With it, a call is drawn as one node, and each argument is labelled with the name that it gets. */
  readonly definitionOf?: (name: string) => Definition | undefined;
}

const CAST_NAMES = { left: 'left cast', right: 'right cast', all: 'cast' } as const;

const plain = (role: Role, text: string, description: string, basis?: string): NodeLabel => ({
  role,
  text,
  description,
  basis,
});

const typed = (role: Role, text: string, type: string, description: string): NodeLabel => ({
  role,
  text,
  type,
  description: `${description} ${type}`,
});

export function labelOf(node: SyntaxNode, { style, bases, expected }: LabelOptions): NodeLabel {
  const { notation } = style;
  const glyphs = GLYPHS[notation];
  switch (node.kind) {
    case 'lambda':
    case 'splitLambda':
      return binderLabel(node, glyphs.lambda, 'function of', notation);
    case 'let':
    case 'split':
      return binderLabel(node, 'let ', 'let', notation);
    case 'ascribe':
      return typed('operator', ': ', printType(node.type, notation), 'ascription of');
    case 'hole': {
      const type = expected?.(node);
      if (!type) return plain('hole', glyphs.hole, 'hole');
      return typed('hole', `${glyphs.hole}:`, type, 'hole expecting');
    }
    case 'var':
      return plain('variable', node.name, `variable ${node.name}`);
    case 'ref':
    case 'formal':
      return plain('name', node.name, `name ${node.name}`);
    case 'instance':
      return plain('name', node.name, `template ${node.name}`);
    case 'scalar': {
      const text = node.text.replace(/\s+/g, ' ');
      return plain('scalar', text, `scalar ${text}`);
    }
    case 'ket': {
      const text = printKets([node.label], notation);
      return plain('ket', text, `ket ${text}`, bases.findKet(node.label)?.basis);
    }
    case 'apply':
      if (node.fn.kind === 'if') return conditionalLabel(node.fn, 'conditional');
      return plain('operator', 'apply', 'application');
    case 'if':
      return conditionalLabel(node, 'unapplied conditional');
    case 'sum':
      return plain('operator', '+', `sum of ${counted(node.terms.length, 'term')}`);
    case 'tensor':
      return plain('operator', glyphs.tensor, `tensor of ${counted(node.terms.length, 'factor')}`);
    case 'scale': {
      const text = factorText(node, style);
      return plain('scalar', `${text} ${notation === 'ascii' ? '*' : '·'}`, `multiple by ${text}`);
    }
    case 'measure': {
      const description = `measurement of ${counted(node.count, 'qubit')} in ${node.basis.text}`;
      return plain('measure', printMeasure(node, notation), description, node.basis.text);
    }
    case 'cast':
      return plain('operator', CAST_GLYPHS[notation][node.side], CAST_NAMES[node.side]);
    case 'head':
    case 'tail':
      return plain('operator', node.kind === 'head' ? 'hd' : 'tl', node.kind);
    case 'zero':
    case 'error':
      return plain('constant', glyphs[node.kind], node.kind === 'zero' ? 'null vector' : 'error');
    case 'chain':
      return plain('operator', 'chain', `chain of ${counted(node.steps.length, 'step')}`);
    case 'step':
      return stepLabel(node.step, notation);
  }
}

/** An application or a step that is drawn as one node with the name of its function. */
export function callLabel(node: SyntaxNode, name: string, { style }: LabelOptions): NodeLabel {
  if (node.kind !== 'step') return plain('name', name, `application of the name ${name}`);
  const text = name + printAim(node.step, style.notation);
  return plain('name', text, `step ${text}`);
}

/** A subtree as the start of its text. */
export function foldedLabel(node: SyntaxNode, options: LabelOptions): NodeLabel {
  const text = abridgedText(node, options.style, 22);
  const description = `${labelOf(node, options).description}: ${text}`;
  return { role: 'folded', text, description };
}

export function abridgedText(node: SyntaxNode, style: Style, limit: number): string {
  if (node.kind === 'step') return printStep(node.step, style, { limit });
  return printTerm(node, style, { limit });
}

/** A tensor of kets as one ket, if it is one. */
export function ketsLabel(node: SyntaxNode, { style, bases }: LabelOptions): NodeLabel | undefined {
  if (node.kind !== 'tensor') return undefined;
  const labels = slots(node).flatMap((part) => (part.kind === 'ket' ? part.label : []));
  if (labels.length < node.terms.length) return undefined;
  const text = printKets(labels, style.notation);
  const owners = new Set(labels.map((label) => bases.findKet(label)?.basis));
  return plain('ket', text, `ket ${text}`, owners.size === 1 ? [...owners][0] : undefined);
}

function binderLabel(binder: Binder, mark: string, word: string, notation: Notation): NodeLabel {
  const bound = namesBoundBy(binder);
  const names = bound.length === 1 ? bound[0].name.text : printPattern(bound);
  if (!binder.type) return plain('binder', mark + names, `${word} ${names}`);
  return typed('binder', `${mark}${names}:`, printType(binder.type, notation), `${word} ${names}:`);
}

function conditionalLabel({ basis: { text: basis } }: Conditional, name: string): NodeLabel {
  return plain('operator', basis === 'B' ? '?' : `?_${basis}`, `${name} in ${basis}`, basis);
}

function stepLabel(step: ChainStep, notation: Notation): NodeLabel {
  const text = printAim(step, notation).trim();
  switch (step.kind) {
    case 'call':
      return plain('operator', 'on all', 'step on all qubits');
    case 'measure':
      return plain('measure', text, `step ${text}`, step.basis.text);
    case 'reset':
    case 'keep':
      return plain('measure', text, `step ${text}`);
    case 'gate':
      return plain('operator', text, `step ${text}`);
  }
}

function factorText(term: Multiple, style: Style): string {
  return term.spelling ? scalarText(term).replace(/\s+/g, ' ') : formatScalar(term.scalar, style);
}
