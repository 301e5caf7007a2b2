// The run unfolded into a tree, as far as anything asks for it.
import { memoised } from '../memo.ts';
import { formatProbability } from '../numbers/format.ts';
import type { Style } from '../style.ts';
import type { Term } from '../syntax/ast.ts';
import type { FoldedResult, NameAndValue } from './picture.ts';
import { outcomeKey } from './results.ts';
import {
  endOf,
  segmentsOf,
  type ForkBranch,
  type NamedValue,
  type RunSegment,
} from './segments.ts';
import type { Reduct, StateSpace, Transition } from './space.ts';
import { valueText, variablesOf, variableText } from './variables.ts';

/** A segment of the run, as reached by one path. */
export interface TreePath {
  /** The kets found on the way. */
  readonly branch: string;
  readonly segment: RunSegment;
  readonly parent: TreePath | undefined;
  readonly via: ForkBranch | undefined;
  /** The number of measurements on the way. */
  readonly depth: number;
  readonly reach: number;
  /** The number of paths that would stand side by side, if all had measured as this one has. */
  readonly abreast: number;
}

export const rootPath = memoised((space: StateSpace): TreePath => {
  const [segment] = segmentsOf(space).segments;
  return { branch: '', segment, parent: undefined, via: undefined, depth: 0, reach: 1, abreast: 1 };
});

export const pathsFrom = memoised((parent: TreePath): readonly TreePath[] =>
  (parent.segment.fork?.branches ?? []).map((via, _, { length }) => ({
    branch: parent.parent ? `${parent.branch} ${via.found}` : via.found,
    segment: via.segment,
    parent,
    via,
    depth: parent.depth + 1,
    reach: parent.reach * via.arrow.probability,
    abreast: parent.abreast * length,
  })),
);

/** The paths from the start to a branch, or to a term by its number. */
function lineTo(space: StateSpace, goal: string | number): TreePath[] {
  const arrows = new Set<Transition>();
  if (typeof goal === 'number') {
    for (let at = space.states.at(goal); at?.via; at = at.via.from)
      for (const arrow of at.via.arrows) if (arrow.to === at) arrows.add(arrow);
  }
  const leads = ({ branch, via }: TreePath): boolean =>
    typeof goal === 'string' ? `${goal} `.startsWith(`${branch} `) : !!via && arrows.has(via.arrow);
  const line: TreePath[] = [];
  for (let path: TreePath | undefined = rootPath(space); path; path = pathsFrom(path).find(leads))
    line.push(path);
  return line;
}

/** The paths whose measurements lie on the way to a branch, or to a term by its number. */
export function pathsTo(space: StateSpace, goal: string | number): Set<TreePath> {
  return new Set(lineTo(space, goal).slice(0, -1));
}

/** The paths on the way to a branch, and from there on along the first branch of each measurement. */
export function pathsThrough(space: StateSpace, branch: string): Set<TreePath> {
  const line = lineTo(space, branch);
  for (let next; (next = pathsFrom(line[line.length - 1]).at(0));) line.push(next);
  return new Set(line);
}

/** For each segment, the number of measurements in the tree that grows from it. */
export const treeSizes = memoised((space: StateSpace): ReadonlyMap<RunSegment, number> => {
  const sizes = new Map<RunSegment, number>();
  for (const segment of segmentsOf(space).segments.toReversed()) {
    const below = segment.fork?.branches.map((branch) => sizes.get(branch.segment) ?? 0);
    sizes.set(segment, below?.reduce((sum, size) => sum + size, 1) ?? 0);
  }
  return sizes;
});

export interface KnownValue extends NameAndValue {
  readonly named: NamedValue;
}

/** Of a long path, only the last values are listed. */
const MOST_VALUES = 24;

/** For each path, the classical values named up to the end of its segment. */
export function valueLister(space: StateSpace, style: Style): (path: TreePath) => KnownValue[] {
  const { nameOf } = variablesOf(space);
  type Known = { counts: Map<string, number>; values: KnownValue[] };
  const known: (path: TreePath) => Known = memoised(({ parent, via, segment }: TreePath): Known => {
    const before = parent && known(parent);
    const counts = new Map(before?.counts);
    const values = before?.values.slice(-MOST_VALUES) ?? [];
    for (const named of via?.values ?? segment.values) {
      const name = nameOf(named.binder);
      const occurrence = (counts.get(name.text) ?? 0) + 1;
      counts.set(name.text, occurrence);
      if (named.classical)
        values.push({
          name: variableText(name, occurrence),
          value: valueText(named.value, style),
          named,
        });
    }
    return { counts, values };
  });
  return (path) => known(path).values;
}

/** The results that follow a segment, with their probabilities from there. They sum to less than 1 in a partial graph. */
export function resultLister(
  space: StateSpace,
  style: Style,
  textOf: (normalForm: Term) => string,
): (segment: RunSegment) => FoldedResult[] {
  const runtime = space.sideRuntime();
  const order = new Map(segmentsOf(space).segments.map((segment, at) => [segment, at]));
  const keyOf = memoised(({ term, id }: Reduct) => outcomeKey(term, runtime) ?? `${id}`);

  return memoised((start: RunSegment) => {
    const below = new Set([start]);
    for (const { fork } of below)
      for (const { segment } of fork?.branches ?? []) below.add(segment);
    const weights = new Map([[start, 1]]);
    const found = new Map<string, { end: Reduct; probability: number }>();
    for (const segment of [...below].sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0))) {
      const weight = weights.get(segment) ?? 0;
      for (const { arrow, segment: next } of segment.fork?.branches ?? [])
        weights.set(next, (weights.get(next) ?? 0) + weight * arrow.probability);
      const end = endOf(segment);
      if (end.next) continue;
      found.set(keyOf(end), {
        end,
        probability: weight + (found.get(keyOf(end))?.probability ?? 0),
      });
    }
    return Array.from(found, ([outcome, { end, probability }]) => ({
      outcome,
      text: textOf(end.term),
      probability,
      probabilityText: formatProbability(probability, style),
    })).sort(
      (a, b) => Math.round(1e9 * (b.probability - a.probability)) || (a.text < b.text ? -1 : 1),
    );
  });
}
