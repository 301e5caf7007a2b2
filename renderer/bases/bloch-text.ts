import type { BlochPoint } from '../../core/geometry/bloch.ts';

/** `(0, 0.96, −0.28)`. */
export function pointText(point: BlochPoint): string {
  return `(${point.map((part) => Number(part.toFixed(2)) + 0).join(', ')})`.replaceAll('-', '−');
}

/** A qubit of a pure state lies inside the sphere just when it is entangled with the others. */
export function isEntangled(point: BlochPoint): boolean {
  return Math.hypot(...point) < 1 - 1e-9;
}
