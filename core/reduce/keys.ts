import { scalarKey } from '../numbers/scalar.ts';
import type { Program } from '../program.ts';
import type { ChainStep, NodeId, Term } from '../syntax/ast.ts';
import { bindingsOf, children } from '../syntax/kinds.ts';
import type { Qubits } from '../types/type.ts';

const STRETCH = 256;

/**
 * Numbers closed, erased terms so that equal ones get one number: equal up to bound names, the
 * order of summands, the labels of a shared ket, and rounding.
 */
export class TermKeys {
  readonly #program: Program;
  readonly #bound: (binder: NodeId) => Qubits;
  readonly #numbers = new Map<string, number>();
  /** A variable is keyed by the distance to its binder, which no step changes, so open parts can be kept too. */
  readonly #known = new WeakMap<Term | ChainStep | readonly ChainStep[], number>();
  readonly #binders: NodeId[] = [];

  constructor(program: Program, bound: (binder: NodeId) => Qubits) {
    this.#program = program;
    this.#bound = bound;
  }

  of(term: Term): number {
    if (term.kind === 'ket') return -1 - this.#program.bases.table.ket(term.label).id;
    return (
      this.#known.get(term) ??
      this.#number(term, `${term.kind} ${this.#detail(term)} ${this.#parts(term).join()}`)
    );
  }

  #number(thing: Term | ChainStep | readonly ChainStep[], text: string): number {
    const key = this.#numberOf(text);
    this.#known.set(thing, key);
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

  /** The steps to come stay one list while a step runs, so they are keyed once for it. */
  #ofSteps(steps: readonly ChainStep[]): number {
    const one = (step: ChainStep): number =>
      this.#known.get(step) ?? this.#number(step, `; ${this.#stepDetail(step)}`);
    return this.#known.get(steps) ?? this.#number(steps, this.#listText(steps.map(one)));
  }

  /** A long list is keyed by stretches that count from its end, which all its tails share. */
  #listText(keys: readonly number[]): string {
    if (keys.length <= STRETCH) return `[${keys.join()}`;
    const stretches: number[] = [];
    for (let to = keys.length; to > 0; to -= STRETCH)
      stretches.push(this.#numberOf(keys.slice(Math.max(0, to - STRETCH), to).join()));
    return `[[${stretches.join()}`;
  }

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
