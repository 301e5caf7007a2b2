import type { DropTarget } from '../../../core/edit/drop.ts';
import { firstGap } from '../../../core/edit/slots.ts';
import type { Box, Point } from '../../../core/drawing/plane.ts';
import { boundsOf, METRICS, type Tree } from '../../../core/tree/layout.ts';
import type { TreeNode } from '../../../core/tree/outline.ts';

/** A place of the drawn tree where something can be dropped. */
export interface DropArea {
  readonly key: string;
  readonly target: DropTarget;
  /** For a gap, the sum, the tensor or the chain. */
  readonly node: TreeNode;
  readonly box: Box;
  /** How much nearer than it is it counts, in pixels of the window. */
  readonly pull: number;
}

/** How far from a area a drop still lands on it, in pixels of the window. */
const REACH = { any: 48, hole: 130 };
const PULL = { hole: 14, between: 7, end: -4 };

export function areaKey(node: TreeNode, gap?: number): string {
  return gap === undefined ? node.key : `${node.key}|${gap}`;
}

export function dropAreasOf({ nodes }: Tree): DropArea[] {
  return nodes
    .filter((node) => !node.elided)
    .flatMap((node) => [
      {
        key: areaKey(node),
        target: { node: node.term.id },
        node,
        box: boundsOf([node]),
        pull: node.role === 'hole' ? PULL.hole : 0,
      },
      ...gapsOf(node),
    ]);
}

function gapsOf(node: TreeNode): DropArea[] {
  const first = firstGap(node.term);
  if (first === undefined || node.children.length === 0) return [];
  const boxes = node.children.map((child) => boundsOf([child]));
  const gaps = [...node.children.map(({ index }) => index), node.parts.length];
  return gaps.flatMap((gap, at) => {
    if (gap < first) return [];
    const left = at === 0 ? boxes[0].left - METRICS.gap : boxes[at - 1].right;
    const right = at === boxes.length ? left + METRICS.gap : boxes[at].left;
    const x = (left + right) / 2;
    return {
      key: areaKey(node, gap),
      target: { node: node.term.id, gap },
      node,
      box: { ...boxes[0], left: x, right: x },
      pull:
        node.term.kind !== 'chain' && (at === 0 || at === boxes.length) ? PULL.end : PULL.between,
    };
  });
}

export function distance({ left, top, right, bottom }: Box, { x, y }: Point): number {
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

/** The area under `point`, else the nearest within reach, else a hole from further off. */
export function nearestArea(
  areas: readonly DropArea[],
  point: Point,
  scale: number,
): DropArea | undefined {
  let best: DropArea | undefined;
  let least = Infinity;
  for (const area of areas) {
    const away = distance(area.box, point) * scale;
    if (away === 0 && area.target.gap === undefined) return area;
    const reach = area.pull === PULL.hole ? REACH.hole : REACH.any;
    if (away <= reach && away - area.pull < least) [best, least] = [area, away - area.pull];
  }
  return best ?? (areas.length === 1 && areas[0].node.role === 'hole' ? areas[0] : undefined);
}
