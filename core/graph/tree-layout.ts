// Lays out a tree in rows that run across all its branches. "Along" is the direction in which it grows.
import type { GraphDirection } from './picture.ts';

export interface TreeCell {
  readonly width: number;
  readonly height: number;
  readonly label: boolean;
  /** Its level, and its place within that level. Along any path the pair grows. */
  readonly level: number;
  readonly place: number;
}

/** Cells in a straight line, from a branch to the next measurement or the end. */
export interface TreeLimb<Cell extends TreeCell = TreeCell> {
  readonly cells: readonly Cell[];
  readonly children: readonly TreeLimb<Cell>[];
}

export interface TreeLayout {
  readonly along: number;
  readonly across: number;
  readonly rowOf: (cell: TreeCell) => number;
  /** Where each row begins, and where its largest cell ends. */
  readonly rows: readonly { readonly from: number; readonly to: number }[];
  /** By level, for those that have a cell. */
  readonly bands: ReadonlyMap<number, { readonly from: number; readonly to: number }>;
  /** The line on which each limb is centred. */
  readonly middles: ReadonlyMap<TreeLimb, number>;
}

/** In pixels. An edge that passes a row keeps a `lane` free there. */
const GAPS = {
  down: { across: 6, lane: 6, line: 7, tight: 2, bend: 8, mostBend: 90, slope: 14 },
  right: { across: 5, lane: 4, line: 12, tight: 6, bend: 16, mostBend: 120, slope: 9 },
};

/** How far a subtree reaches on each side of its middle, in each row from its first. */
interface Contour {
  readonly before: number[];
  readonly after: number[];
}

/** `least` gives the length that the heading of a level needs. `spacing` widens each gap between rows. */
export function layOutTree(
  root: TreeLimb,
  direction: GraphDirection,
  least: (level: number) => number,
  spacing = 0,
): TreeLayout {
  const gaps = GAPS[direction];
  const [along, across] =
    direction === 'down' ? (['height', 'width'] as const) : (['width', 'height'] as const);
  const limbs = [root];
  for (const limb of limbs) for (const child of limb.children) limbs.push(child);

  const counts: number[] = [];
  for (const { cells } of limbs)
    for (const { level, place } of cells) counts[level] = Math.max(counts[level] ?? 0, place + 1);
  let total = 0;
  const firstRows = Array.from(counts, (count?: number) => (total += count ?? 0) - (count ?? 0));
  const rowOf = ({ level, place }: TreeCell): number => firstRows[level] + place;

  const lengths = new Float64Array(total);
  /** The gap before each row. */
  const leads = new Float64Array(total);
  const shifts = new Map<TreeLimb, number>();
  const contours = new Map<TreeLimb, Contour>();
  for (const limb of limbs.toReversed()) {
    const first = rowOf(limb.cells[0]);
    const own = Array<number>(rowOf(limb.cells[limb.cells.length - 1]) - first + 1);
    own.fill(gaps.lane / 2);
    limb.cells.forEach((cell, at) => {
      const row = rowOf(cell);
      own[row - first] = cell[across] / 2;
      lengths[row] = Math.max(lengths[row], cell[along]);
      // What a branch found reads as one thing with the node that it leads to.
      const close = at === 1 && limb !== root;
      leads[row] = Math.max(leads[row], close ? gaps.tight : gaps.line);
    });

    const below: Contour = { before: [], after: [] };
    const offsets = limb.children.map((child) =>
      beside(below, contours.get(child) as Contour, gaps.across),
    );
    const middle = (offsets[0] + offsets[offsets.length - 1]) / 2;
    limb.children.forEach((child, at) => {
      contours.delete(child);
      shifts.set(child, offsets[at] - middle);
      const bend = Math.min(gaps.mostBend, gaps.bend + Math.abs(offsets[at] - middle) / gaps.slope);
      leads[first + own.length] = Math.max(leads[first + own.length], bend);
    });
    contours.set(limb, {
      before: [...own.map((half) => -half), ...below.before.map((edge) => edge - middle)],
      after: [...own, ...below.after.map((edge) => edge - middle)],
    });
  }

  const { before, after } = contours.get(root) as Contour;
  const origin = -before.reduce((a, b) => Math.min(a, b));
  const middles = new Map([[root, origin]]);
  for (const limb of limbs) {
    for (const child of limb.children)
      middles.set(child, (middles.get(limb) ?? 0) + (shifts.get(child) ?? 0));
  }

  const rows: { from: number; to: number }[] = [];
  const bands = new Map<number, { from: number; to: number }>();
  let [end, free] = [0, 0];
  counts.forEach((count, level) => {
    for (let row = firstRows[level]; row < firstRows[level] + count; row++) {
      const from = row === 0 ? 0 : Math.round(Math.max(free, end + leads[row] + spacing));
      rows.push({ from, to: (end = from + lengths[row]) });
    }
    const { from } = rows[firstRows[level]];
    free = Math.max(end, from + least(level));
    bands.set(level, { from, to: free });
  });
  const width = origin + after.reduce((a, b) => Math.max(a, b));
  return { along: Math.ceil(free), across: Math.ceil(width), rowOf, rows, bands, middles };
}

/** Adds a subtree to the contour of its earlier siblings, as near as it can stand, and says where. */
function beside(siblings: Contour, { before, after }: Contour, gap: number): number {
  let offset = siblings.after.length > 0 ? -Infinity : 0;
  for (let row = 0; row < Math.min(before.length, siblings.after.length); row++)
    offset = Math.max(offset, siblings.after[row] + gap - before[row]);
  before.forEach((edge, row) => {
    siblings.before[row] ??= edge + offset;
    siblings.after[row] = after[row] + offset;
  });
  return offset;
}
