import { DEGREE, TURN } from '../../../core/geometry/angles.ts';
import { dot, pointAt, type BlochPoint } from '../../../core/geometry/bloch.ts';

/** Where the eye is, as a longitude and a latitude. */
export interface Eye {
  readonly azimuth: number;
  readonly elevation: number;
}

/** In pixels from the sphere's centre, y downwards. */
export interface ViewPoint {
  readonly x: number;
  readonly y: number;
}

export interface Projected extends ViewPoint {
  /** From −1 at the back to 1 at the front. */
  readonly depth: number;
}

/** A curve as two SVG paths. */
export interface Curve {
  readonly front: string;
  readonly back: string;
}

export const HOME: Eye = { azimuth: 25 * DEGREE, elevation: 18 * DEGREE };

const SEGMENTS = 96;

/** The sphere in orthographic projection. */
export class SphereView {
  readonly radius: number;
  readonly #right: BlochPoint;
  readonly #up: BlochPoint;
  readonly #toward: BlochPoint;

  constructor({ azimuth, elevation }: Eye, radius: number) {
    this.radius = radius;
    this.#right = pointAt({ theta: Math.PI / 2, phi: azimuth + Math.PI / 2 });
    this.#up = pointAt({ theta: -elevation, phi: azimuth });
    this.#toward = pointAt({ theta: Math.PI / 2 - elevation, phi: azimuth });
  }

  see(point: BlochPoint): Projected {
    return {
      x: this.radius * dot(point, this.#right),
      y: -this.radius * dot(point, this.#up),
      depth: dot(point, this.#toward),
    };
  }

  /** The point under a spot, on the front or the back. Past the rim it goes on round the other side. */
  pointUnder({ x, y }: ViewPoint, front: boolean): BlochPoint {
    const reach = Math.hypot(x, y) / this.radius;
    const angle =
      reach <= 1 ? Math.asin(reach) : Math.min(Math.PI / 2 + (reach - 1) * 1.5, Math.PI);
    const across = reach === 0 ? 0 : Math.sin(angle) / (reach * this.radius);
    const depth = front ? Math.cos(angle) : -Math.cos(angle);
    const part = (axis: number): number =>
      across * (x * this.#right[axis] - y * this.#up[axis]) + depth * this.#toward[axis];
    return [part(0), part(1), part(2)];
  }

  /** The path through `at(t)` for t from 0 to `end`. */
  path(at: (t: number) => BlochPoint, end = TURN): string {
    return `M${this.#samples(at, end).map(coordinates).join('L')}`;
  }

  /** The closed curve through `at(t)`, split where it passes behind the sphere. */
  curve(at: (t: number) => BlochPoint): Curve {
    const samples = this.#samples(at, TURN);
    const sides = { front: '', back: '' };
    let last: keyof Curve | undefined;
    for (let index = 1; index < samples.length; index++) {
      const [from, to] = [samples[index - 1], samples[index]];
      const side = from.depth + to.depth >= 0 ? 'front' : 'back';
      sides[side] += `${side === last ? '' : `M${coordinates(from)}`}L${coordinates(to)}`;
      last = side;
    }
    return sides;
  }

  #samples(at: (t: number) => BlochPoint, end: number): Projected[] {
    return Array.from({ length: SEGMENTS + 1 }, (_, step) => this.see(at((end * step) / SEGMENTS)));
  }
}

function coordinates({ x, y }: ViewPoint): string {
  return `${x.toFixed(2)},${y.toFixed(2)}`;
}

export function apart(a: ViewPoint, b: ViewPoint): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The eye after the sphere has been pulled by some radians to the right and downwards. */
export function pulled({ azimuth, elevation }: Eye, right: number, down: number): Eye {
  const tilted = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + down));
  return { azimuth: azimuth - right, elevation: tilted };
}
