import { branchKets } from '../bases/table.ts';
import type { Chance } from '../chance.ts';
import type { Meter } from '../limits.ts';
import { memoised } from '../memo.ts';
import { listOf } from '../reduce/build.ts';
import { reduceFully } from '../reduce/distribution.ts';
import type { Runtime } from '../reduce/runtime.ts';
import { ketsOf } from '../reduce/values.ts';
import type { Conditional, Lambda, Measurement, NodeId, Sum, Tensor, Term } from '../syntax/ast.ts';
import { isSubtype } from '../types/subtype.ts';
import { ketType, product } from '../types/type.ts';
import { Untraceable, type Circuit } from './circuit/builder.ts';
import { Tracer } from './circuit/tracer.ts';
import { closedTerm, Effect, effectsIn, lookUp, type Closure, type Scope } from './closure.ts';
import { certain, combined, failure, merged, Tally, type Distribution } from './distribution.ts';
import { ketsAt, type Frame } from './frames.ts';
import { Measuring } from './measure.ts';
import { resultOf } from './result.ts';
import { plus, tensor, through } from './state-algebra.ts';
import { EMPTY_STATE, range, ZERO_STATE, type State } from './state.ts';

/** What surrounds a term. */
interface Setting {
  /** The arguments that wait for it. The last is the next. */
  readonly stack: readonly Closure[];
  readonly weight: number;
  /** It lies inside a summand. */
  readonly superposed: boolean;
}

/** For so few base terms, a function is traced once for each, and so takes only one branch. */
const FEW_ARGUMENTS = 16;

/**
 * The distribution of a checked term that gives qubits and has no hole. What neither measures nor
 * fails becomes a circuit. Between those it follows the default strategy, on
 * vectors instead of terms. Where the way that a vector is written matters, because each summand
 * would get a measurement of its own, it hands that part to the rules themselves.
 */
export class Evaluator {
  readonly superposedMeasurements = new Set<NodeId>();
  readonly #runtime: Runtime;
  readonly #meter: Meter;
  readonly #chance: Chance;

  constructor(runtime: Runtime, chance: Chance) {
    this.#runtime = runtime;
    this.#meter = runtime.meter;
    this.#chance = chance;
  }

  distribution(term: Term): Distribution {
    const setting = { stack: [], weight: this.#chance.total, superposed: false };
    return merged(this.#run({ term }, setting), this.#meter);
  }

  #run(closure: Closure, setting: Setting): Distribution {
    const { term, scope } = closure;
    const { stack, weight } = setting;
    this.#meter.step(1 / 4);
    if (this.#isPure(closure, stack)) return this.#byCircuit(closure, setting);
    switch (term.kind) {
      case 'error':
        return failure(weight);
      case 'var':
        return this.#run(lookUp(term.binder, scope), setting);
      case 'ref':
        return this.#run({ term: this.#runtime.body(term.name) }, setting);
      case 'apply': {
        if (term.arg.kind === 'error') return failure(weight);
        const deeper = [...stack, { term: term.arg, scope }];
        return this.#run({ term: term.fn, scope }, { ...setting, stack: deeper });
      }
      case 'lambda':
      case 'if':
        return this.#call(term, scope, setting);
      case 'measure':
        return this.#measurement(term, scope, setting);
      case 'sum':
      case 'tensor':
        if (stack.length > 0) break;
        return this.#list(term, scope, setting);
      case 'scale':
      case 'cast':
      case 'head':
      case 'tail':
        if (stack.length > 0) break;
        return this.#mapped(this.#run({ term: term.body, scope }, setting), (tracer, frames) =>
          tracer.operator(term, frames),
        );
    }
    return this.#byRules(closure, setting);
  }

  #isPure(closure: Closure, stack: readonly Closure[]): boolean {
    const effectOf = effectsIn(this.#runtime);
    return effectOf(closure) === Effect.none && stack.every((arg) => effectOf(arg) === Effect.none);
  }

  #byCircuit(closure: Closure, setting: Setting): Distribution {
    return unlessTooLong(
      () =>
        this.#mapped(certain(EMPTY_STATE, setting.weight), (tracer) =>
          tracer.application(closure, setting.stack, []),
        ),
      () => this.#byRules(closure, setting),
    );
  }

  #call(fn: Lambda | Conditional, scope: Scope | undefined, setting: Setting): Distribution {
    const [arg] = setting.stack.slice(-1);
    const stack = setting.stack.slice(0, -1);
    const closure = { term: fn, scope };
    const enter = (value: Closure, weight: number): Distribution =>
      this.#run(this.#body(fn, scope, value), { ...setting, stack, weight });
    if (!this.#runtime.takesByBase(fn)) return enter(arg, setting.weight);

    const pure = this.#isPure(closure, stack);
    const base = this.#givesBaseTerm(arg.term, fn);
    if (!pure && !base) return this.#byRules(closure, setting);
    const found = this.#run(arg, { ...setting, stack: [] });
    const args = base ? merged(found, this.#meter) : found;
    const oneByOne = (): Distribution => {
      const tally = new Tally(this.#meter, args.failed);
      for (const { weight, value } of args.states)
        tally.addAll(enter({ term: baseTerm(value, arg.term.id) }, weight));
      return tally.result();
    };
    if (!pure || (base && args.states.length <= FEW_ARGUMENTS)) return oneByOne();
    return unlessTooLong(
      () => this.#mapped(args, (tracer, frames) => tracer.application(closure, stack, frames)),
      () => (base ? oneByOne() : this.#byRules(closure, setting)),
    );
  }

  #body(fn: Lambda | Conditional, scope: Scope | undefined, value: Closure): Closure {
    if (fn.kind === 'lambda')
      return { term: fn.body, scope: { binder: fn.id, value, outer: scope } };
    const { table } = this.#runtime;
    const [first] = branchKets(table.basis(fn.basis.text));
    const taken = value.term.kind === 'ket' && table.ket(value.term.label).id === first.id;
    return { term: taken ? fn.branches[0] : fn.branches[1], scope };
  }

  /** Judged by its type, before it runs: choosing after a measurement would bias a sample. */
  #givesBaseTerm(arg: Term, fn: Lambda | Conditional): boolean {
    if (arg.kind === 'sum' || arg.kind === 'scale' || arg.kind === 'zero') return false;
    const { program, table } = this.#runtime;
    const kets = ketsOf(arg)?.map(({ label }) => ketType(table.ket(label)));
    const type = kets ? product(kets) : program.facts.get(arg.id)?.type;
    return type !== undefined && isSubtype(type, this.#runtime.parameter(fn));
  }

  #measurement(term: Measurement, scope: Scope | undefined, setting: Setting): Distribution {
    const basis = this.#runtime.table.basis(term.basis.text);
    const rest = basis.width > 1 ? this.#runtime.table.computational : basis;
    const measuring = new Measuring(range(0, term.count), basis, rest);
    const { states, failed } = merged(this.#run({ term: term.body, scope }, setting), this.#meter);
    const tally = new Tally(this.#meter, failed);
    for (const state of states) {
      const after = measuring.outcomes(state, this.#meter, this.#chance);
      if (after.length > 0 && setting.superposed) this.superposedMeasurements.add(term.id);
      const part = { states: after, failed: after.length > 0 ? 0 : state.weight, distinct: true };
      if (states.length === 1) return { ...part, failed: failed + part.failed };
      tally.addAll(part);
    }
    return merged(tally.result(), this.#meter);
  }

  #list(term: Sum | Tensor, scope: Scope | undefined, setting: Setting): Distribution {
    const { table, meter } = this.#runtime;
    const inner = { ...setting, superposed: setting.superposed || term.kind === 'sum' };
    const joined = memoised((left: readonly Frame[]) =>
      memoised((right: readonly Frame[]) => [...left, ...right]),
    );
    const combine = (a: State, b: State): State =>
      term.kind === 'sum' ? plus(a, b, table, meter) : tensor(a, b, joined(a.qubits)(b.qubits));
    const parts = term.terms.map((part) => merged(this.#run({ term: part, scope }, inner), meter));
    // Products of distinct states are all but always distinct, so too many fail before they are made.
    if (term.kind === 'tensor' && this.#chance.exact)
      meter.outcomes(parts.reduce((ways, { states }) => ways * states.length, 1));
    return parts.reduce((a, b) => combined([a, b], combine, meter, this.#chance));
  }

  /** Sends each state through a circuit, traced once for each way that the states are stored. */
  #mapped(
    { states, failed }: Distribution,
    trace: (tracer: Tracer, frames: readonly Frame[]) => Circuit | undefined,
  ): Distribution {
    const circuits = new Map<string, Circuit | undefined>();
    const circuitFor = memoised((frames: readonly Frame[]) => {
      const key = frames
        .map(({ basis, kets, written }) => [basis.name, written.name, ...kets.map(({ id }) => id)])
        .join(' ');
      if (!circuits.has(key)) circuits.set(key, trace(new Tracer(this.#runtime), frames));
      return circuits.get(key);
    });
    const tally = new Tally(this.#meter, failed);
    for (const { weight, value } of states) {
      const circuit = value === ZERO_STATE ? undefined : circuitFor(value.qubits);
      tally.add(through(circuit, value, this.#meter), weight);
    }
    return tally.result();
  }

  #byRules(closure: Closure, { stack, weight, superposed }: Setting): Distribution {
    const term = stack.reduceRight<Term>(
      (fn, arg) => ({ kind: 'apply', id: fn.id, fn, arg: closedTerm(arg) }),
      closedTerm(closure),
    );
    const reduced = reduceFully(term, this.#runtime, { ...this.#chance, total: weight });
    for (const id of superposed ? reduced.measurements : reduced.superposedMeasurements)
      this.superposedMeasurements.add(id);
    const tally = new Tally(this.#meter, 0);
    for (const form of reduced.normalForms) {
      const result = resultOf(form.value, this.#runtime);
      if (result.kind === 'state') tally.add(result.state, form.weight);
      else if (result.kind === 'error') tally.addAll(failure(form.weight));
      else throw new Error(`A checked term that gives qubits cannot end ${result.kind}.`);
    }
    return tally.result();
  }
}

function baseTerm({ qubits, digits }: State, id: NodeId): Term {
  const labels = ketsAt(qubits, digits).map(({ label }) => label);
  return listOf(
    'tensor',
    id,
    labels.map((label) => ({ kind: 'ket', id, label })),
  );
}

function unlessTooLong(attempt: () => Distribution, otherwise: () => Distribution): Distribution {
  try {
    return attempt();
  } catch (thrown) {
    if (thrown instanceof Untraceable) return otherwise();
    throw thrown;
  }
}
