import { memoised } from '../memo.ts';
import { formatProbability } from '../numbers/format.ts';
import type { Style } from '../style.ts';
import {
  Captions,
  edgeKind,
  forkLabel,
  kindOf,
  nodeSize,
  THICKNESS,
  type LabelText,
} from './captions.ts';
import { layOut, type LayoutItem, type Waypoint } from './layout.ts';
import type { Link } from './links.ts';
import { compareOrders, criticalPairsOf } from './critical-pairs.ts';
import type { EdgeLabel, GraphEdge, GraphNode, Picture, View } from './picture.ts';
import { reachOf } from './reach.ts';
import { outcomeKey } from './results.ts';
import { redexesOf, type Move, type Reduct, type StateSpace, type Transition } from './space.ts';
import { textOf, type TextLimit, type NodeFocus } from './node-text.ts';

/** A label that stands beside its edge needs no stretch of the edge above and below it. */
const BESIDE_HEIGHT = 6;

/** In pixels, past which the layers are packed. That bends the long edges of a lattice, so it waits longer. */
const WIDE: Readonly<Record<View, number>> = { overview: 900, steps: 900, paths: 1500 };

interface Tag {
  readonly wording: LabelText;
  readonly item: LayoutItem;
  /** How far to the right of its edge it stands. */
  readonly shift: number;
}

type Unplaced<Part> = Omit<Part, 'x' | 'y' | 'rank'>;

/** What can still happen under the conditions. */
export type PossibleParts = ReadonlySet<Reduct | Transition>;

export function emptyPicture({ stop }: StateSpace, view: View): Picture {
  return {
    ...{ view, stop, direction: 'down', levels: [], gutter: 0, nodes: [], edges: [] },
    ...{ width: 0, height: 0, steps: 0, criticalPairs: [], uncompared: false },
  };
}

/** Labels and lays out the states that `links` join, each of them once. */
export function draw(
  space: StateSpace,
  view: View,
  links: readonly Link[],
  style: Style,
  possible: PossibleParts | undefined,
): Picture {
  const { states } = space;
  const paths = view === 'paths';
  const captions = new Captions(space, style, !paths);
  const excluded = (part: Reduct | Transition): true | undefined =>
    possible && !possible.has(part) ? true : undefined;

  const runtime = space.sideRuntime();
  const reach = reachOf(space, runtime.meter);
  const comparison = paths ? compareOrders(space) : undefined;
  const arrivals = new Map<Reduct, Link | undefined>([[states[0], undefined]]);
  for (const link of links) if (!arrivals.has(link.to)) arrivals.set(link.to, link);
  const leaving = new Map(links.map((link) => [link.move.from, link]));
  const columns = arrivals.size - leaving.size;

  const limitAt = ({ id }: Reduct): TextLimit =>
    limitFor(view, reach[id] > 1 - 1e-9 ? 1 : Math.max(columns, Math.round(1 / reach[id]), 2));

  const describe = (state: Reduct, arrival: Link | undefined): Unplaced<GraphNode> => {
    const { id, term, next, moves } = state;
    const kind = kindOf(state);
    const certain = reach[id] > 1 - 1e-9;
    const critical = comparison?.parted.has(state) ?? false;
    const title = critical ? 'orders part' : captions.title(state, arrival);
    const departure = leaving.get(state);
    const stepwise = view !== 'overview' && departure?.run === undefined;
    const about = stepwise ? 'redex' : focusOf(kind, arrival, departure);
    const { lines, redex } = textOf(state, about, limitAt(state), space.runtime, style);
    const bound = comparison?.parted.size && !certain ? '≤ ' : '';
    const probabilityText = bound + formatProbability(reach[id], style);
    const redexes = paths
      ? redexesOf(state, space.runtime, moves.length + 1).length
      : Number(!!next);
    runtime.meter.work(16);
    return {
      id,
      reduct: id,
      kind,
      title,
      lines,
      redex,
      probability: reach[id],
      probabilityText,
      open: moves.length < redexes,
      critical,
      outcome: next ? undefined : outcomeKey(term, runtime),
      sources: captions.sources(state),
      excluded: excluded(state),
      ...nodeSize(lines, title, probabilityText),
    };
  };

  const nodes = Array.from(arrivals, ([state, arrival]) => describe(state, arrival));
  const items = new Map(nodes.map((node) => [node.id, itemFor(node, false)]));
  const itemOf = ({ id }: Reduct): LayoutItem => items.get(id) as LayoutItem;
  const tagAfter = (before: LayoutItem, wording: LabelText, beside = false): Tag => {
    const shift = beside ? wording.width / 2 + THICKNESS.full / 2 : 0;
    const height = beside ? BESIDE_HEIGHT : wording.height;
    const item = itemFor({ width: wording.width + 2 * shift, height }, true);
    join(before, item);
    return { wording, item, shift };
  };
  const forkOf = memoised((move: Move) =>
    move.from.moves.length > 1 && move.arrows.length > 1
      ? tagAfter(itemOf(move.from), forkLabel(move))
      : undefined,
  );
  const labelled = links.map((link) => {
    const fork = forkOf(link.move);
    const plain = edgeKind(link) === 'step' && link.move.from.moves.length === 1;
    const label = captions.label(link, limitAt(link.move.from));
    const tag = tagAfter(fork?.item ?? itemOf(link.move.from), label, plain);
    join(tag.item, itemOf(link.to));
    return { link, tag, fork };
  });
  const { width, height, between } = layOut(itemOf(states[0]), WIDE[view]);

  const edges = labelled
    .sort((a, b) => itemOf(a.link.move.from).row - itemOf(b.link.move.from).row)
    .map(({ link, tag, fork }): GraphEdge => {
      const { move, arrow } = link;
      const [from, to] = [itemOf(move.from), itemOf(link.to)];
      const stem: Waypoint[] = [[from.x, from.y + from.height / 2]];
      if (fork) stem.push(...between(from, fork.item), [fork.item.x, fork.item.y]);
      const points: Waypoint[] = [
        ...stem,
        ...between(fork?.item ?? from, tag.item),
        ...between(tag.item, to),
        [to.x, to.y - to.height / 2],
      ];
      return {
        id: `${move.from.id}.${move.redex}.${move.arrows.indexOf(arrow)}`,
        from: move.from.id,
        to: link.to.id,
        ...captions.edge(link, reach[move.from.id]),
        excluded: excluded(move.arrows.length > 1 ? arrow : move.from),
        label: placed(tag),
        fork: fork && { label: placed(fork), points: stem.length },
        points: points.map(([x, y]) => [rounded(x), rounded(y)]),
      };
    });

  return {
    ...emptyPicture(space, view),
    nodes: nodes
      .map((node) => {
        const item = itemOf(states[node.id]);
        return { ...node, ...centreOf(item), rank: item.row / 2 };
      })
      .sort((a, b) => a.rank - b.rank || a.x - b.x),
    edges,
    trailEnd: space.trailEnd?.id,
    width: Math.ceil(width),
    height: Math.ceil(height),
    steps: links.reduce((sum, { steps }) => sum + steps, 0),
    criticalPairs: paths ? criticalPairsOf(space, style) : [],
    uncompared: comparison?.uncompared ?? false,
  };
}

/** In the Overview, what stands beside a run or a measurement shows the state there. */
function focusOf(kind: GraphNode['kind'], arrival?: Link, departure?: Link): NodeFocus {
  if (kind === 'measurement') return 'measured';
  const landmark = arrival?.after !== undefined || (arrival && edgeKind(arrival) === 'branch');
  return landmark || (departure?.run !== undefined && arrival?.steps !== 1) ? 'state' : 'redex';
}

/** The more columns stand side by side, the narrower they are, so that an Overview fits a small pane. */
function limitFor(view: View, columns: number): TextLimit {
  if (view === 'paths') return { width: 190, lines: 2 };
  if (view === 'steps') return { width: columns > 1 ? 250 : 400, lines: 2 };
  return columns > 2 ? { width: 128, lines: 3 } : { width: 480 / columns, lines: 2 };
}

function itemFor(
  { width, height }: Pick<LayoutItem, 'width' | 'height'>,
  label: boolean,
): LayoutItem {
  return { width, height, label, next: [], arrivals: 0, x: 0, y: 0, row: 0 };
}

function join(from: LayoutItem, to: LayoutItem): void {
  from.next.push(to);
  to.arrivals++;
}

function placed({ wording, item, shift }: Tag): EdgeLabel {
  return { ...wording, x: rounded(item.x + shift), y: rounded(item.y) };
}

function centreOf({ x, y }: LayoutItem): { x: number; y: number } {
  return { x: rounded(x), y: rounded(y) };
}

function rounded(pixels: number): number {
  return Math.round(2 * pixels) / 2;
}
