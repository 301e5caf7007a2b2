import type { Vector } from '../bases/table.ts';
import { magnitude, negate, phase, polar } from '../numbers/scalar.ts';

/** The vectors of a basis's two kets. */
export type Pair = readonly [Vector, Vector];

/**
 * A basis, in radians. With α and β for the two phases, its kets are
 * `exp(iα) (cos(θ/2)|0⟩ + exp(iφ) sin(θ/2)|1⟩)` and `exp(iβ) (sin(θ/2)|0⟩ − exp(iφ) cos(θ/2)|1⟩)`.
 */
export interface Angles {
  readonly theta: number;
  readonly phi: number;
  readonly firstPhase: number;
  readonly secondPhase: number;
}

export const ANGLE_NAMES = ['theta', 'phi', 'firstPhase', 'secondPhase'] as const;
export type AngleName = (typeof ANGLE_NAMES)[number];

export const TURN = 2 * Math.PI;
export const DEGREE = Math.PI / 180;

/** Below this an amplitude or an angle is rounding noise. */
export const NOISE = 1e-12;

/** Each angle runs from 0 to this. */
export function rangeOf(angle: AngleName): number {
  return angle === 'theta' ? Math.PI : TURN;
}

/** The same angle in [0, 2π). */
export function wrapped(angle: number): number {
  const rest = angle - TURN * Math.floor(angle / TURN);
  return rest < NOISE || TURN - rest < NOISE ? 0 : rest;
}

export function pairOf({ theta, phi, firstPhase, secondPhase }: Angles): Pair {
  const { re: cos, im: sin } = polar(1, theta / 2);
  return [
    [polar(cos, firstPhase), polar(sin, firstPhase + phi)],
    [polar(sin, secondPhase), negate(polar(cos, secondPhase + phi))],
  ];
}

/** The angles of an orthonormal pair. At a pole any φ will do, and `polePhi` is taken. */
export function anglesOf([first, second]: Pair, polePhi = 0): Angles {
  const { theta, phi, firstPhase } = anglesOfKet(first, polePhi);
  // The larger amplitude has the better defined phase.
  const secondPhase = theta > Math.PI / 2 ? phase(second[0]) : phase(negate(second[1])) - phi;
  return { theta, phi, firstPhase, secondPhase: wrapped(secondPhase) };
}

/**
 * The same basis, with each phase that of its ket's first amplitude that is not zero. They differ from
 * that only at a pole, where φ takes a share: `|1⟩` has β = 180° beside φ = 0.
 */
export function withTruePhases(angles: Angles): Angles {
  const { theta, phi, firstPhase, secondPhase } = angles;
  if (theta < NOISE)
    return { ...angles, phi: Math.PI, secondPhase: wrapped(secondPhase + phi + Math.PI) };
  if (Math.PI - theta < NOISE) return { ...angles, phi: 0, firstPhase: wrapped(firstPhase + phi) };
  return angles;
}

/** The angles that a first ket fixes. It need not have norm 1. */
export function anglesOfKet([zero, one]: Vector, polePhi = 0): Omit<Angles, 'secondPhase'> {
  const theta = 2 * Math.atan2(magnitude(one), magnitude(zero));
  const [north, south] = [theta < NOISE, Math.PI - theta < NOISE];
  const phi = north || south ? polePhi : wrapped(phase(one) - phase(zero));
  return { theta, phi, firstPhase: wrapped(south ? phase(one) - phi : phase(zero)) };
}
