import type { Basis } from '../bases/table.ts';
import type { Chance, Weighted } from '../chance.ts';
import type { Meter } from '../limits.ts';
import { memoised } from '../memo.ts';
import { divide, magnitude, multiply, ONE, scalar } from '../numbers/scalar.ts';
import { notFinite } from '../reduce/build.ts';
import { wholeFrame, type Frame } from './frames.ts';
import { separate, type Factor, type Separated } from './separate.ts';
import { restated } from './state-algebra.ts';
import { NO_FACTORS, shared, ZERO_STATE, type State } from './state.ts';

/** What measuring can do to one factor, whatever it does to the others. */
interface Collapse {
  /** The places of its measured qubits, ascending. */
  readonly places: readonly number[];
  readonly probabilities: readonly number[];
  digits(pick: number): string;
  /** Of norm 1. */
  rest(pick: number): Separated;
}

/** The frame that a measurement leaves to a qubit that it does not measure. */
type RestFrame = (before: Frame) => Frame;

/** A measurement of some qubits where they stand. It serves for any number of states. */
export class Measuring {
  readonly #places: ReadonlySet<number>;
  readonly #basis: Basis;
  readonly #rest: RestFrame | undefined;

  /**
   * In a wide basis, each atom's places are neighbours. Without `rest`, the other qubits
   * are to be dropped unseen, and the outcomes say nothing of them.
   */
  constructor(places: Iterable<number>, basis: Basis, rest: RestFrame | undefined) {
    this.#places = new Set(places);
    this.#basis = basis;
    this.#rest = rest;
  }

  /** Divides `weight` among the states that it leaves, in the order of the kets found. `0⃗` has none. */
  outcomes({ weight, value }: Weighted<State>, meter: Meter, chance: Chance): Weighted<State>[] {
    const places = this.#places;
    const state = restated(value, (at) => (places.has(at) ? this.#basis : undefined), meter);
    if (state === ZERO_STATE) return [];
    const collapses: Collapse[] = [];
    const untouched: Factor[] = [];
    for (const factor of state.factors) {
      if (factor.wires.some((at) => places.has(at)))
        collapses.push(collapse(factor, places, meter));
      else if (this.#rest) untouched.push(normalised(factor));
    }
    const lists = collapses.map(({ probabilities }) => probabilities);
    if (chance.exact) meter.outcomes(lists.reduce((ways, list) => ways * list.length, 1));

    const qubits = this.#framesAfter(state.qubits);
    const hasRest = this.#rest !== undefined && places.size < qubits.length;
    const phase = hasRest ? divide(state.scalar, scalar(magnitude(state.scalar))) : ONE;
    const digits = state.digits.split('');
    const outcomes: Weighted<State>[] = [];
    for (const { weight: share, value: picks } of chance.split(weight, lists)) {
      meter.work();
      if (share === 0) continue;
      let total = phase;
      const factors = [...untouched];
      collapses.forEach((part, index) => {
        const found = part.digits(picks[index]);
        part.places.forEach((place, at) => (digits[place] = found[at]));
        if (!hasRest) return;
        const rest = part.rest(picks[index]);
        total = multiply(total, rest.scalar);
        for (const [place, digit] of rest.fixed) digits[place] = `${digit}`;
        for (const factor of rest.factors) {
          factors.push(factor);
          for (const place of factor.wires) digits[place] = state.digits[place];
        }
      });
      const after = {
        scalar: total,
        qubits,
        digits: digits.join(''),
        factors: factors.length > 0 ? factors : NO_FACTORS,
      };
      // With one collapse, each outcome has a rest of its own, which it may overwrite.
      outcomes.push({ weight: share, value: collapses.length > 1 ? shared(after) : after });
      meter.held(outcomes.length, qubits.length + 8 * factors.length);
    }
    if (outcomes.length > 1) for (const { amplitudes } of untouched) amplitudes.shared = true;
    return outcomes.sort((a, b) => (a.value.digits < b.value.digits ? -1 : 1));
  }

  readonly #framesAfter = memoised((before: readonly Frame[]) =>
    before.map((frame, at) =>
      this.#places.has(at) ? wholeFrame(this.#basis) : (this.#rest?.(frame) ?? frame),
    ),
  );
}

function normalised(factor: Factor): Factor {
  const length = factor.amplitudes.norm();
  if (Math.abs(length - 1) < 1e-14) return factor;
  return { wires: factor.wires, amplitudes: factor.amplitudes.dividedBy(length) };
}

function collapse(
  { wires, amplitudes }: Factor,
  measured: ReadonlySet<number>,
  meter: Meter,
): Collapse {
  const places = wires.filter((at) => measured.has(at)).sort((a, b) => a - b);
  const others = wires.filter((at) => !measured.has(at));
  const groups = amplitudes.groups(places.map((at) => wires.indexOf(at)));
  const { weights } = groups;
  const possible: number[] = [];
  let total = 0;
  for (let group = 0; group < weights.length; group++) {
    if (weights[group] > 0) possible.push(group);
    total += weights[group];
  }
  if (!Number.isFinite(total)) throw notFinite();
  const rests = new Map<number, Separated>();
  const restOf = (pick: number): Separated => {
    const rest = groups.rest(possible[pick]);
    return separate({ wires: others, amplitudes: rest.divide(rest.norm()) }, others, meter);
  };
  return {
    places,
    probabilities: possible.map((group) => weights[group] / total),
    digits: (pick) => groups.digits(possible[pick]),
    rest(pick) {
      const rest = rests.get(pick) ?? restOf(pick);
      rests.set(pick, rest);
      return rest;
    },
  };
}
