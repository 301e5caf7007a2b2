// Chooses how much of the tree to spell out, and what to fold, so that it can be read where it is shown.
import { memoised } from '../memo.ts';
import { headingsOf, type HeadingText } from './levels.ts';
import { GRAPH_MARGIN, LEGIBLE_SCALE, type GraphOptions } from './picture.ts';
import type { RunChoices } from './runs.ts';
import type { StateSpace } from './space.ts';
import type { PathCell, TreeCells } from './tree-cells.ts';
import type { TreeDetail } from './tree-lines.ts';
import { layOutTree, type TreeLayout, type TreeLimb } from './tree-layout.ts';
import { pathsFrom, pathsThrough, rootPath, treeSizes, type TreePath } from './tree-paths.ts';

export interface PathLimb extends TreeLimb<PathCell> {
  readonly path: TreePath;
  readonly children: PathLimb[];
}

/** The share of its pane that a short tree spreads to, and the most pixels that this adds to a gap. */
const SPREAD = { share: 0.8, most: 10 };

/** A tree at one degree of detail, which can be laid out with any measurements folded. */
export class TreeDraft {
  readonly detail: TreeDetail;
  readonly headings: readonly HeadingText[];
  readonly gutter: number;
  readonly #space: StateSpace;
  readonly #cells: readonly ((path: TreePath) => PathCell[])[];

  constructor(
    space: StateSpace,
    cells: TreeCells,
    detail: TreeDetail,
    choices: Omit<RunChoices, 'parts'>,
  ) {
    this.#space = space;
    this.detail = detail;
    this.headings = headingsOf(space, cells.captions, choices.style, detail.direction);
    const thickness = detail.direction === 'down' ? 'width' : 'height';
    this.gutter = Math.max(...this.headings.map((heading) => heading[thickness]));
    this.#cells = [false, true].map((folded) =>
      memoised((path: TreePath) =>
        cells.of(path, folded, detail, { ...choices, parts: detail.parts }),
      ),
    );
  }

  /** Breadth first, so that where the budget of nodes ends it, the deepest measurements are folded. */
  layOut(isOpen: (path: TreePath) => boolean, spacing = 0): { root: PathLimb; layout: TreeLayout } {
    let room = this.#space.budget / 2;
    const limbOf = (path: TreePath): PathLimb & { open: boolean } => {
      const branches = path.segment.fork?.branches.length ?? 0;
      const open = branches > 0 && isOpen(path) && (room -= branches) + branches > 0;
      return { path, open, cells: this.#cells[Number(branches > 0 && !open)](path), children: [] };
    };
    const limbs = [limbOf(rootPath(this.#space))];
    for (const { path, open, children } of limbs) {
      for (const child of open ? pathsFrom(path).map(limbOf) : []) {
        children.push(child);
        limbs.push(child);
      }
    }
    const { direction } = this.detail;
    const least = (level: number): number =>
      this.headings[level][direction === 'down' ? 'height' : 'width'] / LEGIBLE_SCALE;
    return { root: limbs[0], layout: layOutTree(limbs[0], direction, least, spacing) };
  }

  /** The pixels to add between rows, so that a short tree uses some of the height that it has. */
  spacing(isOpen: (path: TreePath) => boolean, { viewport }: GraphOptions): number {
    if (!viewport || this.detail.direction !== 'down') return 0;
    const { along, rows } = this.layOut(isOpen).layout;
    const spare = SPREAD.share * viewport.height - along;
    return Math.max(0, Math.min(SPREAD.most, Math.floor(spare / rows.length)));
  }

  /** By what factor the tree is longer and wider than the viewport, with its text still legible. */
  excess(
    isOpen: (path: TreePath) => boolean,
    { width, height }: NonNullable<GraphOptions['viewport']>,
  ): { along: number; across: number } {
    const { along, across } = this.layOut(isOpen).layout;
    const [long, wide] = this.detail.direction === 'down' ? [height, width] : [width, height];
    const share = (size: number, pixels: number): number =>
      (size * LEGIBLE_SCALE) / Math.max(1, pixels - 2 * GRAPH_MARGIN);
    return { along: share(along, long), across: share(across, wide - this.gutter) };
  }
}

export interface TreeFit {
  readonly detail: TreeDetail;
  readonly isOpen: (path: TreePath) => boolean;
}

const SHAPES: readonly Pick<TreeDetail, 'direction' | 'narrow' | 'fitTo'>[] = [
  { direction: 'down' },
  { direction: 'down', narrow: true },
  { direction: 'right' },
];
/** No screen shows more measurements than this. */
const MOST_TRIED = 48;
/** One whole path may run this far past the pane, before its last measurements are folded. */
const OVERRUN = 1.25;

/** It takes no account of what the user has opened or folded, so that doing so moves nothing else. */
export function fitTree(
  space: StateSpace,
  options: GraphOptions,
  draftOf: (detail: TreeDetail) => TreeDraft,
): TreeFit {
  const { viewport, depth = Infinity, expanded, through } = options;
  const within = (path: TreePath): boolean => path.depth < depth;
  const chains = space.states.some(({ next }) => next?.step);
  const shapes = [...SHAPES];
  const details = (runs: boolean, values: boolean, parts: TreeDetail['parts']): TreeDetail[] =>
    shapes
      .filter(({ direction }) => direction === (options.direction ?? direction))
      .map((shape) => ({ ...shape, runs, parts, values: options.values ?? values }));
  const [fullest] = details(true, true, expanded ? 'all' : 'chains');
  let brief = details(false, false, 'none');
  if (!viewport) return { detail: options.brief ? brief[0] : fullest, isOpen: within };

  const first = (path: TreePath): boolean => path.depth === 0;
  const widthOf = memoised((detail: TreeDetail) => draftOf(detail).excess(first, viewport).across);
  if (expanded) {
    const way = through === undefined ? undefined : pathsThrough(space, through);
    const detail = widthOf(fullest) > 1 ? { ...fullest, narrow: true } : fullest;
    return { detail, isOpen: way ? (path): boolean => way.has(path) : within };
  }

  const worst = (detail: TreeDetail, isOpen: TreeFit['isOpen']): number =>
    Math.max(...Object.values(draftOf(detail).excess(isOpen, viewport)));
  if (brief.every((detail) => worst(detail, first) > 1)) {
    const pixels = viewport.width - draftOf(brief[0]).gutter - 2 * GRAPH_MARGIN;
    shapes.unshift({ direction: 'down', narrow: true, fitTo: Math.max(1, pixels / LEGIBLE_SCALE) });
    brief = details(false, false, 'none');
  }
  // Where the first measurement alone is too wide even so, the rest may be as wide.
  const across = Math.max(1, Math.min(...brief.map(widthOf)));
  const fits = (detail: TreeDetail, isOpen: TreeFit['isOpen'], along = 1): boolean => {
    // Most drafts are out as soon as their first measurement is drawn, which spares drawing the rest.
    if (size > 1 && depth > 1 && widthOf(detail) > 2 * across) return false;
    const excess = draftOf(detail).excess(isOpen, viewport);
    return excess.along <= along && excess.across <= across;
  };
  const size = treeSizes(space).get(rootPath(space).segment) ?? 0;
  const whole = (candidates: TreeDetail[], along?: number): TreeFit | undefined => {
    const detail = size <= MOST_TRIED && candidates.find((one) => fits(one, within, along));
    return detail ? { detail, isOpen: within } : undefined;
  };
  const spine = spineOf(space);
  /** One whole path if that fits, and then as much else as does. */
  const folded = (
    candidates: TreeDetail[],
    along: number,
    length = spine.length,
  ): TreeFit | undefined => {
    const fitting = candidates.flatMap((detail) => {
      const open = new Set(spine.slice(0, length));
      const isOpen = (path: TreePath): boolean => open.has(path);
      if (options.depth !== undefined || !fits(detail, isOpen, along)) return [];
      const limit = Math.max(1, draftOf(detail).excess(isOpen, viewport).along);
      const waiting = spine.slice(0, length).flatMap(pathsFrom);
      for (let at = 0; at < Math.min(waiting.length, 2 * MOST_TRIED); at++) {
        const path = waiting[at];
        if (open.has(path) || !path.segment.fork) continue;
        open.add(path);
        if (fits(detail, isOpen, limit)) waiting.push(...pathsFrom(path));
        else open.delete(path);
      }
      return { detail, isOpen, opened: open.size };
    });
    return fitting.sort((a, b) => b.opened - a.opened).at(0);
  };

  const ladder = (parts: TreeDetail['parts']): TreeDetail[] => [
    ...details(true, true, parts),
    ...details(true, false, parts),
    ...details(false, true, parts),
  ];
  // A circuit is read step by step, even if that means scrolling.
  const circuit = (along: number): TreeFit | undefined =>
    chains ? whole([...ladder('chains'), ...details(false, false, 'chains')], along) : undefined;
  let fit =
    circuit(1) ??
    (size === 0 ? { detail: fullest, isOpen: within } : undefined) ??
    whole(ladder('none')) ??
    folded(details(false, true, 'none'), 1) ??
    whole(brief) ??
    folded(brief, 1) ??
    folded(brief, OVERRUN);
  for (let length = spine.length - 1; !fit && length > 0; length--) fit = folded(brief, 1, length);
  if (fit) return fit;

  const isOpen = options.depth === undefined ? first : within;
  return { detail: brief.sort((a, b) => worst(a, isOpen) - worst(b, isOpen))[0], isOpen };
}

/** The measurements of the path on which most is left to chance, so that it shows every level. */
function spineOf(space: StateSpace): TreePath[] {
  const sizes = treeSizes(space);
  const sizeOf = ({ segment }: TreePath): number => sizes.get(segment) ?? 0;
  const spine: TreePath[] = [];
  for (let path = rootPath(space); path.segment.fork && spine.length < MOST_TRIED / 2;) {
    spine.push(path);
    path = pathsFrom(path).reduce((best, one) => (sizeOf(one) > sizeOf(best) ? one : best));
  }
  return spine;
}
