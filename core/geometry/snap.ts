import { DEGREE, wrapped, type Angles } from './angles.ts';
import { directionOf, distance, pointAt, type Direction, type BlochPoint } from './bloch.ts';

export const AXES: readonly BlochPoint[] = [
  [1, 0, 0],
  [-1, 0, 0],
  [0, 1, 0],
  [0, -1, 0],
  [0, 0, 1],
  [0, 0, -1],
];

const MAGNET_REACH = 7 * DEGREE;
const COMMON_STEP = 15 * DEGREE;
const COMMON_REACH = 2.5 * DEGREE;

/** The multiple of `step` within `reach` of `angle`, if there is one. */
export function nearMultiple(angle: number, step: number, reach: number): number | undefined {
  const multiple = Math.round(angle / step) * step;
  return Math.abs(angle - multiple) <= reach ? multiple : undefined;
}

/** A multiple of 15° if one is near, else whole degrees. Without `snapping`, tenths of a degree. */
export function snapAngle(angle: number, snapping: boolean): number {
  const step = snapping ? DEGREE : DEGREE / 10;
  const common = snapping ? nearMultiple(angle, COMMON_STEP, COMMON_REACH) : undefined;
  return common ?? Math.round(angle / step) * step;
}

/**
 * The basis with its first ket turned to `point`, and its phases kept. While `snapping`, the axes
 * and the `magnets` draw it in.
 */
export function aimedAt(
  angles: Angles,
  point: BlochPoint,
  snapping: boolean,
  magnets: readonly BlochPoint[] = [],
): Angles {
  const { theta, phi } = snapDirection(point, snapping, magnets);
  // At a pole φ only sets the phase on |1⟩. These choices land on |1⟩ itself.
  if (theta < DEGREE / 20)
    return { ...angles, theta: 0, phi: wrapped(Math.PI - angles.secondPhase) };
  if (Math.PI - theta < DEGREE / 20) {
    return { ...angles, theta: Math.PI, phi: wrapped(-angles.firstPhase) };
  }
  return { ...angles, theta, phi };
}

function snapDirection(
  point: BlochPoint,
  snapping: boolean,
  magnets: readonly BlochPoint[],
): Direction {
  const exact = directionOf(point);
  const away = (other: BlochPoint): number => distance(other, pointAt(exact));
  const nearest = [...AXES, ...magnets].reduce((a, b) => (away(b) < away(a) ? b : a));
  if (snapping && away(nearest) <= MAGNET_REACH) return directionOf(nearest);
  return { theta: snapAngle(exact.theta, snapping), phi: wrapped(snapAngle(exact.phi, snapping)) };
}
