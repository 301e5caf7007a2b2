import {
  coordCenter,
  coordGreedy,
  coordQuad,
  decrossDfs,
  decrossTwoLayer,
  graph,
  layeringLongestPath,
  sugiyama,
  type Coord,
  type GraphNode as DagNode,
} from 'd3-dag';

/** What is to be placed: something of a width, which lies above its children. */
export interface LayerBlock {
  readonly width: number;
  readonly children: LayerBlock[];
  /** Its centre and its layer, once placed. */
  x: number;
  layer: number;
  /** For each child, where the way there crosses the layers in between. It may leave them out. */
  readonly crossings: Map<LayerBlock, readonly number[]>;
}

const GAP = 10;
/** Past these numbers of blocks, a quicker and plainer method takes over. */
const MOST = { balanced: 60, decrossed: 300, routed: 800 };
/** In pixels. In a wider graph, the edges between packed layers would run nearly flat. */
const WIDEST_PACKED = 5000;

/**
 * Places blocks in layers, from `x = 0` on. The first is the root. A graph wider than `wide` has
 * each layer packed around the middle, or its first branches would start out of sight.
 */
export function placeInLayers(blocks: readonly LayerBlock[], wide: number): void {
  const tree = blocks.reduce((links, { children }) => links + children.length, 0) < blocks.length;
  if (!tree && blocks.length > MOST.routed) return placeUnderParents(blocks);

  const dag = graph<LayerBlock, undefined>();
  const nodes = new Map(blocks.map((block) => [block, dag.node(block)]));
  for (const [{ children }, node] of nodes) {
    // d3-dag puts the last child leftmost.
    for (const child of children.toReversed()) dag.link(node, nodes.get(child) ?? node, undefined);
  }
  const plain = tree || blocks.length > MOST.decrossed;
  const spread = blocks.length > MOST.balanced ? coordGreedy() : coordQuad();
  const coord: Coord<LayerBlock, undefined> = (layers, separation) => {
    const width = coordCenter()(layers, separation);
    return width > wide && width < WIDEST_PACKED ? width : spread(layers, separation);
  };
  sugiyama()
    .layering(layeringLongestPath().topDown(true))
    .decross(plain ? decrossDfs() : decrossTwoLayer().inits([decrossDfs()]))
    .coord(coord)
    .nodeSize(({ data }: DagNode<LayerBlock, undefined>): [number, number] => [data.width, 1])
    .gap([GAP, 0])(dag);

  for (const [block, { x, y }] of nodes) [block.x, block.layer] = [x, Math.floor(y)];
  for (const { source, target, points } of dag.links()) {
    const crossings = points.slice(1, -1).map(([x]) => x);
    source.data.crossings.set(target.data, crossings);
  }
}

/**
 * One pass for a large lattice, on which d3-dag takes seconds to keep a lane free for each long edge.
 * Each layer is packed around the middle, in the order of its blocks' parents.
 */
function placeUnderParents(blocks: readonly LayerBlock[]): void {
  const parents = new Map(blocks.map((block) => [block, { all: 0, placed: 0, sum: 0 }]));
  const above = (block: LayerBlock): { all: number; placed: number; sum: number } =>
    parents.get(block) ?? { all: 0, placed: 0, sum: 0 };
  for (const { children } of blocks) for (const child of children) above(child).all++;

  let widest = 0;
  for (let [row, layer] = [blocks.slice(0, 1), 0]; row.length > 0; layer++) {
    const width = row.reduce((sum, block) => sum + block.width + GAP, -GAP);
    const ready: LayerBlock[] = [];
    let left = -width / 2;
    for (const block of row) {
      [block.x, block.layer] = [left + block.width / 2, layer];
      left += block.width + GAP;
      for (const child of block.children) {
        const own = above(child);
        own.sum += block.x / own.all;
        if (++own.placed === own.all) ready.push(child);
      }
    }
    widest = Math.max(widest, width);
    row = ready.sort((a, b) => above(a).sum - above(b).sum);
  }
  for (const block of blocks) block.x += widest / 2;
}
