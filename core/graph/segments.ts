// The default strategy's run as measurements, and the deterministic segments between them.
import { memoised } from '../memo.ts';
import { isValue, ketsOf } from '../reduce/values.ts';
import { DEFAULT_STYLE } from '../style.ts';
import type { NodeId, Term } from '../syntax/ast.ts';
import { isBase } from '../types/type.ts';
import { measured } from './links.ts';
import { receiversOf, siteOf } from './measurements.ts';
import { inOrder } from './reach.ts';
import { sourceIndex, type WrittenName } from './sources.ts';
import type { Move, Reduct, StateSpace, Transition } from './space.ts';

/** A name getting its value, outside any superposition. */
export interface NamedValue {
  readonly binder: WrittenName;
  readonly value: Term;
  /** It is of a base type, or is the result of a measurement. */
  readonly classical: boolean;
  /** The index of the first state of its segment in which it is known. */
  readonly known: number;
}

export interface RunSegment {
  /** From the start or from a branch, to the next measurement or the end. */
  readonly states: readonly Reduct[];
  /** What its `let`s bind. */
  readonly values: readonly NamedValue[];
  fork: MeasurementFork | undefined;
}

export interface MeasurementFork {
  readonly move: Move;
  readonly branches: readonly ForkBranch[];
  /** The names that its result is bound to. There may be none. */
  readonly names: readonly WrittenName[];
}

export interface ForkBranch {
  readonly arrow: Transition;
  /** The labels of the kets found, as a part of a `branch`. */
  readonly found: string;
  readonly segment: RunSegment;
  /** What its result is called. With no name at hand, a stand-in holds the kets found. */
  readonly result: readonly NamedValue[];
  /** All that is named from here to the end of the segment. */
  readonly values: readonly NamedValue[];
}

export interface SegmentedRun {
  /** Each comes after all that lead to it. */
  readonly segments: readonly RunSegment[];
  /** By the state that measures, in the same order. */
  readonly forks: ReadonlyMap<Reduct, MeasurementFork>;
}

/** For a space of the default strategy. */
export const segmentsOf = memoised((space: StateSpace): SegmentedRun => {
  const idle = idleMeasurements(space);
  const splits = ({ moves: [move] }: Reduct): boolean => measured(move) && !idle.has(move.term.id);
  const segmentFrom = memoised((first: Reduct): RunSegment => {
    const states = [first];
    for (let state = first; state.moves.length > 0 && !splits(state);)
      states.push((state = state.moves[0].arrows[0].to));
    return { states, values: valuesIn(space, states), fork: undefined };
  });

  const starts = new Set(space.states.slice(0, 1));
  const segments: RunSegment[] = [];
  const forks = new Map<Reduct, MeasurementFork>();
  for (const state of inOrder(space)) {
    if (starts.has(state)) segments.push(segmentFrom(state));
    if (!splits(state)) continue;
    forks.set(state, forkOf(space, state.moves[0], segmentFrom));
    for (const { to } of state.moves[0].arrows) starts.add(to);
  }
  for (const segment of segments) segment.fork = forks.get(endOf(segment));
  return { segments, forks };
});

export function endOf({ states }: RunSegment): Reduct {
  return states[states.length - 1];
}

/** A last `π` that is certain in every branch only tidies the result, and gets no level of its own. */
function idleMeasurements({ states, runtime, merging }: StateSpace): Set<NodeId> {
  const { steps } = sourceIndex(runtime.program);
  const moves = states.flatMap(({ moves: [move] }) => (measured(move) ? move : []));
  const idle = new Set(merging ? moves.map(({ term }) => term.id) : []);
  for (const { term, arrows } of moves)
    if (arrows.length > 1 || arrows[0].to.next || steps.has(term.id)) idle.delete(term.id);
  return idle;
}

/** What the step that leaves a state substitutes. Inside a sum it does so for one summand only. */
function boundAt({ next, moves }: Reduct): readonly { binder: NodeId; value: Term }[] {
  if (!next || next.superposed || moves.length === 0) return [];
  const { rule, term } = next;
  if (term.kind === 'apply' && (rule === 'beta_b' || rule === 'beta_n'))
    return [{ binder: term.fn.id, value: term.arg }];
  return moves[0].arrows[0].bound ?? [];
}

function valuesIn(
  { runtime: { program } }: StateSpace,
  states: readonly Reduct[],
  parameter?: NodeId,
): NamedValue[] {
  const { binders } = sourceIndex(program);
  const values: NamedValue[] = [];
  for (let at = 0; at < states.length - 1; at++) {
    for (const { binder: id, value } of boundAt(states[at])) {
      const binder = binders.get(id);
      if (!binder || !(parameter === undefined ? binder.byLet : id === parameter)) continue;
      const type = program.facts.get(id)?.bound;
      if (type?.kind !== 'qubits' || !isValue(value)) continue;
      values.push({ binder, value, classical: isBase(type), known: at + 1 });
    }
  }
  return values;
}

/** The first names of a pattern, if they hold just the kets found. Their type need not be a base type. */
function holdersOf(bound: readonly NamedValue[], found: readonly string[]): NamedValue[] {
  const labels: string[] = [];
  for (const [at, { value }] of bound.entries()) {
    labels.push(...(ketsOf(value)?.map(({ label }) => label) ?? ['']));
    if (labels.join() === found.join()) return bound.slice(0, at + 1);
  }
  return [];
}

function forkOf(
  space: StateSpace,
  move: Move,
  segmentFrom: (first: Reduct) => RunSegment,
): MeasurementFork {
  const { binders } = sourceIndex(space.runtime.program);
  const { byLet, parameter } = receiversOf(space)(move);
  const { standIn: name, spans } = siteOf(space, move, DEFAULT_STYLE);
  const standIn = { name, definition: '', spans };
  const { id } = move.term;

  const branches = move.arrows.map((arrow): ForkBranch => {
    const segment = segmentFrom(arrow.to);
    const labels = arrow.outcome ?? [];
    const bound = byLet.flatMap(
      (binder) => segment.values.find((value) => value.binder === binders.get(binder)) ?? [],
    );
    const holders = holdersOf(bound, labels);
    let named = bound.filter((one) => one.classical || holders.includes(one));
    if (byLet.length === 1 && bound.every(({ value }) => ketsOf(value))) named = bound;
    if (named.length === 0 && parameter !== undefined)
      named = valuesIn(space, segment.states, parameter).slice(0, 1);

    const kets = labels.map((label): Term => ({ kind: 'ket', id, label }));
    const value: Term = kets.length > 1 ? { kind: 'tensor', id, terms: kets } : kets[0];
    const result = (named.length > 0 ? named : [{ binder: standIn, value }]).map((one) => ({
      ...one,
      classical: true,
      known: 0,
    }));
    const values = [...result, ...segment.values.filter((one) => !named.includes(one))];
    return { arrow, found: labels.join(), segment, result, values };
  });
  const named = branches.find(({ result }) => result[0].binder !== standIn);
  return { move, branches, names: named?.result.map(({ binder }) => binder) ?? [] };
}
