import { formatCoefficient, formatScalar } from '../numbers/format.ts';
import { magnitude, polar, scalar, type Scalar } from '../numbers/scalar.ts';
import type { Notation, Style } from '../style.ts';
import { printKets } from '../syntax/print-type.ts';
import { GLYPHS } from '../syntax/printer.ts';
import { NOISE } from './angles.ts';
import { combination } from './orthonormal.ts';
import { spellAmplitudes, writeVector } from './spelling.ts';

/** The ket of `B` at place `at` among `size`, such as `|10⟩`. */
export function computationalKet(at: number, size: number, notation: Notation): string {
  return printKets([...at.toString(2).padStart(Math.log2(size), '0')], notation);
}

/**
 * A vector of norm 1 and any width, as text that gives it back. SpeltAmplitudes of one size share their
 * denominator, as in `(|00⟩ + i|11⟩)/√2`.
 */
export function spellVector(vector: readonly Scalar[], notation: Notation): string {
  if (vector.length === 2) {
    return writeVector(spellAmplitudes([vector[0], vector[1]], notation), notation);
  }
  const style: Style = { notation, numbers: 'exact' };
  const present = [...vector.entries()].filter(([, amplitude]) => magnitude(amplitude) > NOISE);
  const root = Math.sqrt(present.length);
  const even = root > 1 && present.every(([, one]) => Math.abs(magnitude(one) * root - 1) < NOISE);
  const factor = even ? root : 1;
  const sum = present.map(([at, { re, im }], place) => {
    const { negative, text } = formatCoefficient(scalar(re * factor, im * factor), style);
    const sign = negative ? GLYPHS[notation].minus : '+';
    const lead = place > 0 ? ` ${sign} ` : negative ? sign : '';
    const times = notation === 'ascii' ? '*' : /^[\d.]*i?$/.test(text) ? '' : ' ';
    return (
      lead + (text === '1' ? '' : text + times) + computationalKet(at, vector.length, notation)
    );
  });
  if (!even) return sum.join('');
  const bottom = formatScalar(scalar(root), style);
  return `(${sum.join('')})/${/^\d+\D/.test(bottom) ? `(${bottom})` : bottom}`;
}

/** The texts of two of the vectors, turned by `angle` in their plane: the first towards the second. */
export function mixedKets(
  vectors: readonly (readonly Scalar[])[],
  [a, b]: readonly [number, number],
  angle: number,
  notation: Notation,
): (string | undefined)[] {
  const { re: cos, im: sin } = polar(1, angle);
  const mixed = (first: number, second: number): string =>
    spellVector(combination([scalar(first), scalar(second)], [vectors[a], vectors[b]]), notation);
  return vectors.map((_, at) =>
    at === a ? mixed(cos, sin) : at === b ? mixed(-sin, cos) : undefined,
  );
}
