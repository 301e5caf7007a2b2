import type { Scalar } from '../../numbers/scalar.ts';
import { Amplitudes, type Groups } from './amplitudes.ts';
import { addAt, largestPart, mixAll, multiplyAll, squares } from './kernels.ts';
import { indexOf, type Matrix } from './matrix.ts';

/** Every amplitude, zeros too. Slot `i` is bit `i` of an entry's index. */
export class Dense extends Amplitudes {
  static zeros(width: number): Dense {
    return new Dense(width, new Float64Array(2 << width));
  }

  static of(...amplitudes: Scalar[]): Dense {
    const values = new Float64Array(amplitudes.flatMap(({ re, im }) => [re, im]));
    return new Dense(Math.log2(amplitudes.length), values);
  }

  static from(source: Amplitudes): Dense {
    if (source instanceof Dense) return source;
    const dense = Dense.zeros(source.width);
    for (let entry = 0; entry < source.size; entry++) {
      const at = 2 * indexOf(source.digitsAt(entry));
      dense.values[at] = source.values[2 * entry];
      dense.values[at + 1] = source.values[2 * entry + 1];
    }
    return dense;
  }

  withValues(values: Float64Array): Dense {
    return new Dense(this.width, values);
  }

  digitAt(entry: number, slot: number): number {
    return (entry >> slot) & 1;
  }

  digitsAt(entry: number): string {
    let digits = '';
    for (let slot = 0; slot < this.width; slot++) digits += (entry >> slot) & 1;
    return digits;
  }

  everyPair(slot: number, stride: number, visit: (low: number, high: number) => boolean): boolean {
    const bit = 1 << slot;
    for (let pair = 0; pair < this.size / 2; pair += stride) {
      const low = pair + (pair & -bit);
      if (!visit(low, low | bit)) return false;
    }
    return true;
  }

  ordered(slots: readonly number[]): Uint32Array {
    const entries = new Uint32Array(this.nonzeros());
    const offsetOf = spreading(slots.toReversed());
    for (let rank = 0, found = 0; rank < this.size; rank++) {
      const entry = offsetOf(rank) >> 1;
      if (!this.isZeroAt(entry)) entries[found++] = entry;
    }
    return entries;
  }

  groups(slots: readonly number[]): Groups {
    const { values } = this;
    const offsetOf = spreading(slots.toReversed());
    const weights = new Float64Array(2 ** slots.length);
    const mask = offsetOf(weights.length - 1);
    const unit = largestPart(values);
    for (let group = 0; group < weights.length; group++)
      weights[group] = squares(values, mask, offsetOf(group), unit);
    return {
      weights,
      digits: (group) => group.toString(2).padStart(slots.length, '0'),
      rest: (group) => {
        const rest = Dense.zeros(this.width - slots.length);
        const offset = offsetOf(group);
        for (let at = 0, to = 0; at < values.length; at = ((at | mask) + 2) & ~mask) {
          rest.values[to++] = values[at | offset];
          rest.values[to++] = values[(at | offset) + 1];
        }
        return rest;
      },
    };
  }

  /** The slots of `high` come after this one's. */
  times(high: Dense): Dense {
    const product = Dense.zeros(this.width + high.width);
    const [from, to] = [this.values, product.values];
    for (let entry = 0; entry < high.size; entry++) {
      if (high.isZeroAt(entry)) continue;
      const { re, im } = high.at(entry);
      for (let at = 0, put = entry * from.length; at < from.length; at += 2) {
        to[put++] = re * from[at] - im * from[at + 1];
        to[put++] = re * from[at + 1] + im * from[at];
      }
    }
    return product;
  }

  /** Slot `i` of this is slot `slots[i]` of `other`. */
  plus(other: Dense, slots: readonly number[]): Dense {
    const sum = this.withValues(this.values.slice());
    const offsetOf = spreading(slots);
    for (let entry = 0; entry < sum.size; entry++) {
      const from = offsetOf(entry);
      addAt(sum.values, 2 * entry, other.values[from], other.values[from + 1]);
    }
    return sum;
  }

  /** Reads the slots `ins`, and writes the slots `outs` of the result. It may overwrite this. */
  transformed(matrix: Matrix, ins: readonly number[], outs: readonly number[]): Dense {
    const offsetOf = spreading(ins);
    const mask = offsetOf(matrix.columns.length - 1);
    const target =
      ins.length !== outs.length
        ? Dense.zeros(this.width - ins.length + outs.length)
        : this.shared
          ? this.withValues(this.values.slice())
          : this;
    if (!matrix.blocks) scatter(matrix, this.values, ins, target.values, outs);
    for (const { indices, cells } of matrix.blocks ?? []) {
      if (indices.length === 1) multiplyAll(target.values, mask, offsetOf(indices[0]), cells[0]);
      else mixAll(target.values, mask, indices.map(offsetOf), cells);
    }
    return target;
  }
}

/** The offset that has bit `i` of a number at `slots[i]`, by two tables of half the bits each. */
function spreading(slots: readonly number[]): (index: number) => number {
  const half = (slots.length + 1) >> 1;
  const [low, high] = [slots.slice(0, half), slots.slice(half)].map((part) => {
    const offsets = [0];
    for (const slot of part)
      for (let at = 0, end = offsets.length; at < end; at++)
        offsets.push(offsets[at] | (2 << slot));
    return offsets;
  });
  return (index) => low[index & (low.length - 1)] | high[index >> half];
}

/** Any matrix. The slots that it leaves alone keep their order, so both vectors are walked in step. */
function scatter(
  { columns }: Matrix,
  from: Float64Array,
  ins: readonly number[],
  to: Float64Array,
  outs: readonly number[],
): void {
  const [inOffset, outOffset] = [spreading(ins), spreading(outs)];
  const [inMask, outMask] = [inOffset(columns.length - 1), outOffset(2 ** outs.length - 1)];
  const reads = Int32Array.from(columns.keys(), inOffset);
  const entries = columns.flat();
  const sources = Int32Array.from(columns.flatMap((column, at) => column.map(() => 2 * at)));
  const writes = Int32Array.from(entries, ({ digits }) => outOffset(indexOf(digits)));
  const cells = Float64Array.from(entries.flatMap(({ amplitude: { re, im } }) => [re, im]));
  const held = new Float64Array(2 * reads.length);
  const overwrites = ins.length === outs.length;
  for (let at = 0, put = 0; at < from.length; at = ((at | inMask) + 2) & ~inMask) {
    for (let column = 0; column < reads.length; column++) {
      const offset = at | reads[column];
      held[2 * column] = from[offset];
      held[2 * column + 1] = from[offset + 1];
      if (overwrites) to[offset] = to[offset + 1] = 0;
    }
    for (let entry = 0; entry < writes.length; entry++) {
      const x = held[sources[entry]];
      const y = held[sources[entry] + 1];
      const re = cells[2 * entry];
      const im = cells[2 * entry + 1];
      addAt(to, put | writes[entry], re * x - im * y, re * y + im * x);
    }
    put = ((put | outMask) + 2) & ~outMask;
  }
}
