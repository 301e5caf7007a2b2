import { DEFAULT_GRAPH_NODES, type Pulse } from '../limits.ts';
import type { Program } from '../program.ts';
import { canRun, MAIN } from '../runnable.ts';
import { DEFAULT_STYLE, type Style } from '../style.ts';
import { detailOf } from './detail.ts';
import { draw, emptyPicture, type PossibleParts } from './draw.ts';
import { growDefault, growPaths } from './grow.ts';
import { QuestionError, RunQuestion, type PathHistory } from './histories.ts';
import { allLinks } from './links.ts';
import type { GraphOptions, PathCondition, Picture, StepDetail } from './picture.ts';
import { withinBudget } from './results.ts';
import { mergedLinks, stepLinks } from './runs.ts';
import { StateSpace, type Reduct, type Transition } from './space.ts';
import { drawTree } from './tree.ts';

type Options = GraphOptions & { readonly pulse?: Pulse };

/** The Overview hides most steps inside runs, so it may take this many for each node of its budget. */
const STEPS_PER_NODE = 5;

/** The reduction graph of a definition, laid out. There is none if it is missing or has an error. */
export function drawGraph(program: Program, options: Options = {}): Picture | undefined {
  if ((options.view ?? 'overview') === 'overview') kept.delete(false);
  const space = spaceFor(program, options);
  if (!space) return undefined;
  const { view = 'overview', style = DEFAULT_STYLE, fold = false, pinned, given = [] } = options;
  if (space.states.length === 0) return emptyPicture(space, view);
  if (view === 'paths') return draw(space, view, allLinks(space), style, undefined);

  const choices = { opened: new Set(options.opened), pinned, style, parts: 'chains' } as const;
  const histories = historiesUnder(space, given, style);
  if (view === 'overview' && !options.merged)
    return drawTree(space, { ...options, style }, choices, histories?.[0]);
  const links = view === 'steps' ? stepLinks(space, fold, choices) : mergedLinks(space, choices);
  return draw(space, view, links, style, histories && possibleIn(histories));
}

/** A condition that cannot be asked excludes nothing. `jointReport` says what is wrong with it. */
function historiesUnder(
  space: StateSpace,
  given: readonly PathCondition[],
  style: Style,
): readonly PathHistory[] | undefined {
  if (given.length === 0) return undefined;
  try {
    return withinBudget(() => new RunQuestion(space, [], given, style).histories);
  } catch (thrown) {
    if (thrown instanceof QuestionError) return undefined;
    throw thrown;
  }
}

function possibleIn(histories: readonly PathHistory[]): PossibleParts {
  const parts = new Set<Reduct | Transition>();
  for (const { segment, next } of histories.filter(({ possible }) => possible)) {
    for (const state of segment.states) parts.add(state);
    segment.fork?.branches.forEach(({ arrow }, at) => next[at].possible && parts.add(arrow));
  }
  return parts;
}

/** One term, by its `reduct`, of the graph that `drawGraph` gives for the same options. */
export function stepDetail(
  program: Program,
  options: Options,
  node: number,
): StepDetail | undefined {
  const space = spaceFor(program, options);
  const state = space?.states[node];
  return state && detailOf(space, state, options.style ?? DEFAULT_STYLE);
}

/**
 * The spaces that were last grown, so that opening a run or selecting a node does not repeat the
 * work. Questions are answered in that of the Overview, so it is kept beside that of another view.
 */
const kept = new Map<boolean, { readonly key: string; readonly space: StateSpace }>();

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
  const overview = view === 'overview';
  for (const [slot, { space }] of kept) if (space.runtime.program !== program) kept.delete(slot);
  let entry = kept.get(overview);
  if (entry?.key !== key) {
    kept.delete(overview);
    const space =
      view === 'paths'
        ? grown((paths) => growPaths(paths, growth, (node) => usual(node).states[node]))
        : usual(overview ? STEPS_PER_NODE * nodes : undefined);
    kept.set(overview, (entry = { key, space }));
  }
  entry.space.pulse = pulse;
  return entry.space;
}
