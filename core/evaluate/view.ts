import type { Basis } from '../bases/table.ts';
import { Meter } from '../limits.ts';
import { conjugate, magnitude, multiply, scalar, ZERO, type Scalar } from '../numbers/scalar.ts';
import { finite } from '../reduce/build.ts';
import type { Amplitudes } from './amplitudes/amplitudes.ts';
import type { Entry } from './circuit/ops.ts';
import { BITS } from './frames.ts';
import { narrowed, restated } from './state-algebra.ts';
import { IN_FACTOR, ZERO_STATE, type State } from './state.ts';

/** A state's nonzero coordinates, in the order of their digits. */
export interface Listing {
  readonly count: number;
  page(offset: number, limit: number): Entry[];
}

export interface BlochVector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export function stateNorm({ scalar, factors }: State): number {
  return factors.reduce((norm, { amplitudes }) => norm * amplitudes.norm(), magnitude(scalar));
}

/** A wide basis takes the qubits in groups from the left, and any that are left over are in `B`. */
export function amplitudesIn(state: State, basis: Basis, meter: Meter): Listing {
  const grouped = state.qubits.length - (state.qubits.length % basis.width);
  return listing(restated(state, (at) => (at < grouped ? basis : BITS), meter));
}

/** The `most` largest amplitudes in `B`, in the order of their digits, and how many there are in all. */
export function largestAmplitudes(
  stored: State,
  most: number,
  meter: Meter,
): { entries: Entry[]; count: number } {
  const state = restated(stored, () => BITS, meter);
  if (state === ZERO_STATE) return { entries: [], count: 0 };
  // Sizes that differ only by rounding count as equal, so that the first kets win.
  const size = ({ amplitude }: Entry): number => Math.fround(magnitude(amplitude));
  const byDigits = (a: Entry, b: Entry): number => (a.digits < b.digits ? -1 : 1);
  let [entries, count] = [[{ digits: state.digits, amplitude: state.scalar }], 1];
  // The largest of a product are products of the largest of each factor.
  for (const { wires, amplitudes } of state.factors) {
    const order = amplitudes.ordered([...wires.keys()].sort((a, b) => wires[a] - wires[b]));
    count *= order.length;
    const own = largestOf(amplitudes, order, most);
    const products = entries.flatMap((start) =>
      own.map((entry): Entry => {
        const digits = [...start.digits];
        wires.forEach((at, slot) => (digits[at] = `${amplitudes.digitAt(entry, slot)}`));
        const amplitude = finite(multiply(start.amplitude, amplitudes.at(entry)));
        return { digits: digits.join(''), amplitude };
      }),
    );
    entries = products.sort((a, b) => size(b) - size(a) || byDigits(a, b)).slice(0, most);
  }
  return { entries: entries.sort(byDigits), count };
}

function largestOf({ values }: Amplitudes, entries: Uint32Array, most: number): number[] {
  const best: { entry: number; size: number }[] = [];
  for (const entry of entries) {
    const size = Math.fround(values[2 * entry] ** 2 + values[2 * entry + 1] ** 2);
    if (best.length === most && size <= best[most - 1].size) continue;
    best.splice(best.findLastIndex((other) => other.size >= size) + 1, 0, { entry, size });
    if (best.length > most) best.pop();
  }
  return best.map(({ entry }) => entry);
}

/** The labels of the kets that the digits of an entry of `amplitudesIn` stand for. */
export function labelsIn(digits: string, { width, kets }: Basis): string[] {
  const labels: string[] = [];
  let at = 0;
  for (; at + width <= digits.length; at += width)
    labels.push(kets[parseInt(digits.slice(at, at + width), 2)].label);
  return [...labels, ...digits.slice(at)];
}

/** The coordinates in the bases of the state's own frames. Products are never multiplied out. */
export function listing(state: State): Listing {
  if (state === ZERO_STATE) return { count: 0, page: () => [] };
  const factors = state.factors.map(({ wires, amplitudes }) => ({
    amplitudes,
    entries: amplitudes.ordered([...wires.keys()].sort((a, b) => wires[a] - wires[b])),
  }));
  const slots = new Array<{ factor: number; slot: number }>(state.digits.length);
  state.factors.forEach(({ wires }, factor) =>
    wires.forEach((at, slot) => (slots[at] = { factor, slot })),
  );
  const count = factors.reduce((ways, { entries }) => ways * entries.length, 1);

  // With one factor, its entries are in order already.
  const onlyAt = (rank: number): Entry => {
    const [{ amplitudes, entries }] = factors;
    let digits = '';
    for (let at = 0; at < state.digits.length; at++)
      digits += slots[at] ? amplitudes.digitAt(entries[rank], slots[at].slot) : state.digits[at];
    return { digits, amplitude: finite(multiply(state.scalar, amplitudes.at(entries[rank]))) };
  };

  /** Settles one digit at a time, narrowing each factor's stretch of entries until one is left. */
  const entryAt = (rank: number): Entry => {
    const from = factors.map(() => 0);
    const to = factors.map(({ entries }) => entries.length);
    const open = new Set(factors.keys());
    let left = rank;
    const digits = Array.from(state.digits, (digit, at) => {
      if (digit !== IN_FACTOR) return digit;
      const { factor, slot } = slots[at];
      const { amplitudes, entries } = factors[factor];
      const middle = firstOne(amplitudes, slot, entries, from[factor], to[factor]);
      let zeros = middle - from[factor];
      for (const other of open) {
        if (zeros === 0 || zeros > left) break;
        if (other !== factor) zeros *= to[other] - from[other];
      }
      const isZero = left < zeros;
      if (isZero) to[factor] = middle;
      else [from[factor], left] = [middle, left - zeros];
      if (to[factor] - from[factor] === 1) open.delete(factor);
      return isZero ? '0' : '1';
    });
    const amplitude = factors.reduce(
      (product, { amplitudes, entries }, at) => multiply(product, amplitudes.at(entries[from[at]])),
      state.scalar,
    );
    return { digits: digits.join(''), amplitude: finite(amplitude) };
  };
  return {
    count,
    page: (offset, limit) =>
      Array.from({ length: Math.min(limit, count - offset) }, (_, at) =>
        (factors.length === 1 ? onlyAt : entryAt)(offset + at),
      ),
  };
}

function firstOne(
  amplitudes: Amplitudes,
  slot: number,
  entries: Uint32Array,
  from: number,
  to: number,
): number {
  let [low, high] = [from, to];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (amplitudes.digitAt(entries[middle], slot) === 1) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Each qubit's Bloch vector, shorter than 1 where it is entangled. `0⃗` has none. */
export function blochVectors(state: State, meter = new Meter()): BlochVector[] {
  const { qubits, digits, factors } = narrowed(state, meter);
  const densities = Array.from(digits, (digit): Density => ({
    first: digit === '1' ? 0 : 1,
    across: ZERO,
  }));
  for (const { wires, amplitudes } of factors) {
    const norm = amplitudes.norm();
    wires.forEach((at, slot) => (densities[at] = densityOf(amplitudes, slot, norm)));
  }
  return densities.map((density, at) => blochVector(density, qubits[at].basis));
}

/** The first row of one qubit's density matrix, in the basis of its digit. */
interface Density {
  readonly first: number;
  readonly across: Scalar;
}

function densityOf(amplitudes: Amplitudes, slot: number, norm: number): Density {
  const { values } = amplitudes;
  const sums = new Float64Array(3);
  amplitudes.everyPair(slot, 1, (low, high) => {
    if (low < 0) return true;
    const re = values[2 * low] / norm;
    const im = values[2 * low + 1] / norm;
    sums[0] += re * re + im * im;
    if (high < 0) return true;
    sums[1] += (re * values[2 * high] + im * values[2 * high + 1]) / norm;
    sums[2] += (im * values[2 * high] - re * values[2 * high + 1]) / norm;
    return true;
  });
  return { first: sums[0], across: scalar(sums[1], sums[2]) };
}

function blochVector({ first, across }: Density, { kets }: Basis): BlochVector {
  const matrix = [
    [scalar(first), across],
    [conjugate(across), scalar(1 - first)],
  ];
  /** `⟨row|ρ|column⟩` in `B`. */
  const cell = (row: number, column: number): Scalar =>
    matrix
      .flatMap((cells, i) =>
        cells.map((value, j) =>
          multiply(multiply(kets[i].vector[row], value), conjugate(kets[j].vector[column])),
        ),
      )
      .reduce((a, b) => scalar(a.re + b.re, a.im + b.im));
  const tidy = (value: number): number => (Math.abs(value) < 1e-12 ? 0 : value);
  const below = cell(1, 0);
  return { x: tidy(2 * below.re), y: tidy(2 * below.im), z: tidy(2 * cell(0, 0).re - 1) };
}
