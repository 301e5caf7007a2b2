import { keptOn, memoised } from '../memo.ts';
import type { Runtime } from '../reduce/runtime.ts';
import { ketsOf } from '../reduce/values.ts';
import type { ChainStep, Instance, NodeId, Split, Term } from '../syntax/ast.ts';
import { freeVariables } from '../syntax/free.ts';
import { children } from '../syntax/kinds.ts';
import { isSubtype } from '../types/subtype.ts';
import { isBase, ketType, outermost, product, type Qubits, type Type } from '../types/type.ts';
import { linearityIn } from './circuit/linearity.ts';
import { capturedBy, type LazyValue } from './closure.ts';

/** What a term may do, in itself or through names and variables, as bits of one number. */
export const Trait = {
  measuresOrFails: 1,
  hasHole: 2,
  hasChain: 4,
  /** It may apply a function on base types, or a pattern, to a superposition. */
  spreadsOverSum: 8,
  /** Its outcomes may depend on how a vector is written, and not only on the vector. */
  seesSummands: 16,
} as const;

export const traitsIn = keptOn((runtime: Runtime) => new Traits(runtime));

/** Reads off a program's text and types how the evaluator has to treat each part. */
export class Traits {
  readonly #runtime: Runtime;
  /** Scalars change no trait, so one use of a template speaks for all that have only scalars. */
  readonly #templates = new Map<string, number>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  of(operands: readonly LazyValue[]): number {
    let traits = 0;
    for (const operand of operands) traits |= this.#ofOperand(operand);
    return traits;
  }

  /** Whether `arg` is sure to end as a base term of this type. It is judged before it runs. */
  givesBaseTerm(arg: Term, param: Qubits): boolean {
    const type = this.#typeOf(arg);
    return type !== undefined && isSubtype(type, param);
  }

  /** Whether `fn` may take its argument by base, and `arg` may be no base term of that type. */
  spreads(fn: Term, arg: Term): boolean {
    const param = this.parameterOf(fn);
    return !param || (isBase(param) && !this.givesBaseTerm(arg, param));
  }

  parameterOf(fn: Term): Qubits | undefined {
    if (fn.kind === 'lambda' || fn.kind === 'if') return this.#runtime.parameter(fn);
    const type = this.#typeOf(fn);
    return type?.kind === 'arrow' ? type.param : undefined;
  }

  /** The type of what `fn` gives, if that is known. */
  resultOf(fn: Term): Type | undefined {
    // The function of a `let` has the id of the whole, and a pattern's that of its body.
    if (fn.kind === 'lambda') return fn.body.id === fn.id ? undefined : this.#typeOf(fn.body);
    const type = this.#typeOf(fn);
    return type?.kind === 'arrow' ? type.result : undefined;
  }

  /**
   * Whether the state of a pattern's value says what each name gets. It does not if the value is
   * opened, or if two superposed parts could each hold the state's scalar.
   */
  readonly bindsState = memoised((split: Split): boolean => {
    const whole = product(this.#runtime.parts(split));
    if (split.names.length > 1 && outermost(whole.intervals).length > 1) return false;
    return this.givesBaseTerm(split.value, whole);
  });

  #typeOf(term: Term): Type | undefined {
    const { program, table } = this.#runtime;
    const kets = ketsOf(term);
    if (kets) return product(kets.map(({ label }) => ketType(table.ket(label))));
    if (term.kind === 'var') return program.facts.get(term.binder)?.bound;
    // In a reduct, the parts of a step's expansion have the step's id, and a vector may have any.
    const fact = program.facts.get(term.id);
    const type = fact?.step ? undefined : fact?.type;
    const isVector = term.kind === 'sum' || term.kind === 'scale' || term.kind === 'zero';
    return isVector && type?.kind === 'qubits' && isBase(type) ? undefined : type;
  }

  readonly #ofOperand = memoised((operand: LazyValue): number => {
    if ('state' in operand) return 0;
    let traits = this.ofTerm(operand.term);
    for (const [, value] of capturedBy(operand)) traits |= this.#ofOperand(value);
    return traits;
  });

  /** Of the term alone, whatever its variables stand for. */
  ofTerm(root: Term): number {
    let term = root;
    while (term.kind === 'head' || term.kind === 'tail') term = term.body;
    if (term.kind === 'ket' || term.kind === 'var') return 0;
    if (term.kind === 'instance') return this.#ofInstance(term);
    return this.#ofNode(term.kind === 'ref' ? this.#runtime.body(term.name) : term);
  }

  #ofInstance(term: Instance): number {
    if (term.args.some(({ kind }) => kind !== 'scalar')) return this.#ofNode(term);
    const traits = this.#templates.get(term.name) ?? this.#ofNode(term);
    this.#templates.set(term.name, traits);
    return traits;
  }

  readonly #ofNode = memoised((term: Term): number => {
    if (term.kind === 'ref') return this.ofTerm(term);
    if (term.kind === 'instance') return this.ofTerm(this.#runtime.unfold(term));
    let traits = this.#own(term);
    for (const part of children(term)) traits |= this.ofTerm(part);
    return traits;
  });

  #own(term: Term): number {
    switch (term.kind) {
      case 'hole':
        return Trait.hasHole;
      case 'measure':
      case 'error':
        return Trait.measuresOrFails;
      case 'apply':
        return this.spreads(term.fn, term.arg) ? this.#spreading(term.fn, term.id) : 0;
      case 'split': {
        if (this.bindsState(term)) return 0;
        const names = term.names.map(({ id }) => id);
        const linear = linearityIn(this.#runtime).inNames(term);
        return this.#spreading(term.body, term.id, names) | (linear ? 0 : Trait.seesSummands);
      }
      case 'chain':
        return term.steps.reduce<number>((all, step) => all | this.#ofStep(step), Trait.hasChain);
      case 'var':
      case 'ref':
      case 'formal':
      case 'instance':
      case 'scalar':
      case 'ket':
      case 'zero':
      case 'lambda':
      case 'let':
      case 'splitLambda':
      case 'if':
      case 'sum':
      case 'tensor':
      case 'scale':
      case 'cast':
      case 'head':
      case 'tail':
      case 'ascribe':
        return 0;
    }
  }

  #ofStep(step: ChainStep): number {
    switch (step.kind) {
      case 'gate':
        return 0;
      case 'measure':
      case 'reset':
        return Trait.measuresOrFails;
      case 'keep':
        return step.on.length < typeBefore(step, this.#runtime).atoms.length
          ? Trait.measuresOrFails
          : 0;
      case 'call':
        return this.callSpreads(step) ? this.#spreading(step.fn, step.id) : 0;
    }
  }

  /** `spreads`, for a function that is a step. */
  callSpreads(step: ChainStep & { kind: 'call' }): boolean {
    const param = this.parameterOf(step.fn);
    return !param || (isBase(param) && !isSubtype(typeBefore(step, this.#runtime), param));
  }

  /**
   * The traits of copying `part` into each summand, at the node `id`. The summands show if it
   * measures, or may yet get something that does: through a variable, or as a further argument.
   */
  #spreading(part: Term, id: NodeId, own: readonly NodeId[] = []): number {
    const { facts } = this.#runtime.program;
    const mayMeasure = (binder: NodeId): boolean => {
      const bound = facts.get(binder)?.bound;
      return !own.includes(binder) && !(bound?.kind === 'qubits' && isBase(bound));
    };
    const shows =
      (this.ofTerm(part) & Trait.measuresOrFails) !== 0 ||
      facts.get(id)?.type.kind !== 'qubits' ||
      freeVariables(part).some(mayMeasure);
    return Trait.spreadsOverSum | (shows ? Trait.seesSummands : 0);
  }
}

/** The type of the state that a step gets. */
export function typeBefore({ id }: ChainStep, { program }: Runtime): Qubits {
  const before = program.facts.get(id)?.step?.before;
  if (!before) throw new Error('This step has not passed the checker.');
  return before;
}

/** Whether a step that is a function casts the state that it gets. */
export function castsBefore({ id }: ChainStep, { program }: Runtime): boolean {
  return program.facts.get(id)?.step?.casts ?? false;
}
