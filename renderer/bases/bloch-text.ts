import type { BlochPoint } from '../../core/geometry/bloch.ts';
import { formatFixed } from '../../core/numbers/format.ts';

/** `(0, 0.96, −0.28)`. */
export function pointText(point: BlochPoint): string {
  return `(${point.map((part) => formatFixed(part, 2)).join(', ')})`;
}

/** A qubit of a pure state lies inside the sphere just when it is entangled with the others. */
export function isEntangled(point: BlochPoint): boolean {
  return Math.hypot(...point) < 1 - 1e-9;
}
