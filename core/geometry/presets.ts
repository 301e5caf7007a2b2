import type { Notation } from '../style.ts';
import { DEGREE, pairOf, type Angles, type Pair } from './angles.ts';
import type { BasisText } from './declarations.ts';
import type { Taken } from './names.ts';
import { spellEntry } from './entry.ts';
import { writeVector } from './spelling.ts';

export interface Preset {
  readonly title: string;
  readonly bases: (notation: Notation) => readonly BasisText[];
}

const UPRIGHT: Angles = { theta: 0, phi: 0, firstPhase: 0, secondPhase: 0 };

/** The text of each vector of an orthonormal pair. */
export function spellPair(pair: Pair, notation: Notation): string[] {
  return spellEntry(pair, notation).map((amplitudes) => writeVector(amplitudes, notation));
}

function basisAt(name: string, labels: string[], angles: Angles, notation: Notation): BasisText {
  const vectors = spellPair(pairOf(angles), notation);
  const [a, b] = labels.map((label, index) => ({ label, vector: vectors[index] }));
  return { name, kets: [a, b] };
}

/** `|0⟩` and `|1⟩` turned by `angle` in the real plane, which is twice that on the sphere. */
function turned(angle: number): Angles {
  return { ...UPRIGHT, theta: 2 * angle, secondPhase: Math.PI };
}

export function realRotation(angle: number, notation: Notation): BasisText {
  return basisAt('Rot', ['r0', 'r1'], turned(angle), notation);
}

export const PRESETS: readonly Preset[] = [
  {
    title: 'Circular (Y)',
    bases: (notation) => [
      basisAt('Y', ['R', 'L'], { ...UPRIGHT, theta: Math.PI / 2, phi: Math.PI / 2 }, notation),
    ],
  },
  {
    title: 'Z = {|0⟩, −|1⟩}',
    bases: (notation) => [basisAt('Z', ['z0', 'z1'], UPRIGHT, notation)],
  },
  {
    title: 'Breidbart',
    bases: (notation) => [basisAt('Breidbart', ['b0', 'b1'], turned(Math.PI / 8), notation)],
  },
  {
    title: 'CHSH pair',
    bases: (notation) => [
      basisAt('C', ['c0', 'c1'], turned(Math.PI / 8), notation),
      basisAt('D', ['d0', 'd1'], turned(-Math.PI / 8), notation),
    ],
  },
];

export function freeLetter({ names }: Taken): string {
  return [...'UVWMNPTK'].find((letter) => !names.has(letter)) ?? 'U';
}

/** A basis to start from, clear of the axes, and named by the first free letter. */
export function freshBasis(taken: Taken, notation: Notation): BasisText {
  const name = freeLetter(taken);
  const labels = ['+', '-'].map((sign) => name.toLowerCase() + sign);
  // All on the side of the sphere that faces the user.
  const phi = [0, 90, 300, 30, 330][(taken.names.size - 2) % 5] * DEGREE;
  return basisAt(name, labels, { ...UPRIGHT, theta: 60 * DEGREE, phi }, notation);
}
