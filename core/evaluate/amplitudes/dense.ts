import type { Scalar } from '../../numbers/scalar.ts';
import { Amplitudes, type Groups } from './amplitudes.ts';
import { addAt, largestPart, multiplyAll, runPass, squares, type Pass } from './kernels.ts';
import { indexOf, type Block, type Control, type Matrix } from './matrix.ts';

/** Every amplitude, zeros too. Slot `i` is bit `i` of an entry's index. */
export class Dense extends Amplitudes {
  static zeros(width: number): Dense {
    return new Dense(width, new Float64Array(2 << width));
  }

  static of(...amplitudes: Scalar[]): Dense {
    const values = new Float64Array(amplitudes.flatMap(({ re, im }) => [re, im]));
    return new Dense(Math.log2(amplitudes.length), values);
  }

  /** `|0⟩` or `|1⟩`. */
  static ket(digit: number): Dense {
    const ket = Dense.zeros(1);
    ket.values[2 * digit] = 1;
    return ket;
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

  /** This vector if it may be overwritten, else a copy. */
  writable(): Dense {
    return this.shared ? this.withValues(this.values.slice()) : this;
  }

  /** Reads the slots `ins`, and writes the slots `outs` of the result. It may overwrite this. */
  transformed(
    matrix: Matrix,
    ins: readonly number[],
    outs: readonly number[],
    controls: readonly Control[],
  ): Dense {
    const inPlace = ins.length === outs.length;
    const target =
      inPlace && (!this.shared || matrix.blocks || controls.length > 0)
        ? this.writable()
        : Dense.zeros(this.width - ins.length + outs.length);
    if (!matrix.blocks) multiplyRows(matrix, this.values, ins, target.values, outs, controls);
    for (const block of matrix.blocks ?? []) runPass(target.values, passOf(block, ins, controls));
    return target;
  }
}

/** The sweep that applies one block of a matrix on the qubits at `slots`. */
export function passOf(
  { indices, cells }: Block,
  slots: readonly number[],
  controls: readonly Control[],
): Pass {
  let { mask, offset: low } = fixing(controls);
  let high = low;
  for (let bit = 0; bit < slots.length; bit++) {
    mask |= 2 << slots[bit];
    low |= ((indices[0] >> bit) & 1) << (slots[bit] + 1);
    high |= ((indices[indices.length - 1] >> bit) & 1) << (slots[bit] + 1);
  }
  return { mask, low, high, cells };
}

function fixing(controls: readonly Control[]): { mask: number; offset: number } {
  let [mask, offset] = [0, 0];
  for (const { at, digit } of controls) {
    mask |= 2 << at;
    offset |= digit << (at + 1);
  }
  return { mask, offset };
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
function multiplyRows(
  { columns }: Matrix,
  from: Float64Array,
  ins: readonly number[],
  to: Float64Array,
  outs: readonly number[],
  controls: readonly Control[],
): void {
  const [inOffset, outOffset] = [spreading(ins), spreading(outs)];
  const { mask, offset } = fixing(controls);
  const entries = columns
    .flatMap((column, source) =>
      column.map(({ digits, amplitude }) => ({ row: indexOf(digits), source, amplitude })),
    )
    .sort((a, b) => a.row - b.row);
  const rows = Array.from({ length: 2 ** outs.length }, (_, row) => row);
  const ends = new Int32Array(rows.length);
  entries.forEach(({ row }, entry) => ends.fill(entry + 1, row));
  multiplyAll(from, to, {
    inMask: mask | inOffset(columns.length - 1),
    outMask: mask | outOffset(rows.length - 1),
    reads: Int32Array.from(columns.keys(), (column) => offset | inOffset(column)),
    writes: Int32Array.from(rows, (row) => offset | outOffset(row)),
    ends,
    sources: Int32Array.from(entries, ({ source }) => 2 * source),
    cells: Float64Array.from(entries.flatMap(({ amplitude: { re, im } }) => [re, im])),
  });
}
