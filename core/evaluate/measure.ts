import type { Basis } from '../bases/table.ts';
import type { Chance, Weighted } from '../chance.ts';
import type { Meter } from '../limits.ts';
import { divide, magnitude, multiply, ONE, scalar } from '../numbers/scalar.ts';
import { wholeFrame, writtenIn } from './frames.ts';
import { separate, type Factor, type Separated } from './separate.ts';
import { NO_FACTORS, restated, shared, ZERO_STATE, type State } from './state.ts';

/** What measuring can do to one factor, whatever it does to the others. */
interface Collapse {
  /** The places of its measured qubits, ascending. */
  readonly places: readonly number[];
  readonly probabilities: Float64Array;
  digits(pick: number): string;
  /** Of norm 1. */
  rest(pick: number): Separated;
}

/**
 * Divides `weight` among the states that measuring the first `count` qubits leaves, in the order of
 * the kets found. `0⃗` has none.
 */
export function measure(
  { weight, value }: Weighted<State>,
  count: number,
  basis: Basis,
  meter: Meter,
  chance: Chance,
): Weighted<State>[] {
  const state = restated(value, (at) => (at < count ? basis : undefined), meter);
  if (state === ZERO_STATE) return [];
  const collapses: Collapse[] = [];
  const untouched: Factor[] = [];
  for (const factor of state.factors) {
    const length = factor.amplitudes.norm();
    if (factor.wires.some((at) => at < count)) collapses.push(collapse(factor, count, meter));
    else if (Math.abs(length - 1) < 1e-14) untouched.push(factor);
    else untouched.push({ ...factor, amplitudes: factor.amplitudes.dividedBy(length) });
  }
  const lists = collapses.map(({ probabilities }) => probabilities);
  if (chance.exact) meter.outcomes(lists.reduce((ways, list) => ways * list.length, 1));

  const qubits = state.qubits.map((frame, at) =>
    at < count ? wholeFrame(basis) : writtenIn(frame, basis),
  );
  const hasRest = count < qubits.length;
  const phase = hasRest ? divide(state.scalar, scalar(magnitude(state.scalar))) : ONE;
  const digits = [...state.digits];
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
    outcomes.push({ weight: share, value: shared(after) });
    meter.held(outcomes.length, qubits.length + 8 * factors.length);
  }
  return outcomes.sort((a, b) => (a.value.digits < b.value.digits ? -1 : 1));
}

function collapse({ wires, amplitudes }: Factor, count: number, meter: Meter): Collapse {
  const places = wires.filter((at) => at < count).sort((a, b) => a - b);
  const others = wires.filter((at) => at >= count);
  const groups = amplitudes.groups(places.map((at) => wires.indexOf(at)));
  const { weights } = groups;
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const possible = new Uint32Array(weights.length)
    .map((_, group) => group)
    .filter((group) => weights[group] > 0);
  const rests = new Map<number, Separated>();
  const restOf = (pick: number): Separated => {
    const rest = groups.rest(possible[pick]);
    return separate({ wires: others, amplitudes: rest.dividedBy(rest.norm()) }, others, meter);
  };
  return {
    places,
    probabilities: new Float64Array(possible.length).map((_, at) => weights[possible[at]] / total),
    digits: (pick) => groups.digits(possible[pick]),
    rest(pick) {
      const rest = rests.get(pick) ?? restOf(pick);
      rests.set(pick, rest);
      return rest;
    },
  };
}
