import { placeInLayers, type LayerBlock } from './layers.ts';

/** A node or the label of an edge. Labels are laid out as nodes are, so nothing overlaps. */
export interface LayoutItem {
  readonly width: number;
  readonly height: number;
  readonly label: boolean;
  readonly next: LayoutItem[];
  arrivals: number;
  /** Its centre, once laid out. Nodes take the even rows, and labels the odd. */
  x: number;
  y: number;
  row: number;
}

export type Waypoint = readonly [x: number, y: number];

export interface GraphLayout {
  readonly width: number;
  readonly height: number;
  /** The points that the way from an item to one of its next passes between them. */
  readonly between: (from: LayoutItem, to: LayoutItem) => readonly Waypoint[];
}

/** Items in a row with no fork or join between them. It is drawn straight down. */
interface Column extends LayerBlock {
  readonly items: readonly LayoutItem[];
}

/** The stretch of the height that one layer of columns takes. */
interface Band {
  readonly top: number;
  readonly bottom: number;
}

/** In pixels. The first node's title stands out above it, into `top`. */
const GAP = { top: 8, down: 14, leastBend: 4, mostBend: 120 };

/** Lays out what `start` leads to, from the top down. Only columns need placing, and they are few. */
export function layOut(start: LayoutItem, wide: number): GraphLayout {
  const byHead = new Map([[start, columnFrom(start)]]);
  const byFoot = new Map<LayoutItem, Column>();
  for (const column of byHead.values()) {
    const foot = column.items[column.items.length - 1];
    byFoot.set(foot, column);
    for (const head of foot.next) {
      const child = byHead.get(head) ?? columnFrom(head);
      byHead.set(head, child);
      column.children.push(child);
    }
  }
  const columns = [...byHead.values()];
  placeInLayers(columns, wide);
  const layers: Column[][] = [];
  for (const column of columns) (layers[column.layer] ??= []).push(column);
  const bands = stack(layers);

  return {
    width: columns.reduce((right, { x, width }) => Math.max(right, x + width / 2), 0),
    height: bands[bands.length - 1].bottom,
    between: (foot, head) => {
      const [from, to] = [byFoot.get(foot), byHead.get(head)];
      if (!from || !to) return [];
      const crossings = (from.crossings.get(to) ?? []).flatMap((x, at): Waypoint[] => [
        [x, bands[from.layer + 1 + at].top],
        [x, bands[from.layer + 1 + at].bottom],
      ]);
      return [[from.x, bands[from.layer].bottom], ...crossings, [to.x, bands[to.layer].top]];
    },
  };
}

function columnFrom(head: LayoutItem): Column {
  const items = [head];
  for (let last = head; last.next.length === 1 && last.next[0].arrivals === 1;)
    items.push((last = last.next[0]));
  const width = items.reduce((widest, item) => Math.max(widest, item.width), 0);
  return { items, width, children: [], crossings: new Map(), x: 0, layer: 0 };
}

/** Gives each item its row and its place. Under each layer there is room for edges to bend. */
function stack(layers: readonly (readonly Column[])[]): Band[] {
  let [row, y] = [0, GAP.top];
  return layers.map((columns) => {
    const heights: number[] = [];
    let bend = 0;
    for (const { items, children, x } of columns) {
      const skipped = Number(items[0].label) === row % 2 ? 0 : 1;
      items.forEach((item, at) => {
        item.row = row + skipped + at;
        heights[skipped + at] = Math.max(heights[skipped + at] ?? 0, item.height);
      });
      for (const child of children) bend = Math.max(bend, Math.abs(child.x - x));
    }
    const top = y;
    const tops = Array.from(heights, (height?: number) => {
      const own = y;
      if (height !== undefined) y += height + GAP.down;
      return own;
    });
    for (const { items, x } of columns)
      for (const item of items) [item.x, item.y] = [x, tops[item.row - row] + item.height / 2];
    const bottom = y - GAP.down;
    row += heights.length;
    y += Math.min(GAP.mostBend, GAP.leastBend + bend / 14);
    return { top, bottom };
  });
}
