import Complex from 'complex.js';

/** A complex number as plain data, so that it survives the bridge. */
export interface Scalar {
  readonly re: number;
  readonly im: number;
}

/** A sum is zero when it is below this share of its larger operand. */
export const CANCELLATION = 1e-12;

export const ZERO: Scalar = { re: 0, im: 0 };
export const ONE: Scalar = { re: 1, im: 0 };
export const I: Scalar = { re: 0, im: 1 };

/** Adding 0 turns `-0` into `0`, which also keeps `sqrt(-1)` on the side of `+i`. */
export function scalar(re: number, im = 0): Scalar {
  return { re: re + 0, im: im + 0 };
}

/** `a + b`, or 0 where only rounding keeps them from cancelling. */
export function addReals(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(sum) < CANCELLATION * Math.max(Math.abs(a), Math.abs(b)) ? 0 : sum;
}

export function add(a: Scalar, b: Scalar): Scalar {
  const sum = scalar(addReals(a.re, b.re), addReals(a.im, b.im));
  return extent(sum) < CANCELLATION * Math.max(extent(a), extent(b)) ? ZERO : sum;
}

export function subtract(a: Scalar, b: Scalar): Scalar {
  return add(a, negate(b));
}

export function multiply(a: Scalar, b: Scalar): Scalar {
  return scalar(addReals(a.re * b.re, -a.im * b.im), addReals(a.re * b.im, a.im * b.re));
}

export function divide(a: Scalar, b: Scalar): Scalar {
  return b.im === 0 ? scalar(a.re / b.re, a.im / b.re) : tidied(new Complex(a).div(b));
}

export function negate(a: Scalar): Scalar {
  return scalar(-a.re, -a.im);
}

export function conjugate(a: Scalar): Scalar {
  return scalar(a.re, -a.im);
}

export function magnitude(a: Scalar): number {
  return Math.hypot(a.re, a.im);
}

/** The argument, in (−π, π]. */
export function phase(a: Scalar): number {
  return Math.atan2(a.im + 0, a.re);
}

export function polar(length: number, angle: number): Scalar {
  return scalar(length * snapped(Math.cos(angle), angle), length * snapped(Math.sin(angle), angle));
}

export function power(base: Scalar, exponent: Scalar): Scalar {
  const real = base.im === 0 && exponent.im === 0;
  if (real && (base.re >= 0 || Number.isInteger(exponent.re)))
    return scalar(base.re ** exponent.re);
  return tidied(new Complex(base).pow(exponent));
}

function cos(a: Scalar): Scalar {
  return a.im === 0 ? scalar(polar(1, a.re).re) : tidied(new Complex(a).cos());
}

function sin(a: Scalar): Scalar {
  return a.im === 0 ? scalar(polar(1, a.re).im) : tidied(new Complex(a).sin());
}

/** Rounding just past ±1 must not make an angle complex. */
function arc(name: 'asin' | 'acos', a: Scalar): Scalar {
  if (a.im !== 0 || Math.abs(a.re) > 1 + 4 * Number.EPSILON) return tidied(new Complex(a)[name]());
  return scalar(Math[name](Math.max(-1, Math.min(1, a.re))));
}

export const SCALAR_FUNCTIONS = {
  sqrt: (a: Scalar): Scalar =>
    a.im === 0 && a.re >= 0 ? scalar(Math.sqrt(a.re)) : tidied(new Complex(a).sqrt()),
  exp: (a: Scalar): Scalar => polar(Math.exp(a.re), a.im),
  cos,
  sin,
  tan: (a: Scalar): Scalar => divide(sin(a), cos(a)),
  asin: (a: Scalar): Scalar => arc('asin', a),
  acos: (a: Scalar): Scalar => arc('acos', a),
  atan: (a: Scalar): Scalar =>
    a.im === 0 ? scalar(Math.atan(a.re)) : tidied(new Complex(a).atan()),
  ln: (a: Scalar): Scalar => tidied(scalar(Math.log(magnitude(a)), phase(a))),
  abs: (a: Scalar): Scalar => scalar(magnitude(a)),
  conj: conjugate,
} as const;

export function isZero(a: Scalar): boolean {
  return a.re === 0 && a.im === 0;
}

export function isOne(a: Scalar): boolean {
  return Math.abs(a.re - 1) < CANCELLATION && Math.abs(a.im) < CANCELLATION;
}

export function isFiniteScalar(a: Scalar): boolean {
  return Number.isFinite(a.re) && Number.isFinite(a.im);
}

/** Drops a part that is only rounding noise beside the other. */
export function tidied(a: Scalar): Scalar {
  const noise = CANCELLATION * extent(a);
  return scalar(Math.abs(a.re) < noise ? 0 : a.re, Math.abs(a.im) < noise ? 0 : a.im);
}

/** Equal for scalars that differ only by rounding. */
export function scalarKey(a: Scalar): string {
  const { re, im } = tidied(a);
  return `${re.toPrecision(12)},${im.toPrecision(12)}`;
}

function extent(a: Scalar): number {
  return Math.max(Math.abs(a.re), Math.abs(a.im));
}

/** A sine or cosine within the rounding error of its angle is 0: `cos(pi/2)`, but not `sin(1e-20)`. */
function snapped(value: number, angle: number): number {
  return Math.abs(value) < Math.min(1e-15 * Math.abs(angle), 1e-9) ? 0 : value;
}
