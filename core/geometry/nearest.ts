import { ANGLE_NAMES, anglesOf, DEGREE, type Angles, type Pair } from './angles.ts';
import { nearestOrthonormal } from './orthonormal.ts';
import { nearMultiple } from './snap.ts';

/** The basis of one qubit with the least sum of squared distances to `pair`. */
export function nearestBasis(pair: Pair): Angles {
  const [first, second] = nearestOrthonormal(pair);
  return anglesOf([first, second]);
}

/** Angles that miss a common one only by the rounding of typed digits: `0.866` meant `√3/2`. */
export function withoutRounding(angles: Angles): Angles {
  const meant = { ...angles };
  for (const name of ANGLE_NAMES) {
    meant[name] = nearMultiple(angles[name], 7.5 * DEGREE, 0.06 * DEGREE) ?? angles[name];
  }
  return meant;
}
