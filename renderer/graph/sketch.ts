import type { GraphEdge, GraphNode } from '../../core/graph/picture.ts';

/** What there is too much of to give each an element. */
export interface Sketch {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  /** Takes the graph to the canvas. */
  readonly map: {
    readonly x: number;
    readonly y: number;
    readonly kx: number;
    readonly ky: number;
  };
  /** The edges to draw in the accent colour. */
  readonly marked?: (edge: GraphEdge) => boolean;
}

const TONES: Readonly<Record<GraphNode['kind'], string>> = {
  term: '--line-strong',
  measurement: '--accent',
  value: '--success',
  error: '--danger',
  stuck: '--warning',
};

/** Draws nodes as plain boxes and edges as straight hairlines, leaving out what adds no pixel. */
export function paint(canvas: HTMLCanvasElement, { nodes, edges, map, marked }: Sketch): void {
  const context = canvas.getContext('2d');
  if (!context) return;
  const style = getComputedStyle(canvas);
  const ratio = canvas.width / canvas.clientWidth || 1;
  const [kx, ky, dx, dy] = [map.kx, map.ky, map.x, map.y].map((value) => value * ratio);
  context.clearRect(0, 0, canvas.width, canvas.height);

  const drawn = new Set<number>();
  const fresh = (a: number, b: number, c: number, d: number): boolean => {
    const key = ((a * 4099 + b) * 4099 + c) * 4099 + d;
    return drawn.size < drawn.add(key).size;
  };
  for (const accent of [true, false]) {
    context.strokeStyle = style.getPropertyValue(accent ? '--accent' : '--line-strong');
    context.globalCompositeOperation = 'destination-over';
    context.globalAlpha = accent ? 1 : 0.5;
    context.beginPath();
    for (const edge of edges) {
      if ((marked?.(edge) ?? false) !== accent) continue;
      let [x, y] = [NaN, NaN];
      for (const point of edge.points) {
        const [toX, toY] = [Math.round(point[0] * kx + dx), Math.round(point[1] * ky + dy)];
        if (
          !Number.isNaN(x) &&
          (x !== toX || y !== toY) &&
          fresh(x >> 1, y >> 1, toX >> 1, toY >> 1)
        ) {
          context.moveTo(x + 0.5, y + 0.5);
          context.lineTo(toX + 0.5, toY + 0.5);
        }
        [x, y] = [toX, toY];
      }
    }
    context.stroke();
  }

  context.globalCompositeOperation = 'source-over';
  for (const [kind, tone] of Object.entries(TONES)) {
    context.fillStyle = style.getPropertyValue(tone);
    context.globalAlpha = kind === 'term' ? 0.55 : 1;
    const least = kind === 'term' ? 1 : 3 * ratio;
    drawn.clear();
    for (const node of nodes) {
      if (node.kind !== kind) continue;
      const width = Math.round(Math.max(least, node.width * kx));
      const height = Math.round(Math.max(least, node.height * ky));
      const left = Math.round(node.x * kx + dx - width / 2);
      const top = Math.round(node.y * ky + dy - height / 2);
      if (fresh(left, top, width, height)) context.fillRect(left, top, width, height);
    }
  }
}
