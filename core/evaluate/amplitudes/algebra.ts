// Products, sums and linear maps, each giving a dense or a sparse vector as the result needs.
import type { Meter } from '../../limits.ts';
import { ONE, type Scalar } from '../../numbers/scalar.ts';
import { picked } from '../circuit/ops.ts';
import type { Amplitudes } from './amplitudes.ts';
import { Dense } from './dense.ts';
import type { Control, Matrix } from './matrix.ts';
import { sparseCost, SparseSum, withDigit } from './sparse.ts';

/** A gate takes about as long on one sparse entry as on this many dense ones. */
const SPARSE_SLOWNESS = 128;
/** Offsets into a dense vector must fit in 31 bits. */
const WIDEST_DENSE = 28;
const AMPLITUDES_PER_WORK = 256;

function suitsDense(nonzeros: number, width: number, meter: Meter): boolean {
  const size = 2 ** width;
  const fits = width <= WIDEST_DENSE && size <= meter.budgets.amplitudes;
  return fits && nonzeros * SPARSE_SLOWNESS >= size;
}

function settled(sum: SparseSum, meter: Meter): Amplitudes {
  const sparse = sum.result();
  return suitsDense(sparse.size, sparse.width, meter) ? Dense.from(sparse) : sparse;
}

function* summands(vector: Amplitudes): Generator<[string, Scalar]> {
  for (let entry = 0; entry < vector.size; entry++)
    if (!vector.isZeroAt(entry)) yield [vector.digitsAt(entry), vector.at(entry)];
}

/** The slots of `high` come after those of `low`. */
export function product(low: Amplitudes, high: Amplitudes, meter: Meter): Amplitudes {
  const width = low.width + high.width;
  const count = low.nonzeros() * high.nonzeros();
  if (suitsDense(count, width, meter)) return Dense.from(low).times(Dense.from(high));
  meter.amplitudes(sparseCost(count, width));
  const sum = new SparseSum(width, meter);
  const ends = [...summands(high)];
  for (const [start, a] of summands(low)) for (const [end, b] of ends) sum.add(start + end, a, b);
  return sum.result();
}

/** Slot `i` of `a` is slot `slots[i]` of `b`. */
export function sum(
  a: Amplitudes,
  b: Amplitudes,
  slots: readonly number[],
  meter: Meter,
): Amplitudes {
  meter.work(a.size / AMPLITUDES_PER_WORK);
  if (suitsDense(a.nonzeros() + b.nonzeros(), a.width, meter))
    return Dense.from(a).plus(Dense.from(b), slots);
  const total = new SparseSum(a.width, meter);
  for (const [digits, amplitude] of summands(a)) total.add(digits, amplitude, ONE);
  for (const [digits, amplitude] of summands(b)) total.add(picked(digits, slots), amplitude, ONE);
  return total.result();
}

/**
 * Applies a matrix to the qubits at `slots`. Its outputs take those slots in turn; further ones go
 * at the end, and slots left over close up. Unless it is shared, `vector` may be overwritten.
 * A square matrix may have `controls`, and leaves alone the summands that fail them.
 */
export function transformed(
  vector: Amplitudes,
  slots: readonly number[],
  matrix: Matrix,
  meter: Meter,
  controls: readonly Control[] = [],
): Amplitudes {
  const width = vector.width - slots.length + matrix.outputs;
  const closed = slots.slice(matrix.outputs).sort((a, b) => b - a);
  if (
    vector instanceof Dense &&
    (width <= vector.width || suitsDense(vector.nonzeros() * matrix.fanOut, width, meter))
  ) {
    meter.work(vector.size / AMPLITUDES_PER_WORK);
    const outs = Array.from({ length: matrix.outputs }, (_, at) =>
      at < slots.length
        ? slots[at] - closed.filter((slot) => slot < slots[at]).length
        : vector.width + at - slots.length,
    );
    return vector.transformed(matrix, slots, outs, controls);
  }

  const image = new SparseSum(width, meter);
  for (const [key, amplitude] of summands(vector)) {
    if (controls.some(({ at, digit }) => Number(key[at]) !== digit)) {
      image.add(key, amplitude, ONE);
      continue;
    }
    const reading = slots.reduce((index, slot, at) => index | (Number(key[slot]) << at), 0);
    for (const { digits, amplitude: cell } of matrix.columns[reading]) {
      let written = key + digits.slice(slots.length);
      for (let at = 0; at < Math.min(slots.length, digits.length); at++)
        if (key[slots[at]] !== digits[at]) written = withDigit(written, slots[at], digits[at]);
      for (const slot of closed) written = withDigit(written, slot, '');
      image.add(written, amplitude, cell);
    }
  }
  return settled(image, meter);
}
