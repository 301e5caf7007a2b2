// The gates that are λ-terms. Every other gate of an import is a chain of them.
import { I, negate, ONE, polar, scalar, ZERO } from '../../../numbers/scalar.ts';
import type { LibraryGate } from '../../../library/gates.ts';
import type { SquareMatrix } from '../matrix.ts';

const { PI, SQRT1_2, cos, sin } = Math;

/** `Phase[λ]`, then `Ry[θ]`, then `Phase[φ]`, times `exp(iγ)`. */
function euler(theta: number, phi: number, lambda: number, gamma = 0): SquareMatrix {
  return [
    [polar(cos(theta / 2), gamma), polar(-sin(theta / 2), gamma + lambda)],
    [polar(sin(theta / 2), gamma + phi), polar(cos(theta / 2), gamma + phi + lambda)],
  ];
}

const turn = (angle: number): SquareMatrix => euler(0, 0, angle);
const [ROOT, O, L] = [scalar(SQRT1_2), ZERO, ONE];

/** A function's length is the number of its gate's angles. */
// prettier-ignore
export const PRIMITIVES = {
  H: (): SquareMatrix => [[ROOT, ROOT], [ROOT, negate(ROOT)]],
  NOT: (): SquareMatrix => [[O, L], [L, O]],
  Y: (): SquareMatrix => [[O, negate(I)], [I, O]],
  Z: (): SquareMatrix => turn(PI),
  S: (): SquareMatrix => turn(PI / 2),
  Sdg: (): SquareMatrix => turn(-PI / 2),
  T: (): SquareMatrix => turn(PI / 4),
  Tdg: (): SquareMatrix => turn(-PI / 4),
  SX: (): SquareMatrix => euler(PI / 2, -PI / 2, PI / 2, PI / 4),
  SXdg: (): SquareMatrix => euler(-PI / 2, -PI / 2, PI / 2, -PI / 4),
  Rx: (theta: number): SquareMatrix => euler(theta, -PI / 2, PI / 2),
  Ry: (theta: number): SquareMatrix => euler(theta, 0, 0),
  Rz: (theta: number): SquareMatrix => euler(0, 0, theta, -theta / 2),
  Phase: turn,
  U: (theta: number, phi: number, lambda: number): SquareMatrix => euler(theta, phi, lambda),
  SWAP: (): SquareMatrix => [[L, O, O, O], [O, O, L, O], [O, L, O, O], [O, O, O, L]],
  GlobalPhase: (angle: number): SquareMatrix => [[polar(1, angle)]],
};

export type PrimitiveName = keyof typeof PRIMITIVES;

export function primitiveMatrix(name: PrimitiveName, angles: readonly number[]): SquareMatrix {
  return PRIMITIVES[name](angles[0], angles[1], angles[2]);
}

export function primitiveWidth(name: PrimitiveName): number {
  return name === 'SWAP' ? 2 : name === 'GlobalPhase' ? 0 : 1;
}

const THETA = [{ name: 'θ', initial: '0' }];

/** What an import needs beyond the gates of the palette. */
export const FURTHER_GATES: readonly LibraryGate[] = [
  {
    name: 'SX',
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? (1−i)/2 |0⟩ + (1+i)/2 |1⟩ · (1+i)/2 |0⟩ + (1−i)/2 |1⟩',
    summary: 'The square root of NOT.',
  },
  {
    name: 'SXdg',
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? (1+i)/2 |0⟩ + (1−i)/2 |1⟩ · (1−i)/2 |0⟩ + (1+i)/2 |1⟩',
    summary: 'The adjoint of the square root of NOT.',
  },
  {
    name: 'GlobalPhase',
    angles: THETA,
    type: 'B ⇒ S(B)',
    body: 'λx:B. exp(i θ) x',
    summary: 'Turns the phase of the whole state by θ, whichever qubit it is aimed at.',
  },
  {
    name: 'PhaseOfZero',
    angles: THETA,
    type: 'B ⇒ S(B)',
    body: 'λx:B. x ? |1⟩ · exp(i θ) |0⟩',
    summary: 'Turns the phase of |0⟩ by θ, and leaves |1⟩ alone.',
  },
];
