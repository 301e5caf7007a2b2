import { DEFAULT_GRAPH_NODES, type Pulse } from '../limits.ts';
import type { Program } from '../program.ts';
import { canRun, MAIN } from '../runnable.ts';
import { DEFAULT_STYLE } from '../style.ts';
import { detailOf } from './detail.ts';
import { draw } from './draw.ts';
import { growDefault, growPaths } from './grow.ts';
import { allLinks, stepLinks } from './links.ts';
import { overviewLinks } from './overview.ts';
import type { GraphOptions, Picture, StepDetail } from './picture.ts';
import { StateSpace } from './space.ts';

type Options = GraphOptions & { readonly pulse?: Pulse };

/** The Overview hides most steps inside runs, so it may take this many for each node of its budget. */
const STEPS_PER_NODE = 5;

/** The reduction graph of a definition, laid out. There is none if it is missing or has an error. */
export function drawGraph(program: Program, options: Options = {}): Picture | undefined {
  const space = spaceFor(program, options);
  if (!space) return undefined;
  const { view = 'overview', style = DEFAULT_STYLE, opened, fold = false, pinned } = options;
  const links =
    view === 'overview'
      ? overviewLinks(space, { opened: new Set(opened), pinned, notation: style.notation })
      : view === 'steps'
        ? stepLinks(space, fold, pinned)
        : allLinks(space);
  return draw(space, view, links, style);
}

/** One node of the graph that `drawGraph` gives for the same options. */
export function stepDetail(
  program: Program,
  options: Options,
  node: number,
): StepDetail | undefined {
  const space = spaceFor(program, options);
  const state = space?.states[node];
  return state && detailOf(space, state, options.style ?? DEFAULT_STYLE);
}

/** The last space that was grown, so that opening a run or selecting a node does not repeat the work. */
let last: { readonly key: string; readonly space: StateSpace } | undefined;

/** The states and moves behind a view. */
export function spaceFor(program: Program, options: Options): StateSpace | undefined {
  const { term = MAIN, view = 'overview', nodes = DEFAULT_GRAPH_NODES, pulse } = options;
  if (!canRun(program.definitions.get(term))) return undefined;
  const growth = view === 'paths' ? (options.growth ?? [{ kind: 'spread', nodes }]) : [];
  const key = JSON.stringify([term, view, nodes, growth]);

  const grown = (grow: (space: StateSpace) => void): StateSpace => {
    const space = new StateSpace(program, term, nodes);
    space.pulse = pulse;
    space.explore(() => grow(space));
    return space;
  };
  const usual = (steps?: number): StateSpace => grown((space) => growDefault(space, steps));
  if (last?.key !== key || last.space.runtime.program !== program) {
    last = undefined;
    const space =
      view === 'paths'
        ? grown((paths) => growPaths(paths, growth, (node) => usual(node).states[node]))
        : usual(view === 'steps' ? undefined : STEPS_PER_NODE * nodes);
    last = { key, space };
  }
  last.space.pulse = pulse;
  return last.space;
}
