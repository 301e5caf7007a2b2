// The inner loops. A vector is real and imaginary parts in turn, and an offset counts those parts.
// `(at | mask) + 2 & ~mask` steps through the offsets that have none of the bits of `mask`.
import { CANCELLATION, isZero, type Scalar } from '../../numbers/scalar.ts';

const { abs } = Math;

/** Adds to one amplitude, which is 0 if only rounding is left of it. */
export function addAt(values: Float64Array, at: number, re: number, im: number): void {
  const sumRe = values[at] + re;
  const sumIm = values[at + 1] + im;
  const cancels = abs(sumRe) + abs(sumIm) < CANCELLATION * (abs(re) + abs(im));
  values[at] = cancels ? 0 : sumRe;
  values[at + 1] = cancels ? 0 : sumIm;
}

export function multiplyAll(values: Float64Array, mask: number, offset: number, by: Scalar): void {
  const { re, im } = by;
  for (let at = 0; at < values.length; at = ((at | mask) + 2) & ~mask) {
    const x = values[at | offset];
    const y = values[(at | offset) + 1];
    values[at | offset] = re * x - im * y;
    values[(at | offset) + 1] = re * y + im * x;
  }
}

/** Applies a 2 × 2 matrix to each pair of amplitudes at the two offsets. */
export function mixAll(
  values: Float64Array,
  mask: number,
  [low, high]: readonly number[],
  cells: readonly Scalar[],
): void {
  const loop =
    isZero(cells[0]) && isZero(cells[3])
      ? exchange
      : cells.every(({ im }) => im === 0)
        ? mixReal
        : mixComplex;
  loop(values, mask, low, high, Float64Array.from(cells.flatMap(({ re, im }) => [re, im])));
}

function exchange(v: Float64Array, mask: number, low: number, high: number, m: Float64Array): void {
  const bRe = m[2];
  const bIm = m[3];
  const cRe = m[4];
  const cIm = m[5];
  for (let at = 0; at < v.length; at = ((at | mask) + 2) & ~mask) {
    const i = at | low;
    const j = at | high;
    const xRe = v[i];
    const xIm = v[i + 1];
    const yRe = v[j];
    const yIm = v[j + 1];
    v[i] = bRe * yRe - bIm * yIm;
    v[i + 1] = bRe * yIm + bIm * yRe;
    v[j] = cRe * xRe - cIm * xIm;
    v[j + 1] = cRe * xIm + cIm * xRe;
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
