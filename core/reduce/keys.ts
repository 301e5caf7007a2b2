import type { BasisTable } from '../bases/table.ts';
import { scalarKey } from '../numbers/scalar.ts';
import type { NodeId, Term } from '../syntax/ast.ts';
import { children } from '../syntax/kinds.ts';
import type { Qubits } from '../types/type.ts';

/**
 * Numbers closed, erased terms so that equal ones get one number: equal up to bound names, the
 * order of summands, the labels of a shared ket, and rounding.
 */
export class TermKeys {
  readonly #table: BasisTable;
  readonly #bound: (binder: NodeId) => Qubits;
  readonly #numbers = new Map<string, number>();
  /** A variable is keyed by the distance to its binder, which no step changes, so open parts can be kept too. */
  readonly #known = new WeakMap<Term, number>();
  readonly #binders: NodeId[] = [];

  constructor(table: BasisTable, bound: (binder: NodeId) => Qubits) {
    this.#table = table;
    this.#bound = bound;
  }

  of(term: Term): number {
    if (term.kind === 'ket') return -1 - this.#table.ket(term.label).id;
    const known = this.#known.get(term);
    if (known !== undefined) return known;
    if (term.kind === 'lambda') this.#binders.push(term.id);
    const parts = children(term).map((part) => this.of(part));
    if (term.kind === 'lambda') this.#binders.pop();
    if (term.kind === 'sum') parts.sort((a, b) => a - b);
    const text = `${term.kind} ${this.#detail(term)} ${parts.join()}`;
    const key = this.#numbers.get(text) ?? this.#numbers.size;
    this.#numbers.set(text, key);
    this.#known.set(term, key);
    return key;
  }

  #detail(term: Term): string | number {
    switch (term.kind) {
      case 'var':
        return this.#binders.length - this.#binders.lastIndexOf(term.binder);
      case 'ref':
        return term.name;
      case 'lambda': {
        const { atoms, intervals } = this.#bound(term.id);
        return `${atoms.map(({ kets }) => kets.join('.')).join()};${intervals.map(({ from, to }) => `${from}.${to}`).join()}`;
      }
      case 'if':
        return term.basis.text;
      case 'measure':
        return `${term.count} ${term.basis.text}`;
      case 'scale':
        return scalarKey(term.scalar);
      case 'cast':
        return term.side;
      // Two holes may be filled differently.
      case 'hole':
        return term.id;
      default:
        return '';
    }
  }
}
