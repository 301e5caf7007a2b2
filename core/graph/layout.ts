import {
  coordGreedy,
  coordQuad,
  decrossDfs,
  decrossTwoLayer,
  graph,
  layeringLongestPath,
  sugiyama,
  type GraphNode as DagNode,
} from 'd3-dag';

/** A node or the label of an edge. Labels are laid out as nodes are, so nothing overlaps. */
export interface Item {
  readonly width: number;
  readonly height: number;
  readonly label: boolean;
  readonly next: Item[];
  arrivals: number;
  /** Its centre, once laid out. Nodes take the even rows, and labels the odd. */
  x: number;
  y: number;
  row: number;
}

export type Point = readonly [x: number, y: number];

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** The points that the way from an item to one of its next passes between them. */
  readonly between: (from: Item, to: Item) => readonly Point[];
}

/** Items in a row with no fork or join between them. It is drawn as one straight column. */
type Column = readonly Item[];

const GAP = { across: 10, down: 14, leastBend: 4, mostBend: 120 };
/** Past these numbers of columns, a quicker and plainer method takes over. */
const MOST = { balanced: 40, decrossed: 300 };

/** Lays out what `start` leads to, from the top down. Only columns go to d3-dag, as they are few. */
export function layOut(start: Item): Layout {
  const dag = graph<Column, undefined>();
  const columns = new Map<Item, DagNode<Column, undefined>>();
  const columnAt = (head: Item): ReturnType<typeof dag.node> => {
    const items = [head];
    for (let last = head; last.next.length === 1 && last.next[0].arrivals === 1;)
      items.push((last = last.next[0]));
    return dag.node(items);
  };
  const made = new Map([[start, columnAt(start)]]);
  for (const [head, column] of made) {
    columns.set(head, column);
    // d3-dag puts the last child leftmost.
    for (const next of lastOf(column.data).next.toReversed()) {
      const child = made.get(next) ?? columnAt(next);
      made.set(next, child);
      dag.link(column, child, undefined);
    }
  }

  const tree = dag.nlinks() < dag.nnodes();
  const { width } = sugiyama()
    .layering(layeringLongestPath().topDown(true))
    .decross(tree || made.size > MOST.decrossed ? decrossDfs() : decrossTwoLayer())
    .coord(made.size > MOST.balanced ? coordGreedy() : coordQuad())
    .nodeSize(({ data }: DagNode<Column, undefined>): [number, number] => [
      data.reduce((widest, item) => Math.max(widest, item.width), 0),
      1,
    ])
    .gap([GAP.across, 0])(dag);

  const layers: DagNode<Column, undefined>[][] = [];
  for (const column of columns.values()) (layers[Math.floor(column.y)] ??= []).push(column);
  const bands = stack(layers);

  const ways = new Map<Item, Map<Item, Point[]>>();
  for (const { source, target, points } of dag.links()) {
    const way = points.flatMap(([x, y], at): Point[] => {
      const { top, bottom } = bands[Math.floor(y)];
      const both: Point[] = [
        [x, top],
        [x, bottom],
      ];
      return both.slice(at === 0 ? 1 : 0, at === points.length - 1 ? 1 : 2);
    });
    const from = lastOf(source.data);
    ways.set(from, (ways.get(from) ?? new Map<Item, Point[]>()).set(target.data[0], way));
  }
  return {
    width,
    height: bands[bands.length - 1].bottom,
    between: (from, to) => ways.get(from)?.get(to) ?? [],
  };
}

/** Gives each item its row and its place. Each layer is a band, with room under it for edges to bend. */
function stack(
  layers: readonly (readonly DagNode<Column, undefined>[])[],
): { top: number; bottom: number }[] {
  let [row, y] = [0, 0];
  return layers.map((columns) => {
    const heights: number[] = [];
    let bend = 0;
    for (const column of columns) {
      const skipped = Number(column.data[0].label) === row % 2 ? 0 : 1;
      column.data.forEach((item, at) => {
        item.row = row + skipped + at;
        heights[skipped + at] = Math.max(heights[skipped + at] ?? 0, item.height);
      });
      for (const child of column.children()) bend = Math.max(bend, Math.abs(child.x - column.x));
    }
    const top = y;
    const tops = Array.from(heights, (height?: number) => {
      const own = y;
      if (height !== undefined) y += height + GAP.down;
      return own;
    });
    for (const column of columns) {
      for (const item of column.data)
        [item.x, item.y] = [column.x, tops[item.row - row] + item.height / 2];
    }
    const bottom = y - GAP.down;
    row += heights.length;
    y += Math.min(GAP.mostBend, GAP.leastBend + bend / 14);
    return { top, bottom };
  });
}

function lastOf(column: Column): Item {
  return column[column.length - 1];
}
