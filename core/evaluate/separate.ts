import type { Vector } from '../bases/table.ts';
import type { Meter } from '../limits.ts';
import { divide, isZero, magnitude, ONE, scalar, type Scalar } from '../numbers/scalar.ts';
import { product, transformed } from './amplitudes/algebra.ts';
import type { Amplitudes } from './amplitudes/amplitudes.ts';
import { Dense } from './amplitudes/dense.ts';
import { Matrix } from './amplitudes/matrix.ts';
import type { Wire } from './circuit/ops.ts';

/** Qubits that may be entangled with each other, and with no others. */
export interface Factor {
  /** By slot. */
  readonly wires: readonly Wire[];
  readonly amplitudes: Amplitudes;
}

/** A product of a scalar, kets and factors. */
export interface Separated {
  readonly scalar: Scalar;
  readonly fixed: readonly (readonly [Wire, number])[];
  /** What is left of the factor comes last, if anything is. */
  readonly factors: readonly Factor[];
}

/** How far, relative to itself, an amplitude may be from what a product would give. */
const TOLERANCE = 1e-13;
/** A few scattered pairs show most entanglement, and spare a pass over the whole vector. */
const PROBES = 32;

/** The widest goes last, so that only one product is large. */
export function productOf(factors: readonly Factor[], meter: Meter): Factor {
  if (factors.length === 0) return { wires: [], amplitudes: Dense.of(ONE) };
  return factors
    .toSorted((a, b) => a.wires.length - b.wires.length)
    .reduce((high, low) => ({
      wires: [...low.wires, ...high.wires],
      amplitudes: product(low.amplitudes, high.amplitudes, meter),
    }));
}

/** Takes out of a factor those of the `candidates` that are not entangled. */
export function separate(factor: Factor, candidates: readonly Wire[], meter: Meter): Separated {
  let { wires, amplitudes } = factor;
  const fixed: [Wire, number][] = [];
  const factors: Factor[] = [];
  for (const wire of candidates) {
    if (wires.length === 1) break;
    const slot = wires.indexOf(wire);
    const own = ownVector(amplitudes, slot);
    if (!own) continue;
    const digit = magnitude(own[0]) >= magnitude(own[1]) ? 0 : 1;
    if (isZero(own[1 - digit])) fixed.push([wire, digit]);
    else factors.push({ wires: [wire], amplitudes: Dense.of(...own) });
    const column = [{ digits: '', amplitude: divide(ONE, own[digit]) }];
    const projection = new Matrix(digit === 0 ? [column, []] : [[], column], 0);
    amplitudes = transformed(amplitudes, [slot], projection, meter);
    wires = wires.toSpliced(slot, 1);
  }
  if (wires.length > 1) return { scalar: ONE, fixed, factors: [...factors, { wires, amplitudes }] };

  const last = Dense.from(amplitudes);
  if (wires.length === 1 && last.nonzeros() === 2)
    return { scalar: ONE, fixed, factors: [...factors, { wires, amplitudes }] };
  const digit = wires.length === 1 && last.isZeroAt(0) ? 1 : 0;
  if (wires.length === 1) fixed.push([wires[0], digit]);
  return { scalar: last.at(digit), fixed, factors };
}

/** The unit vector of the qubit at `slot`, if the whole is that vector times another. */
function ownVector(amplitudes: Amplitudes, slot: number): Vector | undefined {
  const { values } = amplitudes;
  const part = (entry: number, which: number): number =>
    entry < 0 ? 0 : values[2 * entry + which];
  // In the first pair that is not zero: whether the second is the larger, and the smaller over it.
  let flipped = false;
  let ratio: Scalar | undefined;
  const agrees = (low: number, high: number): boolean => {
    if (!ratio) {
      const [a, b] = [low, high].map((entry) => scalar(part(entry, 0), part(entry, 1)));
      flipped = magnitude(b) > magnitude(a);
      if (flipped || !isZero(a)) ratio = flipped ? divide(a, b) : divide(b, a);
      else return true;
    }
    const larger = flipped ? high : low;
    const smaller = flipped ? low : high;
    const re = part(smaller, 0);
    const im = part(smaller, 1);
    const error =
      Math.abs(ratio.re * part(larger, 0) - ratio.im * part(larger, 1) - re) +
      Math.abs(ratio.re * part(larger, 1) + ratio.im * part(larger, 0) - im);
    return error <= TOLERANCE * (Math.abs(re) + Math.abs(im));
  };
  const stride = Math.floor(amplitudes.size / (2 * PROBES + 1)) | 1;
  if (stride > 1 && !amplitudes.everyPair(slot, stride, agrees)) return undefined;
  if (!amplitudes.everyPair(slot, 1, agrees) || !ratio) return undefined;
  const length = scalar(Math.hypot(1, magnitude(ratio)));
  const [larger, smaller] = [divide(ONE, length), divide(ratio, length)];
  return flipped ? [smaller, larger] : [larger, smaller];
}
