import type { Target } from '../../../core/edit/drop.ts';
import { isList, slots } from '../../../core/edit/slots.ts';
import type { Box, Point } from '../../../core/drawing/plane.ts';
import { boundsOf, METRICS, type Tree } from '../../../core/tree/layout.ts';
import type { TreeNode } from '../../../core/tree/outline.ts';

/** A place of the drawn tree where something can be dropped. */
export interface Spot {
  readonly key: string;
  readonly target: Target;
  /** For a gap, the sum or the tensor. */
  readonly node: TreeNode;
  readonly box: Box;
  /** How much nearer than it is it counts, in pixels of the window. */
  readonly pull: number;
}

/** How far from a spot a drop still lands on it, in pixels of the window. */
const REACH = { any: 48, hole: 130 };
const PULL = { hole: 14, between: 7, end: -4 };

export function spotKey(node: TreeNode, gap?: number): string {
  return gap === undefined ? node.key : `${node.key}|${gap}`;
}

export function spotsOf({ nodes }: Tree): Spot[] {
  return nodes
    .filter((node) => !node.elided)
    .flatMap((node) => [
      {
        key: spotKey(node),
        target: { node: node.term.id },
        node,
        box: boundsOf([node]),
        pull: node.role === 'hole' ? PULL.hole : 0,
      },
      ...(isList(node.term) && node.children.length > 0 ? gapsOf(node) : []),
    ]);
}

function gapsOf(node: TreeNode): Spot[] {
  const boxes = node.children.map((child) => boundsOf([child]));
  const gaps = [...node.children.map(({ index }) => index), slots(node.term).length];
  return gaps.map((gap, at) => {
    const left = at === 0 ? boxes[0].left - METRICS.gap : boxes[at - 1].right;
    const right = at === boxes.length ? left + METRICS.gap : boxes[at].left;
    const x = (left + right) / 2;
    return {
      key: spotKey(node, gap),
      target: { node: node.term.id, gap },
      node,
      box: { ...boxes[0], left: x, right: x },
      pull: at === 0 || at === boxes.length ? PULL.end : PULL.between,
    };
  });
}

export function distance({ left, top, right, bottom }: Box, { x, y }: Point): number {
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

/** The spot under `point`, else the nearest within reach, else a hole from further off. */
export function nearestSpot(spots: readonly Spot[], point: Point, scale: number): Spot | undefined {
  let best: Spot | undefined;
  let least = Infinity;
  for (const spot of spots) {
    const away = distance(spot.box, point) * scale;
    if (away === 0 && spot.target.gap === undefined) return spot;
    const reach = spot.pull === PULL.hole ? REACH.hole : REACH.any;
    if (away <= reach && away - spot.pull < least) [best, least] = [spot, away - spot.pull];
  }
  return best ?? (spots.length === 1 && spots[0].node.role === 'hole' ? spots[0] : undefined);
}
