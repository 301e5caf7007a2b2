import { add, conjugate, magnitude, multiply, ZERO, type Scalar } from '../numbers/scalar.ts';
import { normOf } from './orthonormal.ts';

/**
 * How entangled each qubit of a vector is with the others: the entropy of its own state, in bits.
 * It is 0 for a qubit that stands apart, and 1 for either qubit of a Bell pair.
 */
export function qubitEntropies(vector: readonly Scalar[]): number[] {
  const weight = normOf(vector) ** 2;
  return Array.from({ length: Math.log2(vector.length) }, (_, qubit) => {
    const bit = vector.length >> (qubit + 1);
    let [zero, across] = [0, ZERO];
    vector.forEach((amplitude, at) => {
      if (at & bit) return;
      zero += magnitude(amplitude) ** 2;
      across = add(across, multiply(amplitude, conjugate(vector[at | bit])));
    });
    const blochLength = Math.hypot(2 * zero - weight, 2 * magnitude(across)) / weight;
    if (!(blochLength < 1 - 1e-12)) return 0;
    const shares = [(1 + blochLength) / 2, (1 - blochLength) / 2];
    return -shares.reduce((sum, share) => sum + share * Math.log2(share), 0);
  });
}

/** The mean of `qubitEntropies`. It is 0 just for a product of one-qubit states. */
export function entanglementOf(vector: readonly Scalar[]): number {
  const entropies = qubitEntropies(vector);
  return entropies.reduce((sum, entropy) => sum + entropy, 0) / entropies.length;
}
