import { BASIS_TOLERANCE, inner, type Vector } from '../bases/table.ts';
import {
  add,
  conjugate,
  magnitude,
  multiply,
  ONE,
  phase,
  polar,
  scalar,
  ZERO,
  type Scalar,
} from '../numbers/scalar.ts';
import { NOISE } from './angles.ts';

/** Why some vectors are not orthonormal. Kets are counted from 0. */
export type Flaw =
  | { readonly kind: 'norm'; readonly ket: number; readonly norm: number }
  | {
      readonly kind: 'overlap';
      readonly kets: readonly [number, number];
      readonly overlap: Scalar;
    };

const MOST_PASSES = 60;

export function normOf(vector: Vector): number {
  return Math.hypot(...vector.map(magnitude));
}

/** The wrong norms, and then the pairs that overlap, the worst first. */
export function flawsOf(vectors: readonly Vector[]): Flaw[] {
  const norms = vectors
    .map((vector, ket) => ({ kind: 'norm' as const, ket, norm: normOf(vector) }))
    .filter(({ norm }) => !(Math.abs(norm - 1) <= BASIS_TOLERANCE));
  const overlaps = pairsBelow(vectors.length)
    .map((kets) => ({
      kind: 'overlap' as const,
      kets,
      overlap: inner(vectors[kets[0]], vectors[kets[1]]),
    }))
    .filter(({ overlap }) => magnitude(overlap) > BASIS_TOLERANCE)
    .sort((a, b) => Math.fround(magnitude(b.overlap)) - Math.fround(magnitude(a.overlap)));
  return [...norms, ...overlaps];
}

export function pairsBelow(count: number): (readonly [number, number])[] {
  const places = [...Array(count).keys()];
  return places.flatMap((a) => places.slice(a + 1).map((b) => [a, b] as const));
}

/** The ket of `B` at place `at`, among `size`. */
function unitVector(size: number, at: number): Scalar[] {
  return Array.from({ length: size }, (_, place) => (place === at ? ONE : ZERO));
}

/** `Σ weights[k] vectors[k]`. */
export function combination(weights: Vector, vectors: readonly Vector[]): Scalar[] {
  return vectors[0].map((_, at) =>
    weights.reduce((sum, weight, k) => add(sum, multiply(weight, vectors[k][at])), ZERO),
  );
}

/**
 * The vectors that orthonormal ones lack to be a basis of `size` kets. Each is what is left of the
 * first ket of `B` that lies well outside those before it, so that they stay as plain as they can.
 */
export function missingVectors(orthonormal: readonly Vector[], size: number): Scalar[][] {
  const found: Scalar[][] = [];
  for (let at = 0; at < size && orthonormal.length + found.length < size; at++) {
    const known = [...orthonormal, ...found];
    const outside = (vector: Vector): Scalar[] =>
      combination([scalar(-1), ...known.map((one) => inner(one, vector))], [vector, ...known]);
    // The second projection restores the sign, and removes what rounding left of the first.
    const rest = outside(outside(unitVector(size, at)));
    // The squares of what is left of all the kets add up to 1 or more, so one of them passes.
    if (normOf(rest) ** 2 > 0.5 / size) found.push(normalised(rest));
  }
  return found;
}

/**
 * The orthonormal vectors with the least sum of squared distances to `vectors`: `U V†`, where their
 * matrix is `U Σ V†`. Jacobi's one-sided method finds that by turning pairs until none overlaps.
 */
export function nearestOrthonormal(vectors: readonly Vector[]): Scalar[][] {
  if (vectors.length === 0) return [];
  const largest = Math.max(...vectors.flatMap((vector) => vector.map(magnitude))) || 1;
  const left = vectors.map((vector) =>
    vector.map(({ re, im }) => scalar(re / largest, im / largest)),
  );
  const right = vectors.map((_, at) => unitVector(vectors.length, at));
  for (let pass = 0, turned = true; turned && pass < MOST_PASSES; pass++) {
    turned = false;
    for (const [a, b] of pairsBelow(vectors.length)) {
      const rotation = separating(left[a], left[b]);
      if (!rotation) continue;
      turned = true;
      for (const side of [left, right]) {
        [side[a], side[b]] = rotation.map((weights) => combination(weights, [side[a], side[b]]));
      }
    }
  }
  // Where the vectors depend on each other, any way to fill the gap is as near as any other.
  const independent = left.map((vector) =>
    normOf(vector) > 1e-9 ? normalised(vector) : undefined,
  );
  const spare = missingVectors(
    independent.filter((vector) => vector !== undefined),
    vectors[0].length,
  );
  const columns = independent.map((vector) => vector ?? spare.splice(0, 1)[0]);
  return vectors.map((_, ket) =>
    denoised(
      combination(
        right.map((column) => conjugate(column[ket])),
        columns,
      ),
    ),
  );
}

/** The weights of the unitary mix of two vectors that makes them orthogonal, unless they are. */
function separating(a: Vector, b: Vector): Vector[] | undefined {
  const overlap = inner(a, b);
  const [first, second, size] = [normOf(a), normOf(b), magnitude(overlap)];
  if (size <= 1e-15 * first * second || Math.min(first, second) < NOISE) return undefined;
  const angle = Math.atan((2 * size) / (second ** 2 - first ** 2)) / 2;
  const [cos, sin] = [scalar(Math.cos(angle)), Math.sin(angle)];
  return [
    [cos, polar(-sin, -phase(overlap))],
    [polar(sin, phase(overlap)), cos],
  ];
}

function normalised(vector: Vector): Scalar[] {
  const norm = normOf(vector);
  return denoised(vector.map(({ re, im }) => scalar(re / norm, im / norm)));
}

/** A vector of norm 1, without the parts that are only rounding. */
function denoised(vector: Vector): Scalar[] {
  const clean = (part: number): number => (Math.abs(part) < NOISE / 100 ? 0 : part);
  return vector.map(({ re, im }) => scalar(clean(re), clean(im)));
}
