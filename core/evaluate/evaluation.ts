import type { Chance } from '../chance.ts';
import type { Meter } from '../limits.ts';
import { memoised } from '../memo.ts';
import { reduceFully } from '../reduce/distribution.ts';
import type { Runtime } from '../reduce/runtime.ts';
import type { NodeId, Term } from '../syntax/ast.ts';
import { Untraceable, type Circuit } from './circuit/builder.ts';
import { Tracer } from './circuit/tracer.ts';
import { closedTerm, heldBy, type Closure, type LazyValue } from './closure.ts';
import { failure, Tally, type Distribution } from './distribution.ts';
import type { Frame } from './frames.ts';
import { IsometryWatch } from './isometry-watch.ts';
import { resultOf } from './result.ts';
import { tensor, through } from './state-algebra.ts';
import { ZERO_STATE } from './state.ts';
import { Trait, traitsIn, type Traits } from './traits.ts';

/** An argument that waits for its function. */
export interface Argument {
  readonly operand: LazyValue;
  /** The application or the step that passes it, and the function as it is written there. */
  readonly site: { readonly id: NodeId; readonly fn: Term };
  /** It may be a superposition, and its function may take it by base. */
  readonly spreads: boolean;
}

/** What surrounds a term. */
export interface Surroundings {
  /** The last is the next. */
  readonly stack: readonly Argument[];
  readonly weight: number;
  /** It lies inside a summand. */
  readonly superposed: boolean;
  /** A superposition has gone to a parameter that is only partly superposed, so types may mislead. */
  readonly loose: boolean;
}

/** For so few base terms, a function is traced once for each, and so takes only one branch. */
export const FEW_ARGUMENTS = 16;
/** After this many calls by base, parts that neither measure nor fail are traced whole, and no longer looked into. */
const MOST_CALLS_FOLLOWED = 2_000;

export function operandsOf(stack: readonly Argument[]): LazyValue[] {
  return stack.map(({ operand }) => operand);
}

/** One run, with the two ways to evaluate a part as a whole: by a circuit, and by the rules. */
export abstract class Evaluation {
  readonly superposedMeasurements = new Set<NodeId>();
  readonly isometries: IsometryWatch;
  readonly runtime: Runtime;
  readonly meter: Meter;
  readonly chance: Chance;
  readonly traits: Traits;
  callsFollowed = 0;

  /** Only the calls on the way matter, and not what they give. */
  protected readonly searching: boolean;

  /** With `search`, this is a search on the side of another run, and has that meter and that watch. */
  constructor(runtime: Runtime, chance: Chance, search?: { meter: Meter; watch: IsometryWatch }) {
    this.runtime = runtime;
    this.meter = search?.meter ?? runtime.meter;
    this.chance = chance;
    this.traits = traitsIn(runtime);
    this.isometries = search?.watch ?? new IsometryWatch(runtime);
    this.searching = search !== undefined;
  }

  abstract run(operand: LazyValue, around: Surroundings): Distribution;

  /** Looks for the warning `isometry` inside a part that one circuit does as a whole. */
  abstract search(closure: Closure, stack: readonly Argument[]): void;

  /** The traits of a term together with the arguments that wait for it. */
  traitsOf(closure: Closure, stack: readonly Argument[]): number {
    const spreads = stack.some((arg) => arg.spreads) ? Trait.spreadsOverSum : 0;
    return this.traits.of([closure, ...operandsOf(stack)]) | spreads;
  }

  /**
   * Whether to go into a part that one circuit could do. A chain is quicker gate by gate, and in a
   * search only a real argument shows whether a function gets a superposition.
   */
  looksInto(traits: number): boolean {
    const reasons = Trait.hasChain | (this.searching ? Trait.spreadsOverSum : 0);
    return (traits & reasons) !== 0 && this.callsFollowed < MOST_CALLS_FOLLOWED;
  }

  /**
   * Sends each state, and then those that the `operands` hold, through a circuit. It is traced once
   * for each way that the states are stored.
   */
  byCircuit(
    { states, failed }: Distribution,
    operands: readonly LazyValue[],
    trace: (tracer: Tracer, frames: readonly Frame[]) => Circuit | undefined,
  ): Distribution {
    const held = heldBy(operands);
    const circuits = new Map<string, Circuit | undefined>();
    const circuitFor = memoised((frames: readonly Frame[]) => {
      const key = frames
        .map(({ basis, kets, written }) => [basis.name, written.name, ...kets.map(({ id }) => id)])
        .join(' ');
      if (!circuits.has(key))
        circuits.set(key, trace(new Tracer(this.runtime, this.meter), frames));
      return circuits.get(key);
    });
    // All are traced before any runs, so that the states are untouched if one cannot be.
    const traced = states.map(({ value }) =>
      value === ZERO_STATE ? undefined : circuitFor(value.qubits),
    );
    const tally = new Tally(this.meter, failed);
    states.forEach(({ weight, value }, at) => {
      const input = held.reduce((left, { state }) => tensor(left, state), value);
      tally.add(through(traced[at], input, this.meter), weight);
    });
    return tally.result();
  }

  byRules(closure: Closure, { stack, weight, superposed }: Surroundings): Distribution {
    if (this.searching) throw new Untraceable();
    const term = stack.reduceRight<Term>(
      (fn, { operand }) => ({ kind: 'apply', id: fn.id, fn, arg: closedTerm(operand) }),
      closedTerm(closure),
    );
    const reduced = reduceFully(term, this.runtime, { ...this.chance, total: weight });
    for (const id of superposed ? reduced.measurements : reduced.superposedMeasurements)
      this.superposedMeasurements.add(id);
    const tally = new Tally(this.meter, 0);
    for (const form of reduced.normalForms) {
      const result = resultOf(form.value, this.runtime);
      if (result.kind === 'state') tally.add(result.state, form.weight);
      else if (result.kind === 'error') tally.addAll(failure(form.weight));
      else throw new Error(`A checked term that gives qubits cannot end ${result.kind}.`);
    }
    return tally.result();
  }
}

export function unlessUntraceable<T>(attempt: () => T, otherwise: () => T): T {
  try {
    return attempt();
  } catch (thrown) {
    if (thrown instanceof Untraceable) return otherwise();
    throw thrown;
  }
}
