import { memoised } from '../memo.ts';
import { scalarKey } from '../numbers/scalar.ts';
import type { Program } from '../program.ts';
import type { ChainStep, NodeId, Term } from '../syntax/ast.ts';
import { bindingsOf, children } from '../syntax/kinds.ts';
import type { Qubits } from '../types/type.ts';
import { wholeList } from './step-lists.ts';

/**
 * Numbers closed, erased terms so that equal ones get one number: equal up to bound names, the
 * order of summands, the labels of a shared ket, and rounding.
 */
export class TermKeys {
  readonly #program: Program;
  readonly #bound: (binder: NodeId) => Qubits;
  readonly #numbers = new Map<string, number>();
  /** A variable is keyed by the distance to its binder, which no step changes, so open parts can be kept too. */
  readonly #known = new WeakMap<Term, number>();
  readonly #binders: NodeId[] = [];

  constructor(program: Program, bound: (binder: NodeId) => Qubits) {
    this.#program = program;
    this.#bound = bound;
  }

  of(term: Term): number {
    if (term.kind === 'ket') return -1 - this.#program.bases.table.ket(term.label).id;
    const known = this.#known.get(term);
    if (known !== undefined) return known;
    const key = this.#numberOf(`${term.kind} ${this.#detail(term)} ${this.#parts(term).join()}`);
    this.#known.set(term, key);
    return key;
  }

  #numberOf(text: string): number {
    const key = this.#numbers.get(text) ?? this.#numbers.size;
    this.#numbers.set(text, key);
    return key;
  }

  #parts(term: Term): number[] {
    if (term.kind === 'chain') return [this.of(term.input), this.#ofSteps(term.steps)];
    const bound = bindingsOf(term);
    const parts = children(term).map((part, at, { length }) => {
      if (at === length - 1) for (const { id } of bound) this.#binders.push(id);
      return this.of(part);
    });
    if (bound.length > 0) this.#binders.length -= bound.length;
    return term.kind === 'sum' ? parts.sort((a, b) => a - b) : parts;
  }

  #ofSteps(steps: readonly ChainStep[]): number {
    return this.#ofEnds(wholeList(steps))[steps.length];
  }

  /** The key of each end of a list, by its length. */
  readonly #ofEnds = memoised((steps: readonly ChainStep[]): number[] => {
    const keys = [-1];
    for (const step of steps.toReversed())
      keys.push(this.#numberOf(`; ${this.#stepDetail(step)} ; ${keys.at(-1)}`));
    return keys;
  });

  #stepDetail(step: ChainStep): string {
    const { facts, bases } = this.#program;
    switch (step.kind) {
      case 'gate': {
        const controls = step.controls.map(
          ({ qubit, ket }) => `${qubit}=${bases.table.ket(ket.text).id}`,
        );
        return `${this.of(step.fn)} on ${step.on.join()} if ${controls.join()}`;
      }
      case 'call':
        return `${this.of(step.fn)} ${facts.get(step.id)?.step?.casts}`;
      case 'measure':
        return `measure ${step.basis.text} ${step.on?.join()}`;
      case 'reset':
      case 'keep':
        return `${step.kind} ${step.on.join()}`;
    }
  }

  #detail(term: Term): string | number {
    switch (term.kind) {
      case 'var':
        return this.#binders.length - this.#binders.lastIndexOf(term.binder);
      case 'ref':
      case 'instance':
      case 'formal':
        return term.name;
      case 'lambda':
      case 'let':
      case 'split':
      case 'splitLambda':
        return bindingsOf(term)
          .map(({ id }) => typeKey(this.#bound(id)))
          .join('/');
      case 'if':
        return term.basis.text;
      case 'measure':
        return `${term.count} ${term.basis.text}`;
      case 'scale':
        return scalarKey(term.scalar);
      case 'scalar':
        return scalarKey(term.value);
      case 'cast':
        return term.side;
      // Two holes may be filled differently.
      case 'hole':
        return term.id;
      case 'ket':
      case 'zero':
      case 'error':
      case 'apply':
      case 'sum':
      case 'tensor':
      case 'head':
      case 'tail':
      case 'ascribe':
      case 'chain':
        return '';
    }
  }
}

function typeKey({ atoms, intervals }: Qubits): string {
  return `${atoms.map(({ kets }) => kets.join('.')).join()};${intervals.map(({ from, to }) => `${from}.${to}`).join()}`;
}
