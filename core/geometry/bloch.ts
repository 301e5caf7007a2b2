import type { Vector } from '../bases/table.ts';
import { conjugate, magnitude, multiply } from '../numbers/scalar.ts';
import { NOISE, wrapped } from './angles.ts';

/** A point of the Bloch ball: `|+⟩` lies on x, and `|0⟩` on z. */
export type BlochPoint = readonly [x: number, y: number, z: number];

export interface Direction {
  readonly theta: number;
  readonly phi: number;
}

export function blochOf([zero, one]: Vector): BlochPoint {
  const { re, im } = multiply(conjugate(zero), one);
  return [2 * re, 2 * im, magnitude(zero) ** 2 - magnitude(one) ** 2];
}

export function pointAt({ theta, phi }: Direction): BlochPoint {
  return [Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)];
}

export function directionOf([x, y, z]: BlochPoint): Direction {
  const across = Math.hypot(x, y);
  if (across < NOISE) return { theta: z < 0 ? Math.PI : 0, phi: 0 };
  return { theta: Math.atan2(across, z), phi: wrapped(Math.atan2(y, x)) };
}

export function dot(a: BlochPoint, b: BlochPoint): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function scaled([x, y, z]: BlochPoint, factor: number): BlochPoint {
  return [x * factor, y * factor, z * factor];
}

export function distance(a: BlochPoint, b: BlochPoint): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}
