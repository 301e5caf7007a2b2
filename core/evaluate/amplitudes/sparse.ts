import type { Meter } from '../../limits.ts';
import type { Scalar } from '../../numbers/scalar.ts';
import { picked } from '../circuit/ops.ts';
import { Amplitudes, type Groups } from './amplitudes.ts';
import { addAt, largestPart, squares } from './kernels.ts';

/** Only the amplitudes that are not zero, each under its digits. It is never changed. */
class Sparse extends Amplitudes {
  readonly #keys: readonly string[];
  #entries: Map<string, number> | undefined;

  constructor(width: number, keys: readonly string[], values: Float64Array) {
    super(width, values);
    this.#keys = keys;
  }

  override get footprint(): number {
    return sparseCost(this.size, this.width);
  }

  withValues(values: Float64Array): Sparse {
    return new Sparse(this.width, this.#keys, values);
  }

  digitAt(entry: number, slot: number): number {
    return this.#keys[entry][slot] === '1' ? 1 : 0;
  }

  digitsAt(entry: number): string {
    return this.#keys[entry];
  }

  everyPair(slot: number, stride: number, visit: (low: number, high: number) => boolean): boolean {
    const entries = (this.#entries ??= new Map(this.#keys.map((key, entry) => [key, entry])));
    for (let entry = 0; entry < this.size; entry += stride) {
      const key = this.#keys[entry];
      const isLow = key[slot] === '0';
      const other = entries.get(withDigit(key, slot, isLow ? '1' : '0')) ?? -1;
      if (isLow ? !visit(entry, other) : other < 0 && !visit(other, entry)) return false;
    }
    return true;
  }

  ordered(slots: readonly number[]): Uint32Array {
    const keys = this.#keys.map((key) => picked(key, slots));
    return Uint32Array.from(keys.keys())
      .filter((entry) => !this.isZeroAt(entry))
      .sort((a, b) => (keys[a] < keys[b] ? -1 : 1));
  }

  groups(slots: readonly number[]): Groups {
    const members = new Map<string, number[]>();
    this.#keys.forEach((key, entry) => {
      const digits = picked(key, slots);
      if (!members.get(digits)?.push(entry)) members.set(digits, [entry]);
    });
    const sorted = [...members].sort(([a], [b]) => (a < b ? -1 : 1));
    const taken = new Set(slots);
    const others = Array.from({ length: this.width }, (_, at) => at).filter((at) => !taken.has(at));
    const unit = largestPart(this.values);
    return {
      weights: Float64Array.from(sorted, ([, entries]) =>
        squares(gathered(this.values, entries), 0, 0, unit),
      ),
      digits: (group) => sorted[group][0],
      rest: (group) => {
        const entries = sorted[group][1];
        const keys = entries.map((entry) => picked(this.#keys[entry], others));
        return new Sparse(others.length, keys, gathered(this.values, entries));
      },
    };
  }
}

export function withDigit(key: string, slot: number, digit: string): string {
  return key.slice(0, slot) + digit + key.slice(slot + 1);
}

/** Below this many entries, their overhead does not matter. */
const FEW = 1024;

/** What `count` sparse entries take from the budget: each needs the memory of many dense ones. */
export function sparseCost(count: number, width: number): number {
  return count <= FEW ? count : count * (32 + width / 16);
}

/** Adds up summands. */
export class SparseSum {
  readonly #width: number;
  readonly #meter: Meter;
  readonly #entries = new Map<string, number>();
  #values = new Float64Array(8);

  constructor(width: number, meter: Meter) {
    this.#width = width;
    this.#meter = meter;
  }

  /** Adds the product of two amplitudes. */
  add(digits: string, a: Scalar, b: Scalar): void {
    this.#meter.work();
    let entry = this.#entries.get(digits);
    if (entry === undefined) {
      this.#entries.set(digits, (entry = this.#entries.size));
      this.#meter.amplitudes(sparseCost(entry + 1, this.#width));
      if (2 * entry === this.#values.length) {
        const longer = new Float64Array(4 * entry);
        longer.set(this.#values);
        this.#values = longer;
      }
    }
    addAt(this.#values, 2 * entry, a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
  }

  result(): Sparse {
    const values = this.#values;
    const keys = [...this.#entries.keys()];
    const left = [...keys.keys()].filter((at) => values[2 * at] !== 0 || values[2 * at + 1] !== 0);
    return new Sparse(
      this.#width,
      left.map((entry) => keys[entry]),
      gathered(values, left),
    );
  }
}

function gathered(values: Float64Array, entries: readonly number[]): Float64Array {
  const found = new Float64Array(2 * entries.length);
  entries.forEach((entry, at) => {
    found[2 * at] = values[2 * entry];
    found[2 * at + 1] = values[2 * entry + 1];
  });
  return found;
}
