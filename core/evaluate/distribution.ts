import type { Chance, Weighted } from '../chance.ts';
import type { Meter } from '../limits.ts';
import type { Amplitudes } from './amplitudes/amplitudes.ts';
import { fingerprint, sameState } from './identity.ts';
import { shared, type State } from './state.ts';

/** The states that a term may give, and the weight with which it gives `↯`. */
export interface Distribution {
  readonly states: readonly Weighted<State>[];
  readonly failed: number;
  /** No two of the states are equal. */
  readonly distinct: boolean;
}

/** Fingerprints of equal states lie closer than this. */
const CELL = 1e-8;
const PRIME = 536_870_909;

export function certain(value: State, weight: number): Distribution {
  return { states: [{ weight, value }], failed: 0, distinct: true };
}

export function failure(weight: number): Distribution {
  return { states: [], failed: weight, distinct: true };
}

/** Collects a distribution, within the budgets. */
export class Tally {
  #states: Weighted<State>[] = [];
  #failed: number;
  #held = new Set<Amplitudes>();
  #amplitudes = 0;
  /** How many states were left by the last merging. */
  #merged = 0;
  readonly #meter: Meter;

  constructor(meter: Meter, failed: number) {
    this.#meter = meter;
    this.#failed = failed;
  }

  add(value: State, weight: number): void {
    const meter = this.#meter;
    meter.step((1 + value.digits.length / 32) / 8);
    this.#hold({ weight, value });
    // Equal states count once, so they are merged before the budgets are judged.
    const { length } = this.#states;
    if (length > Math.max(meter.budgets.outcomes, 1.25 * this.#merged) || this.#isFull) {
      const { states } = merged({ states: this.#states, failed: 0, distinct: false }, this.#meter);
      [this.#states, this.#held, this.#amplitudes] = [[], new Set(), 0];
      for (const state of states) this.#hold(state);
      this.#merged = states.length;
      meter.outcomes(states.length);
      meter.amplitudes(this.#amplitudes / 2);
    }
    meter.held(this.#states.length, value.digits.length + 8 * value.factors.length);
  }

  addAll({ states, failed }: Distribution): void {
    this.#failed += failed;
    for (const { weight, value } of states) this.add(value, weight);
  }

  result(): Distribution {
    return { states: this.#states, failed: this.#failed, distinct: this.#states.length < 2 };
  }

  /** All the states together may hold twice the budget of one, and briefly a little more. */
  get #isFull(): boolean {
    return this.#amplitudes > 3 * this.#meter.budgets.amplitudes;
  }

  #hold(state: Weighted<State>): void {
    this.#states.push(state);
    for (const { amplitudes } of state.value.factors) {
      if (!this.#held.has(amplitudes)) this.#amplitudes += amplitudes.footprint;
      if (amplitudes.shared) this.#held.add(amplitudes);
    }
  }
}

/** With equal vectors as one state, where the first of them stood. */
export function merged(distribution: Distribution, meter: Meter): Distribution {
  if (distribution.distinct) return distribution;
  const rivals = withRivals(distribution.states);
  const states: { weight: number; value: State }[] = [];
  const cells = new Map<number, number[]>();
  distribution.states.forEach(({ weight, value }, index) => {
    meter.work();
    if (!rivals[index]) return states.push({ weight, value });
    const { size, angle } = fingerprint(value);
    const cell = Math.round((size + Math.cos(angle + 1)) / CELL);
    const isTwin = (at: number): boolean => sameState(states[at].value, value, meter);
    const twin =
      cells.get(cell)?.find(isTwin) ??
      cells.get(cell - 1)?.find(isTwin) ??
      cells.get(cell + 1)?.find(isTwin);
    if (twin !== undefined) return (states[twin].weight += weight);
    if (!cells.get(cell)?.push(states.length)) cells.set(cell, [states.length]);
    return states.push({ weight, value });
  });
  meter.outcomes(states.length);
  return { states, failed: distribution.failed, distinct: true };
}

/**
 * Marks the states that may be equal to another. Those that have the same frames differ if a qubit
 * that is a ket in all of them is another ket, as a measured one is, and then no amplitude is read.
 */
function withRivals(states: readonly Weighted<State>[]): Uint8Array {
  const rivals = new Uint8Array(states.length);
  const frames = states.at(0)?.value.qubits ?? [];
  if (states.some(({ value }) => value.qubits !== frames)) return rivals.fill(1);
  const open = new Uint8Array(frames.length);
  for (const { value } of states)
    for (const { wires } of value.factors) for (const at of wires) open[at] = 1;
  const firsts = new Map<number, number>();
  states.forEach(({ value: { digits } }, index) => {
    // The digits as a binary number, modulo a prime that keeps it a small integer.
    let key = 0;
    for (let at = 0; at < digits.length; at++)
      if (!open[at]) key = (2 * key + (digits.charCodeAt(at) & 1)) % PRIME;
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, index);
    else rivals[first] = rivals[index] = 1;
  });
  return rivals;
}

/** Two independent distributions of one weight, combined. `↯` in either gives `↯`. */
export function combined(
  both: readonly [Distribution, Distribution],
  combine: (a: State, b: State) => State,
  meter: Meter,
  chance: Chance,
): Distribution {
  const [a, b] = both.map((side) => merged(side, meter));
  if (chance.exact) meter.outcomes(a.states.length * b.states.length);
  if (b.states.length > 1) for (const { value } of a.states) shared(value);
  if (a.states.length > 1) for (const { value } of b.states) shared(value);
  const [left, right] = [a, b].map(({ states, failed }) => [
    ...states.map(({ weight }) => weight),
    failed,
  ]);
  const tally = new Tally(meter, 0);
  for (const { weight, value } of chance.pair(left, right)) {
    const [x, y] = [a.states.at(value[0]), b.states.at(value[1])];
    if (x && y) tally.add(combine(x.value, y.value), weight);
    else tally.addAll(failure(weight));
  }
  return tally.result();
}
