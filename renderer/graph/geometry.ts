import { curveBumpX, curveBumpY, line } from 'd3';
import type { CentredBox, GraphDirection, GraphEdge } from '../../core/graph/picture.ts';

const CURVES = {
  down: line<readonly [number, number]>().curve(curveBumpY),
  right: line<readonly [number, number]>().curve(curveBumpX),
};

/** The SVG path through `points`. */
export function pathThrough(points: GraphEdge['points'], direction: GraphDirection): string {
  return CURVES[direction](points) ?? '';
}

export function overlap(a: CentredBox, b: CentredBox): boolean {
  return (
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
  );
}

export function widened(box: CentredBox, by: number): CentredBox {
  return { ...box, width: box.width + 2 * by, height: box.height + 2 * by };
}

/** Whether a stretch of the edge may lie in the box. */
export function crosses({ points }: GraphEdge, { x, y, width, height }: CentredBox): boolean {
  const meets = (a: number, b: number, middle: number, size: number): boolean =>
    Math.max(a, b) >= middle - size / 2 && Math.min(a, b) <= middle + size / 2;
  for (let at = 1; at < points.length; at++) {
    const [a, b] = [points[at - 1], points[at]];
    if (meets(a[1], b[1], y, height) && meets(a[0], b[0], x, width)) return true;
  }
  return false;
}
