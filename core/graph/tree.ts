// The Overview: a tree of probabilities, with one level for each measurement.
import { formatProbability } from '../numbers/format.ts';
import type { Style } from '../style.ts';
import { kindOf } from './captions.ts';
import type { PathHistory } from './histories.ts';
import type { GraphEdge, GraphNode, GraphOptions, Picture } from './picture.ts';
import { outcomeKey } from './results.ts';
import type { RunChoices } from './runs.ts';
import type { StateSpace } from './space.ts';
import { TreeCells, type LabelCell, type PathCell } from './tree-cells.ts';
import type { TreeDetail } from './tree-lines.ts';
import { fitTree, TreeDraft, type PathLimb, type TreeFit } from './tree-fit.ts';
import { pathsTo } from './tree-paths.ts';

/** A limb that waits to be drawn, under the node that measures. */
interface Pending {
  readonly limb: PathLimb;
  readonly history: PathHistory | undefined;
  readonly above?: { readonly node: GraphNode; readonly row: number; readonly index: number };
}

type FittedTree = TreeFit & { readonly cells: TreeCells; readonly spacing: number };

const lastFits = new WeakMap<StateSpace, FittedTree & { key: string }>();

/** Fitting tries many drafts, so it is done again only when what it depends on has changed. */
function fitted(space: StateSpace, options: GraphOptions & { readonly style: Style }): FittedTree {
  const { style, viewport, direction, values, depth, brief, expanded, through } = options;
  const key = JSON.stringify([style, viewport, direction, values, depth, brief, expanded, through]);
  const last = lastFits.get(space);
  if (last?.key === key) return last;

  const cells = new TreeCells(space, style, viewport?.width);
  const drafts = new Map<string, TreeDraft>();
  const untouched = { style, opened: new Set<string>(), pinned: undefined };
  const draftOf = (detail: TreeDetail): TreeDraft => {
    const draft =
      drafts.get(JSON.stringify(detail)) ?? new TreeDraft(space, cells, detail, untouched);
    drafts.set(JSON.stringify(detail), draft);
    return draft;
  };
  const { detail, isOpen } = fitTree(space, options, draftOf);
  const fit = { detail, isOpen, key, cells, spacing: draftOf(detail).spacing(isOpen, options) };
  lastFits.set(space, fit);
  return fit;
}

/** `start` is the first history of the conditions, if there are any. */
export function drawTree(
  space: StateSpace,
  options: GraphOptions & { readonly style: Style },
  choices: Omit<RunChoices, 'parts'>,
  start: PathHistory | undefined,
): Picture {
  const { style } = options;
  const { cells, detail, isOpen, spacing } = fitted(space, options);
  const folds = new Map(options.folds);
  const draft = new TreeDraft(space, cells, detail, choices);
  const way = pathsTo(space, options.reveal ?? '');
  const { root, layout } = draft.layOut(
    (path) => !(folds.get(path.branch) ?? !(way.has(path) || isOpen(path))),
    spacing,
  );

  const down = detail.direction === 'down';
  const at = (along: number, across: number): [x: number, y: number] =>
    down ? [rounded(across), rounded(along)] : [rounded(along), rounded(across)];
  const lengthOf = ({ width, height }: Pick<PathCell, 'width' | 'height'>): number =>
    down ? height : width;
  const nodeRows = new Set<number>();
  const runtime = space.sideRuntime();
  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  const drawn = new Set<number>();
  let fresh = space.states.length;

  const pending: Pending[] = [{ limb: root, history: start }];
  for (const { limb, history, above } of pending) {
    const { path } = limb;
    const middle = layout.middles.get(limb) ?? 0;
    const excluded = history && !history.possible ? true : undefined;
    const centreOf = (cell: PathCell): { x: number; y: number } => {
      const [x, y] = at(layout.rows[layout.rowOf(cell)].from + lengthOf(cell) / 2, middle);
      return { x, y };
    };
    let before = above;
    let label: LabelCell | undefined;
    for (const cell of limb.cells) {
      if (cell.label) {
        label = cell;
        continue;
      }
      const { state, lines, redex, facts, width, height } = cell;
      const row = layout.rowOf(cell);
      const node: GraphNode = {
        ...{ id: drawn.has(state.id) ? fresh++ : state.id, reduct: state.id },
        ...{ kind: kindOf(state), title: cells.captions.title(state, label?.link), lines, redex },
        ...{ probability: path.reach, probabilityText: formatProbability(path.reach, style) },
        ...{ open: state.next !== undefined && state.moves.length === 0, critical: false },
        outcome: state.next ? undefined : outcomeKey(state.term, runtime),
        ...{
          sources:
            (kindOf(state) !== 'measurement' && label?.link.sources) ||
            cells.captions.sources(state),
          excluded,
          inTree: facts,
        },
        ...{ ...centreOf(cell), width, height, rank: row },
      };
      drawn.add(state.id);
      nodeRows.add(row);
      nodes.push(node);
      if (before && label) {
        const from = before.node;
        const [side, { from: begins, to: ends }] = [
          down ? from.x : from.y,
          layout.rows[before.row],
        ];
        const bend = [at(ends, side), at(layout.rows[layout.rowOf(label)].from, middle)];
        edges.push({
          ...cells.captions.edge(label.link, from.probability),
          ...{ id: `${from.id}.0.${before.index}`, from: from.id, to: node.id, excluded },
          label: { ...label.wording, ...centreOf(label) },
          values: before === above ? cells.resultOf(path) : undefined,
          points: [
            at(begins + lengthOf(from), side),
            ...(before === above ? bend : []),
            at(layout.rows[row].from, middle),
          ],
        });
      }
      before = { node, row, index: 0 };
    }
    limb.children.forEach((child, index) =>
      pending.push({
        limb: child,
        history: history?.next[index],
        above: before && { ...before, index },
      }),
    );
  }

  const ranks = new Map([...nodeRows].sort((a, b) => a - b).map((row, rank) => [row, rank]));
  const rowsOf = new Map(nodes.map(({ id, rank }) => [id, rank]));
  const [width, height] = at(layout.along, layout.across);
  return {
    ...{ view: 'overview', direction: detail.direction, listsValues: detail.values },
    levels: Array.from(layout.bands, ([level, band]) => {
      const { title, lines, sources } = draft.headings[level];
      return { title, lines, sources, ...band };
    }),
    gutter: draft.gutter,
    nodes: nodes
      .map((node) => ({ ...node, rank: ranks.get(node.rank) ?? 0 }))
      .sort((a, b) => a.rank - b.rank || (down ? a.x - b.x : a.y - b.y)),
    edges: edges.sort((a, b) => (rowsOf.get(a.from) ?? 0) - (rowsOf.get(b.from) ?? 0)),
    ...{ width, height, stop: space.stop, criticalPairs: [], uncompared: false },
    steps: edges.reduce((sum, { steps }) => sum + steps, 0),
  };
}

function rounded(pixels: number): number {
  return Math.round(2 * pixels) / 2;
}
