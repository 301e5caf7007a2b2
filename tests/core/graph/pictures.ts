import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { drawGraph } from '../../../core/graph/graph.ts';
import type { CentredBox, GraphOptions, Picture } from '../../../core/graph/picture.ts';
import { load } from '../../../core/program.ts';

export function example(name: string) {
  return readFileSync(new URL(`../../../examples/${name}.lsx`, import.meta.url), 'utf8');
}

export function drawn(text: string, options: GraphOptions = {}) {
  const program = load(text);
  expect(program.diagnostics).toEqual([]);
  return drawGraph(program, { style: { notation: 'symbols', numbers: 'tidy' }, ...options })!;
}

export const labels = ({ edges }: Picture) =>
  edges.map(({ label }) => `${label.text} ${label.detail}`.trim());

/** Each ending as its kind, its term and its probability. */
export const endings = ({ nodes }: Picture) =>
  nodes
    .filter(({ outcome }) => outcome !== undefined)
    .map(({ kind, lines, probabilityText }) => [kind, lines.join(' '), probabilityText]);

/** No two boxes overlap, all lie within the picture, and every edge runs onwards between its nodes. */
export function expectTidy({ nodes, edges, width, height, direction }: Picture) {
  const forks = edges.flatMap(({ id, fork }) => (fork && id.endsWith('.0') ? fork.label : []));
  const boxes: CentredBox[] = [...nodes, ...edges.map(({ label }) => label), ...forks];
  const faults: string[] = [];
  boxes.sort((a, b) => a.y - b.y);
  boxes.forEach((a, at) => {
    const spare = [a.x, width - a.x].map((side) => side - a.width / 2);
    if (Math.min(...spare) < -1 || a.y < 0 || a.y > height)
      faults.push(`outside: ${JSON.stringify(a)}`);
    for (let next = at + 1; next < boxes.length && boxes[next].y < a.y + 140; next++) {
      const b = boxes[next];
      if (2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * (b.y - a.y) < a.height + b.height)
        faults.push(`overlap: ${JSON.stringify([a, b])}`);
    }
  });
  const byId = new Map(nodes.map((node) => [node.id, node]));
  for (const { id, from, to, points } of edges) {
    const [top, bottom] = [byId.get(from)!, byId.get(to)!];
    const [along, across, side] =
      direction === 'down' ? ([1, 0, 'x'] as const) : ([0, 1, 'y'] as const);
    const down = points.every(
      (point, at) => at === 0 || point[along] >= points[at - 1][along] - 0.5,
    );
    const joined = points[0][across] === top[side] && points.at(-1)![across] === bottom[side];
    if (!down || !joined || !Number.isInteger(top.rank) || top.rank >= bottom.rank)
      faults.push(`edge ${id}`);
  }
  expect(faults).toEqual([]);
}
