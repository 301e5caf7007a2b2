import type { Meter } from '../../limits.ts';
import { ONE } from '../../numbers/scalar.ts';
import { indexOf } from '../amplitudes/matrix.ts';
import type { Circuit } from '../circuit/builder.ts';
import { through } from '../state-algebra.ts';
import { NO_FACTORS, range } from '../state.ts';
import { listing } from '../view.ts';
import { Operator } from './operator.ts';

/** The matrix of a circuit from `width` qubits to as many, in the bases of its digits. */
export function operatorOf(circuit: Circuit | undefined, width: number, meter: Meter): Operator {
  const size = 2 ** width;
  const cells = new Float64Array(2 * size * size);
  for (let column = 0; column < size; column++) {
    const digits = range(0, width).map((bit) => (column >> bit) & 1);
    const ket = { scalar: ONE, qubits: [], digits: digits.join(''), factors: NO_FACTORS };
    const image = listing(through(circuit, ket, meter));
    for (const { digits, amplitude } of image.page(0, image.count))
      cells.set([amplitude.re, amplitude.im], 2 * (indexOf(digits) * size + column));
  }
  return new Operator(width, cells);
}
