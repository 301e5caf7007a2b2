import { seededRandom } from '../chance.ts';
import { Halt } from '../diagnostic.ts';
import { LIMITS, Meter } from '../limits.ts';
import { memoised } from '../memo.ts';
import {
  add,
  divide,
  magnitude,
  multiply,
  ONE,
  phase,
  polar,
  scalar,
  subtract,
  type Scalar,
} from '../numbers/scalar.ts';
import { printTerm } from '../syntax/printer.ts';
import { Dense } from './amplitudes/dense.ts';
import { isWide, type Frame } from './frames.ts';
import type { Result } from './result.ts';
import type { Factor } from './separate.ts';
import { narrowed, registerOf, restated } from './state-algebra.ts';
import { IN_FACTOR, ZERO_STATE, type State } from './state.ts';

/** A complex number as its logarithm, since wide states would overflow it. */
export interface Fingerprint {
  readonly size: number;
  readonly angle: number;
}

/** How far, relative to itself, each amplitude of equal states may differ. */
const TOLERANCE = 1e-11;

/** For each place, what `|1⟩` counts as, where `|0⟩` counts as 1. Arbitrary, but the same in every run. */
const random = seededRandom(1);
const PROBES = Array.from({ length: LIMITS.width }, () =>
  polar(0.7 + 0.7 * random(), 1 + random()),
);

/** For each place and digit, what that ket counts as. */
const probesOf = memoised((frames: readonly Frame[]) =>
  frames.map(({ basis }, at) =>
    basis.kets.map(({ vector }) => add(vector[0], multiply(vector[1], PROBES[at]))),
  ),
);

const logarithmsOf = memoised((frames: readonly Frame[]) =>
  probesOf(frames).map((probes) => probes.map(logarithm)),
);

function logarithm(value: Scalar): Fingerprint {
  return { size: Math.log(magnitude(value) || Number.MIN_VALUE), angle: phase(value) };
}

/** A fixed linear form on the vector, so it does not depend on how the state is stored. */
export function fingerprint(state: State): Fingerprint {
  const { scalar, qubits, digits, factors } = state.qubits.some(isWide) ? inBits(state) : state;
  let { size, angle } = logarithm(scalar);
  const times = (part: Fingerprint): void => {
    size += part.size;
    angle += part.angle;
  };
  logarithmsOf(qubits).forEach((parts, at) => {
    if (digits[at] !== IN_FACTOR) times(parts[Number(digits[at])]);
  });
  for (const factor of factors) times(logarithm(probed(factor, probesOf(qubits))));
  return { size, angle };
}

/** A state that is too large in `B` is taken by its digits, and so differs from its other forms. */
function inBits(state: State): State {
  try {
    return narrowed(state, new Meter());
  } catch (thrown) {
    if (thrown instanceof Halt) return state;
    throw thrown;
  }
}

function probed({ wires, amplitudes }: Factor, probes: readonly Scalar[][]): Scalar {
  if (amplitudes instanceof Dense)
    return folded(
      amplitudes.values,
      wires.map((at) => probes[at]),
    );
  let [sumRe, sumIm] = [0, 0];
  for (let entry = 0; entry < amplitudes.size; entry++) {
    if (amplitudes.isZeroAt(entry)) continue;
    let { re, im } = amplitudes.at(entry);
    for (let slot = 0; slot < wires.length; slot++) {
      const probe = probes[wires[slot]][amplitudes.digitAt(entry, slot)];
      const next = re * probe.re - im * probe.im;
      im = re * probe.im + im * probe.re;
      re = next;
    }
    sumRe += re;
    sumIm += im;
  }
  return scalar(sumRe, sumIm);
}

/** The same sum for a dense vector, by taking out one slot after another. */
function folded(values: Float64Array, probes: readonly Scalar[][]): Scalar {
  const sums = new Float64Array(Math.max(2, values.length / 2));
  let from = values;
  probes.forEach(([a, b], slot) => {
    for (let at = 0, end = values.length >> slot; at < end; at += 4) {
      const re = a.re * from[at] - a.im * from[at + 1] + b.re * from[at + 2] - b.im * from[at + 3];
      const im = a.re * from[at + 1] + a.im * from[at] + b.re * from[at + 3] + b.im * from[at + 2];
      sums[at >> 1] = re;
      sums[(at >> 1) + 1] = im;
    }
    from = sums;
  });
  return scalar(from[0], from[1]);
}

/** A name for a result that does not depend on how it was reached. It sees about nine digits. */
export function resultKey(result: Result): string {
  if (result.kind === 'error') return 'error';
  if (result.kind !== 'state') return `${result.kind} ${printTerm(result.term)}`;
  if (result.state === ZERO_STATE) return 'zero';
  const { size, angle } = fingerprint(result.state);
  const parts = [size, Math.cos(angle), Math.sin(angle)];
  return `state ${parts.map((part) => Math.round(part * 1e9)).join()}`;
}

/** Whether two states are one vector, phase included. What is too large to compare is not. */
export function sameState(a: State, b: State, meter: Meter): boolean {
  if (a === ZERO_STATE || b === ZERO_STATE) return a === b;
  try {
    return agree(
      a,
      restated(b, (at) => a.qubits[at].basis, meter),
      meter,
    );
  } catch (thrown) {
    if (thrown instanceof Halt) return false;
    throw thrown;
  }
}

function agree(a: State, b: State, meter: Meter): boolean {
  if (a.factors.length + b.factors.length === 0)
    return a.digits === b.digits && near(a.scalar, b.scalar);
  const registers = [a, b].map((state) => registerOf(state, meter));
  let scaled = b.scalar;
  for (const places of jointGroups(a, b)) {
    const [ours, theirs] = registers.map((register) => register.gathered(places, ONE));
    const ratio = ratioOf(theirs, ours, places);
    if (!ratio) return false;
    scaled = multiply(scaled, ratio);
  }
  return near(a.scalar, scaled);
}

/** The finest grouping of the qubits that splits no factor of either. Equal kets are left out. */
function jointGroups(a: State, b: State): number[][] {
  const groups = Array.from(a.digits, (digit, at) =>
    digit !== IN_FACTOR && digit === b.digits[at] ? [] : [at],
  );
  for (const { wires } of [...a.factors, ...b.factors]) {
    const joined = [...new Set(wires.map((at) => groups[at]))].flat();
    for (const at of joined) groups[at] = joined;
  }
  return [...new Set(groups)].filter((group) => group.length > 0);
}

/** `a / b`, if they are proportional. */
function ratioOf(a: Factor, b: Factor, places: readonly number[]): Scalar | undefined {
  const [slotsA, slotsB] = [a, b].map(({ wires }) => places.map((at) => wires.indexOf(at)));
  const [x, y] = [a.amplitudes, b.amplitudes];
  const [xs, ys] = [x.ordered(slotsA), y.ordered(slotsB)];
  if (xs.length !== ys.length || xs.length === 0) return undefined;
  const ratio = divide(x.at(xs[0]), y.at(ys[0]));
  const proportional = xs.every(
    (entry, rank) =>
      near(x.at(entry), multiply(ratio, y.at(ys[rank]))) &&
      slotsA.every((slot, at) => x.digitAt(entry, slot) === y.digitAt(ys[rank], slotsB[at])),
  );
  return proportional ? ratio : undefined;
}

function near(a: Scalar, b: Scalar): boolean {
  return magnitude(subtract(a, b)) <= TOLERANCE * magnitude(a);
}
