import type { Basis } from '../bases/table.ts';
import { I, multiply, ONE, polar, scalar, ZERO, type Scalar } from '../numbers/scalar.ts';
import type { Notation } from '../style.ts';
import { printKets } from '../syntax/print-type.ts';
import { GLYPHS } from '../syntax/printer.ts';
import { TURN } from './angles.ts';
import type { BasisText } from './declarations.ts';
import { computationalKet, spellVector } from './wide-spelling.ts';

/** The numbers of qubits that a basis of several can have. */
export const WIDTHS = [2, 3, 4] as const;

const SIGNS = ['+', '-'] as const;

/** `factor (|x⟩ ± |x̄⟩)/√2`, where `x̄` is `x` with every bit flipped. */
function catState(size: number, x: number, sign: '+' | '-', factor = ONE): Scalar[] {
  const half = multiply(factor, scalar(Math.SQRT1_2));
  const flipped = multiply(half, scalar(sign === '+' ? 1 : -1));
  return Array.from({ length: size }, (_, at) =>
    at === x ? half : at === size - 1 - x ? flipped : ZERO,
  );
}

/** A basis whose kets are `stem` with a number, from 0. */
export function numberedBasis(
  name: string,
  stem: string,
  vectors: readonly (readonly Scalar[])[],
  notation: Notation,
): BasisText {
  const kets = vectors.map((vector, at) => ({
    label: `${stem}${at}`,
    vector: spellVector(vector, notation),
  }));
  return { name, kets };
}

function catBasis(name: string, stems: readonly string[], notation: Notation): BasisText {
  const kets = stems.flatMap((stem, x) =>
    SIGNS.map((sign) => ({
      label: stem + sign,
      vector: spellVector(catState(2 * stems.length, x, sign), notation),
    })),
  );
  return { name, kets };
}

export function bellBasis(notation: Notation): BasisText {
  return catBasis('Bell', notation === 'ascii' ? ['Phi', 'Psi'] : ['Φ', 'Ψ'], notation);
}

export function ghzBasis(width: number, notation: Notation): BasisText {
  const stems = Array.from({ length: 2 ** (width - 1) }, (_, x) => `G${x}`);
  return catBasis('GHZ', stems, notation);
}

/** Hill and Wootters's: the Bell states, with phases that make every real mix of them as entangled. */
export function magicBasis(notation: Notation): BasisText {
  const vectors = [
    catState(4, 0, '+'),
    catState(4, 0, '-', I),
    catState(4, 1, '+', I),
    catState(4, 1, '-'),
  ];
  return numberedBasis('Magic', 'm', vectors, notation);
}

export function fourierBasis(width: number, notation: Notation): BasisText {
  const size = 2 ** width;
  const places = [...Array(size).keys()];
  const vectors = places.map((k) =>
    places.map((j) => polar(1 / Math.sqrt(size), (TURN * ((j * k) % size)) / size)),
  );
  return numberedBasis('Fourier', 'f', vectors, notation);
}

/** Its kets are tensors of the factors' own, so it follows when one of those is turned. */
export function productBasis(factors: readonly Basis[], notation: Notation): BasisText {
  const tuples = factors.reduce<string[][]>(
    (starts, { kets }) => starts.flatMap((start) => kets.map(({ label }) => [...start, label])),
    [[]],
  );
  const kets = tuples.map((labels, at) => ({
    label: `p${at}`,
    vector: labels
      .map((label) => printKets([label], notation))
      .join(` ${GLYPHS[notation].tensor} `),
  }));
  return { name: factors.map(({ name }) => name).join(''), kets };
}

/** Products of kets of `B` where the parameter `angle` is 0°, and the Bell states at 45°. */
export function partlyEntangledBasis(angle: string, notation: Notation): BasisText {
  const times = notation === 'ascii' ? '*' : ' ';
  const part = (name: string, at: number): string =>
    `${name}(${angle})${times}${computationalKet(at, 4, notation)}`;
  const kets = [0, 1].flatMap((x) => [
    { label: `e${x}+`, vector: `${part('cos', x)} + ${part('sin', 3 - x)}` },
    {
      label: `e${x}-`,
      vector: `${part('sin', x)} ${GLYPHS[notation].minus} ${part('cos', 3 - x)}`,
    },
  ]);
  return { name: 'Partly', kets };
}

/** The declaration of the parameter that `partlyEntangledBasis` uses. */
export function entanglingAngle(name: string, notation: Notation): string {
  return notation === 'ascii'
    ? `param ${name} = pi/6 from 0 to pi/2`
    : `param ${name} = 30° from 0° to 90°`;
}

/** A basis whose kets are all still to be typed. */
export function blankBasis(name: string, width: number, notation: Notation): BasisText {
  const kets = Array.from({ length: 2 ** width }, (_, at) => ({
    label: `${name.toLowerCase()}${at}`,
    vector: GLYPHS[notation].zero,
  }));
  return { name, kets };
}
