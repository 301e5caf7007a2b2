import { curveBumpY, line } from 'd3';
import type { CentredBox, GraphEdge } from '../../core/graph/picture.ts';

const curve = line<readonly [number, number]>().curve(curveBumpY);

/** The SVG path through `points`. */
export function pathThrough(points: GraphEdge['points']): string {
  return curve(points) ?? '';
}

export function overlap(a: CentredBox, b: CentredBox): boolean {
  return (
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
  );
}

export function widened(frame: CentredBox, by: number): CentredBox {
  return { ...frame, width: frame.width + 2 * by, height: frame.height + 2 * by };
}

/** Whether a stretch of the edge may lie in `frame`. */
export function crosses({ points }: GraphEdge, { x, y, width, height }: CentredBox): boolean {
  const [left, right, top, bottom] = [x - width / 2, x + width / 2, y - height / 2, y + height / 2];
  for (let at = 1; at < points.length && points[at - 1][1] <= bottom; at++) {
    const [a, b] = [points[at - 1][0], points[at][0]];
    if (points[at][1] >= top && Math.max(a, b) >= left && Math.min(a, b) <= right) return true;
  }
  return false;
}
