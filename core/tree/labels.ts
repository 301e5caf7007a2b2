import { branchKets, type BasisTable } from '../bases/table.ts';
import { counted } from '../diagnostic.ts';
import { formatScalar } from '../numbers/format.ts';
import type { Style } from '../style.ts';
import type { Multiple, Term } from '../syntax/ast.ts';
import { printKets, printType } from '../syntax/print-type.ts';
import { CAST_GLYPHS, GLYPHS, printMeasure, printTerm } from '../syntax/printer.ts';
import { scalarText } from '../edit/properties.ts';
import { conditionalOf, isTest, slots } from '../edit/slots.ts';

export interface Caption {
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

export interface Label extends Caption {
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
}

const CAST_NAMES = { left: 'left cast', right: 'right cast', all: 'cast' } as const;

export function labelOf(term: Term, { style, bases, expected }: LabelOptions): Label {
  const { notation } = style;
  const glyphs = GLYPHS[notation];
  const plain = (role: Role, text: string, description: string, basis?: string): Label => ({
    role,
    text,
    description,
    basis,
  });
  const typed = (role: Role, text: string, type: string, description: string): Label => ({
    role,
    text,
    type,
    description: `${description} ${type}`,
  });
  const basis = conditionalOf(term)?.basis.text;
  if (basis !== undefined) {
    const name = isTest(term) ? 'conditional' : 'unapplied conditional';
    return plain('operator', basis === 'B' ? '?' : `?_${basis}`, `${name} in ${basis}`, basis);
  }
  switch (term.kind) {
    case 'lambda':
    case 'let': {
      const name = term.param.text;
      const [mark, word] = term.kind === 'let' ? ['let ', 'let'] : [glyphs.lambda, 'function of'];
      const type = printType(term.type, notation);
      return typed('binder', `${mark}${name}:`, type, `${word} ${name}:`);
    }
    case 'ascribe':
      return typed('operator', ': ', printType(term.type, notation), 'ascription of');
    case 'hole': {
      const type = expected?.(term);
      if (!type) return plain('hole', glyphs.hole, 'hole');
      return typed('hole', `${glyphs.hole}:`, type, 'hole expecting');
    }
    case 'var':
      return plain('variable', term.name, `variable ${term.name}`);
    case 'ref':
      return plain('name', term.name, `name ${term.name}`);
    case 'ket': {
      const text = printKets([term.label], notation);
      return plain('ket', text, `ket ${text}`, bases.findKet(term.label)?.basis);
    }
    case 'sum':
      return plain('operator', '+', `sum of ${counted(term.terms.length, 'term')}`);
    case 'tensor':
      return plain('operator', glyphs.tensor, `tensor of ${counted(term.terms.length, 'factor')}`);
    case 'scale': {
      const text = factorText(term, style);
      return plain('scalar', `${text} ${notation === 'ascii' ? '*' : '·'}`, `multiple by ${text}`);
    }
    case 'measure': {
      const description = `measurement of ${counted(term.count, 'qubit')} in ${term.basis.text}`;
      return plain('measure', printMeasure(term, notation), description, term.basis.text);
    }
    case 'cast':
      return plain('operator', CAST_GLYPHS[notation][term.side], CAST_NAMES[term.side]);
    case 'head':
    case 'tail':
      return plain('operator', term.kind === 'head' ? 'hd' : 'tl', term.kind);
    case 'zero':
    case 'error':
      return plain('constant', glyphs[term.kind], term.kind === 'zero' ? 'null vector' : 'error');
    default:
      return plain('operator', 'apply', 'application');
  }
}

/** A subtree as the start of its text. */
export function foldedLabel(term: Term, options: LabelOptions): Label {
  const text = printTerm(term, options.style, { limit: 22 });
  const description = `${labelOf(term, options).description}: ${text}`;
  return { role: 'folded', text, description };
}

/** A tensor of kets as one ket, if it is one. */
export function ketsLabel(term: Term, { style, bases }: LabelOptions): Label | undefined {
  const labels = slots(term).flatMap((part) => (part.kind === 'ket' ? part.label : []));
  if (term.kind !== 'tensor' || labels.length < term.terms.length) return undefined;
  const text = printKets(labels, style.notation);
  const owners = new Set(labels.map((label) => bases.findKet(label)?.basis));
  const basis = owners.size === 1 ? [...owners][0] : undefined;
  return { role: 'ket', text, description: `ket ${text}`, basis };
}

/** What is written on the edge to a slot: for a branch, its ket. */
export function edgeLabel(term: Term, index: number, options: LabelOptions): Caption | undefined {
  if (term.kind === 'let') return { text: index === 0 ? '=' : 'in' };
  const name = conditionalOf(term)?.basis.text;
  if (name === undefined) return undefined;
  const branch = isTest(term) ? index - 1 : index;
  if (branch < 0) return { text: 'if' };
  const basis = options.bases.findBasis(name);
  if (!basis) return { text: branch === 0 ? '1st' : '2nd' };
  return {
    text: printKets([branchKets(basis)[branch].label], options.style.notation),
    basis: name,
  };
}

function factorText(term: Multiple, style: Style): string {
  return term.spelling ? scalarText(term).replace(/\s+/g, ' ') : formatScalar(term.scalar, style);
}
