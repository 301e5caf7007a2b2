import { flextree } from 'd3-flextree';
import type { Box, Point } from '../drawing/plane.ts';
import { TEXT_SIZE, textWidth } from '../drawing/text-width.ts';
import type { Term } from '../syntax/ast.ts';
import type { Path } from '../syntax/walk.ts';
import { slotPath } from '../edit/slots.ts';
import { outline, type OutlineOptions, type TreeNode } from './outline.ts';

export interface Tree {
  /** In reading order. The root is first, and its centre is the origin. */
  readonly nodes: readonly TreeNode[];
  readonly bounds: Box;
}

/** In pixels. */
export const METRICS = { font: TEXT_SIZE, edgeFont: 12, height: 28, padding: 10, gap: 22 };
const LEAST_WIDTH = { any: 32, hole: 46 };
/** The room between two rows, by the most that an edge there needs. */
const DROP = { straight: 11, fork: 19, labelled: 30 };

const RAIL = 8;
const CENTRED_STEPS = 5;

/** Lays a term out from the top down. It needs no DOM: widths are reckoned from the characters. */
export function layoutTree(term: Term, options: OutlineOptions): Tree {
  const root = outline(term, options);
  const drops: number[] = [];
  for (const node of subtree(root)) {
    const least = node.role === 'hole' ? LEAST_WIDTH.hole : LEAST_WIDTH.any;
    node.width = Math.max(least, textWidth(node.text + (node.type ?? '')) + 2 * METRICS.padding);
    drops[node.depth] = Math.max(drops[node.depth] ?? 0, dropUnder(node));
  }
  const layout = flextree<TreeNode>({
    children: (node) => node.children,
    nodeSize: ({ data: { width, edge, depth } }) => [
      Math.max(width, edge ? textWidth(edge.text, METRICS.edgeFont) : 0),
      METRICS.height + drops[depth],
    ],
    spacing: (a, b) => (a.parent === b.parent ? METRICS.gap : 1.5 * METRICS.gap),
  });
  const nodes: TreeNode[] = [];
  layout(layout.hierarchy(root)).eachBefore(({ data, x, y }) => {
    nodes.push(Object.assign(data, { x, y }));
  });
  startInSight(root);
  return { nodes, bounds: boundsOf(nodes) };
}

/** A long chain at the top hangs from its first steps, which are then in sight with the root. */
function startInSight(root: TreeNode): void {
  let top = root;
  while (top.term.kind !== 'chain' && top.children.length === 1) top = top.children[0];
  if (top.term.kind !== 'chain' || top.children.length <= CENTRED_STEPS + 1) return;
  const shift = top.x - top.children[1].x;
  for (const node of subtree(top).slice(1)) node.x += shift;
}

function dropUnder({ children }: TreeNode): number {
  if (children.some(({ edge }) => edge)) return DROP.labelled;
  return children.length > 1 ? DROP.fork : DROP.straight;
}

export function boundsOf(nodes: readonly TreeNode[]): Box {
  const half = METRICS.height / 2;
  return nodes.reduce(
    (box, { x, y, width }) => ({
      left: Math.min(box.left, x - width / 2),
      top: Math.min(box.top, y - half),
      right: Math.max(box.right, x + width / 2),
      bottom: Math.max(box.bottom, y + half),
    }),
    { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity },
  );
}

/** The SVG path of the edge to a node, which with its parent may be on its way to its place. */
export function edgePath(
  node: TreeNode,
  { x, y }: Point = node,
  parent: Point = node.parent ?? node,
): string {
  const [top, bottom] = [parent.y + METRICS.height / 2, y - METRICS.height / 2];
  // A fan of curves to many steps would cross their labels, so they hang from one rail.
  if (node.parent?.term.kind === 'chain') return `M${parent.x},${top}v${RAIL}H${x}V${bottom}`;
  const middle = (top + bottom) / 2;
  return `M${parent.x},${top}C${parent.x},${middle} ${x},${middle} ${x},${bottom}`;
}

/** `root` and all that is drawn under it. */
export function subtree(root: TreeNode): TreeNode[] {
  const nodes = [root];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return nodes;
}

/** The node that shows the part at `path`, or the one that it is folded into, in a tree of ladders. */
export function nodeAt({ nodes }: Tree, path: Path): TreeNode {
  let node = nodes[0];
  for (let at = 0; ;) {
    const { term } = node;
    const next = node.children.find(
      ({ index, elided }) =>
        !elided && slotPath(term, index).every((step, offset) => step === path[at + offset]),
    );
    if (!next) return node;
    at += slotPath(term, next.index).length;
    node = next;
  }
}
