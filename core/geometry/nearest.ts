import { BASIS_TOLERANCE, inner, type Vector } from '../bases/table.ts';
import {
  add,
  conjugate,
  magnitude,
  multiply,
  phase,
  polar,
  subtract,
  type Scalar,
} from '../numbers/scalar.ts';
import { ANGLE_NAMES, anglesOf, DEGREE, type Angles, type Pair } from './angles.ts';
import { nearMultiple } from './snap.ts';

/** Why two vectors are no basis. */
export type Flaw =
  | { readonly kind: 'norm'; readonly ket: number; readonly norm: number }
  | { readonly kind: 'overlap'; readonly overlap: Scalar };

export function normOf([zero, one]: Vector): number {
  return Math.hypot(magnitude(zero), magnitude(one));
}

export function flawsOf(pair: Pair): Flaw[] {
  const flaws: Flaw[] = pair
    .map((vector, ket) => ({ kind: 'norm' as const, ket, norm: normOf(vector) }))
    .filter(({ norm }) => !(Math.abs(norm - 1) <= BASIS_TOLERANCE));
  const overlap = inner(pair[0], pair[1]);
  return magnitude(overlap) > BASIS_TOLERANCE ? [...flaws, { kind: 'overlap', overlap }] : flaws;
}

/**
 * The orthonormal pair with the least sum of squared distances to `pair`: the unitary factor of its
 * matrix M, which in two dimensions is a multiple of `M + exp(i arg det M) adj(M)†`.
 */
export function nearestBasis([[a, b], [c, d]]: Pair): Angles {
  const turn = polar(1, phase(subtract(multiply(a, d), multiply(b, c))));
  const mirrored = (entry: Scalar): Scalar => multiply(turn, conjugate(entry));
  return anglesOf([
    [add(a, mirrored(d)), subtract(b, mirrored(c))],
    [subtract(c, mirrored(b)), add(d, mirrored(a))],
  ]);
}

/** Angles that miss a common one only by the rounding of typed digits: `0.866` meant `√3/2`. */
export function withoutRounding(angles: Angles): Angles {
  const meant = { ...angles };
  for (const name of ANGLE_NAMES) {
    meant[name] = nearMultiple(angles[name], 7.5 * DEGREE, 0.06 * DEGREE) ?? angles[name];
  }
  return meant;
}
