import { scalar, type Scalar } from '../../numbers/scalar.ts';
import { notFinite } from '../../reduce/build.ts';
import { largestPart, squares } from './kernels.ts';

/** The summands of a vector, grouped by their digits at some slots, in the order of those digits. */
export interface Groups {
  /** Each group's squared norm, in some unit. */
  readonly weights: Float64Array;
  digits(group: number): string;
  /** The group as a new vector over the other slots. */
  rest(group: number): Amplitudes;
}

/** A vector over some qubits, each in a slot. */
export abstract class Amplitudes {
  readonly width: number;
  /** Each entry's real and imaginary part. */
  readonly values: Float64Array;
  /** More than one state may hold it, so it must be copied before it is changed. */
  shared = false;

  constructor(width: number, values: Float64Array) {
    this.width = width;
    this.values = values;
  }

  /** The number of entries, zeros included. */
  get size(): number {
    return this.values.length / 2;
  }

  /** Its memory, in dense amplitudes. */
  get footprint(): number {
    return this.size;
  }

  at(entry: number): Scalar {
    return scalar(this.values[2 * entry], this.values[2 * entry + 1]);
  }

  isZeroAt(entry: number): boolean {
    return this.values[2 * entry] === 0 && this.values[2 * entry + 1] === 0;
  }

  nonzeros(): number {
    let count = 0;
    for (let entry = 0; entry < this.size; entry++) if (!this.isZeroAt(entry)) count++;
    return count;
  }

  norm(): number {
    const plain = squares(this.values, 0, 0, 1);
    if (plain > 1e-200 && plain < 1e200) return Math.sqrt(plain);
    const unit = largestPart(this.values);
    if (!Number.isFinite(unit)) throw notFinite();
    return unit && unit * Math.sqrt(squares(this.values, 0, 0, unit));
  }

  dividedBy(length: number): Amplitudes {
    return this.withValues(this.values.slice()).divide(length);
  }

  /** The same in place, for a vector that nothing else holds. */
  divide(length: number): this {
    const { values } = this;
    for (let at = 0; at < values.length; at++) values[at] /= length;
    return this;
  }

  abstract withValues(values: Float64Array): Amplitudes;

  abstract digitAt(entry: number, slot: number): number;

  /** By slot. */
  abstract digitsAt(entry: number): string;

  /**
   * Visits every `stride`th pair of entries that differ only at `slot`, until `visit` says no. An
   * entry that is not stored is -1.
   */
  abstract everyPair(
    slot: number,
    stride: number,
    visit: (low: number, high: number) => boolean,
  ): boolean;

  /** The entries that are not zero, sorted by their digits at all the slots, taken in this order. */
  abstract ordered(slots: readonly number[]): Uint32Array;

  abstract groups(slots: readonly number[]): Groups;
}
