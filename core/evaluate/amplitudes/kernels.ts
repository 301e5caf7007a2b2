// The inner loops. A vector is real and imaginary parts in turn, and an offset counts those parts.
// `(at | mask) + 2 & ~mask` steps through the offsets that have none of the bits of `mask`.
import { CANCELLATION } from '../../numbers/scalar.ts';

const { abs } = Math;

/** Adds to one amplitude, which is 0 if only rounding is left of it. */
export function addAt(values: Float64Array, at: number, re: number, im: number): void {
  const sumRe = values[at] + re;
  const sumIm = values[at + 1] + im;
  const cancels = abs(sumRe) + abs(sumIm) < CANCELLATION * (abs(re) + abs(im));
  values[at] = cancels ? 0 : sumRe;
  values[at + 1] = cancels ? 0 : sumIm;
}

/**
 * One sweep over a dense vector. Among the bits of `mask`, it takes the offsets that read `low` and
 * those that read `high`, in pairs, and applies a 2 × 2 matrix to each pair. With `low` equal to
 * `high` the matrix has one cell.
 */
export interface Pass {
  readonly mask: number;
  readonly low: number;
  readonly high: number;
  /** Row by row. */
  readonly cells: Float64Array;
}

/** The cheapest loop that serves for a pass. */
export function shapeOf(m: Float64Array): keyof typeof LOOPS {
  if (m.length === 2) return 'multiply';
  if (m[1] !== 0 || m[3] !== 0 || m[5] !== 0 || m[7] !== 0) return 'mixComplex';
  return m[0] === 0 && m[2] === 1 && m[4] === 1 && m[6] === 0 ? 'swap' : 'mixReal';
}

export function runPass(values: Float64Array, { mask, low, high, cells }: Pass): void {
  LOOPS[shapeOf(cells)](values, mask, low, high, cells);
}

const LOOPS = { multiply, swap, mixReal, mixComplex };

function multiply(v: Float64Array, mask: number, low: number, _: number, m: Float64Array): void {
  const re = m[0];
  const im = m[1];
  for (let at = 0; at < v.length; at = ((at | mask) + 2) & ~mask) {
    const x = v[at | low];
    const y = v[(at | low) + 1];
    v[at | low] = re * x - im * y;
    v[(at | low) + 1] = re * y + im * x;
  }
}

function swap(v: Float64Array, mask: number, low: number, high: number): void {
  for (let at = 0; at < v.length; at = ((at | mask) + 2) & ~mask) {
    const i = at | low;
    const j = at | high;
    const re = v[i];
    const im = v[i + 1];
    v[i] = v[j];
    v[i + 1] = v[j + 1];
    v[j] = re;
    v[j + 1] = im;
  }
}

function mixReal(v: Float64Array, mask: number, low: number, high: number, m: Float64Array): void {
  const a = m[0];
  const b = m[2];
  const c = m[4];
  const d = m[6];
  for (let at = 0; at < v.length; at = ((at | mask) + 2) & ~mask) {
    const i = at | low;
    const j = at | high;
    const xRe = v[i];
    const xIm = v[i + 1];
    const yRe = v[j];
    const yIm = v[j + 1];
    putSum(v, i, a * xRe, a * xIm, b * yRe, b * yIm);
    putSum(v, j, c * xRe, c * xIm, d * yRe, d * yIm);
  }
}

function mixComplex(
  v: Float64Array,
  mask: number,
  low: number,
  high: number,
  m: Float64Array,
): void {
  const aRe = m[0];
  const aIm = m[1];
  const bRe = m[2];
  const bIm = m[3];
  const cRe = m[4];
  const cIm = m[5];
  const dRe = m[6];
  const dIm = m[7];
  for (let at = 0; at < v.length; at = ((at | mask) + 2) & ~mask) {
    const i = at | low;
    const j = at | high;
    const xRe = v[i];
    const xIm = v[i + 1];
    const yRe = v[j];
    const yIm = v[j + 1];
    putSum(
      v,
      i,
      aRe * xRe - aIm * xIm,
      aRe * xIm + aIm * xRe,
      bRe * yRe - bIm * yIm,
      bRe * yIm + bIm * yRe,
    );
    putSum(
      v,
      j,
      cRe * xRe - cIm * xIm,
      cRe * xIm + cIm * xRe,
      dRe * yRe - dIm * yIm,
      dRe * yIm + dIm * yRe,
    );
  }
}

/** Stores `a + b`, or 0 if only rounding is left of it. */
function putSum(
  v: Float64Array,
  at: number,
  aRe: number,
  aIm: number,
  bRe: number,
  bIm: number,
): void {
  const re = aRe + bRe;
  const im = aIm + bIm;
  if (abs(re) + abs(im) < CANCELLATION * (abs(aRe) + abs(aIm))) {
    v[at] = 0;
    v[at + 1] = 0;
  } else {
    v[at] = re;
    v[at + 1] = im;
  }
}

/** A matrix of any shape by its nonzero cells, row by row, with the offsets that it works on. */
export interface Rows {
  readonly inMask: number;
  readonly outMask: number;
  /** The offset of each column, and of each row. */
  readonly reads: Int32Array;
  readonly writes: Int32Array;
  /** Where each row's cells end. */
  readonly ends: Int32Array;
  /** Twice the column of each cell. */
  readonly sources: Int32Array;
  readonly cells: Float64Array;
}

/** `from` and `to` may be one vector. */
export function multiplyAll(from: Float64Array, to: Float64Array, rows: Rows): void {
  const { inMask, outMask, reads, writes, ends, sources, cells } = rows;
  const held = new Float64Array(2 * reads.length);
  for (let at = 0, put = 0; at < from.length; at = ((at | inMask) + 2) & ~inMask) {
    for (let column = 0; column < reads.length; column++) {
      held[2 * column] = from[at | reads[column]];
      held[2 * column + 1] = from[(at | reads[column]) + 1];
    }
    for (let row = 0, cell = 0; row < writes.length; row++) {
      let sumRe = 0;
      let sumIm = 0;
      let size = 0;
      for (const end = ends[row]; cell < end; cell++) {
        const x = held[sources[cell]];
        const y = held[sources[cell] + 1];
        const re = cells[2 * cell] * x - cells[2 * cell + 1] * y;
        const im = cells[2 * cell] * y + cells[2 * cell + 1] * x;
        sumRe += re;
        sumIm += im;
        size += abs(re) + abs(im);
      }
      const cancels = 2 * (abs(sumRe) + abs(sumIm)) < CANCELLATION * size;
      to[put | writes[row]] = cancels ? 0 : sumRe;
      to[(put | writes[row]) + 1] = cancels ? 0 : sumIm;
    }
    put = ((put | outMask) + 2) & ~outMask;
  }
}

/** The largest part in absolute value, or NaN if one is. */
export function largestPart(values: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) largest = Math.max(largest, abs(values[at]));
  return largest;
}

/** The sum of the squares of the amplitudes at `offset`, each divided by `unit`. */
export function squares(values: Float64Array, mask: number, offset: number, unit: number): number {
  let sum = 0;
  for (let at = 0; at < values.length; at = ((at | mask) + 2) & ~mask) {
    const re = values[at | offset] / unit;
    const im = values[(at | offset) + 1] / unit;
    sum += re * re + im * im;
  }
  return sum;
}
