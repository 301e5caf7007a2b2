import type { Angles } from '../../../core/geometry/angles.ts';
import { scaled, type BlochPoint } from '../../../core/geometry/bloch.ts';
import { aimedAt, AXES } from '../../../core/geometry/snap.ts';
import type { Turn } from '../turn.ts';
import {
  apart,
  pulled,
  type Eye,
  type Projected,
  type ViewPoint,
  type SphereView,
} from './view.ts';

/** What the pointer does between its press and its release. */
export interface SphereDrag {
  move(to: ViewPoint, snapping: boolean): void;
  end(cancelled: boolean): void;
}

/** A press that moves less than this many pixels is a click, and changes nothing. */
const SLACK = 3;
/** A ket dropped this close to a dot lands on it, even if that is on the far side. */
const DOT_REACH = 7;

export function rotation(
  start: ViewPoint,
  eye: Eye,
  radius: number,
  look: (eye: Eye) => void,
): SphereDrag {
  return {
    move: ({ x, y }) => look(pulled(eye, (x - start.x) / radius, (y - start.y) / radius)),
    end: () => undefined,
  };
}

interface Grip {
  readonly view: SphereView;
  readonly start: ViewPoint;
  /** The end that is held, and whether it is that of the second ket. */
  readonly tip: Projected;
  readonly second: boolean;
  readonly angles: Angles;
  /** The other bases' kets. */
  readonly magnets: readonly BlochPoint[];
}

export function aiming(
  { view, start, tip, second, angles, magnets }: Grip,
  turn: Turn,
): SphereDrag {
  let moved = false;
  return {
    move(to, snapping) {
      moved ||= apart(start, to) >= SLACK;
      if (!moved) return;
      const spot = { x: tip.x + to.x - start.x, y: tip.y + to.y - start.y };
      const front = tip.depth >= 0;
      const dot = [...AXES, ...magnets]
        .filter((point) => snapping && apart(view.see(point), spot) <= DOT_REACH)
        .sort((a, b) => (front ? 1 : -1) * (view.see(b).depth - view.see(a).depth))
        .at(0);
      const point = dot ?? view.pointUnder(spot, front);
      turn.to(aimedAt(angles, scaled(point, second ? -1 : 1), snapping, magnets));
    },
    end: (cancelled) => (cancelled ? turn.cancel() : turn.commit()),
  };
}
