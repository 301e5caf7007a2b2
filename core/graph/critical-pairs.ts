import { resultKey } from '../evaluate/identity.ts';
import { evaluate, resultOf, type Outcome } from '../evaluate/outcomes.ts';
import { memoised } from '../memo.ts';
import { formatProbability } from '../numbers/format.ts';
import type { Runtime } from '../reduce/runtime.ts';
import type { Style } from '../style.ts';
import { sizeOf } from './abridge.ts';
import type { CriticalPair } from './picture.ts';
import { inOrder } from './reach.ts';
import { outcomeText, withinBudget } from './results.ts';
import type { Move, StateSpace, Reduct } from './space.ts';

type Distribution = ReadonlyMap<string | number, Outcome>;

interface Comparison {
  /** For each state where orders part, from the top down, one move for each distinct distribution. */
  readonly parted: ReadonlyMap<Reduct, readonly (readonly [Move, Distribution])[]>;
  readonly uncompared: boolean;
}

const TOLERANCE = 1e-9;
/** Terms at the rim of the graph are run to their end. So large may they be in all, for each node of the budget. */
const SIZE_PER_NODE = 3;
const LISTED = 6;

/**
 * Finds the states at which two redexes, each followed by the default strategy, give different
 * distributions. If a whole graph has none, then by induction every order gives the same one.
 */
export const compareOrders = memoised((space: StateSpace): Comparison => {
  const runtime = space.sideRuntime();
  const order = inOrder(space);
  const known = new Map<Reduct, Distribution | undefined>();

  let room = SIZE_PER_NODE * space.budget;
  for (const state of lastStates(order)) {
    const { term, next } = state;
    if (next && (room -= sizeOf(term)) < 0) continue;
    const outcomes = withinBudget(() =>
      next ? evaluate(term, runtime).outcomes : [{ weight: 1, value: resultOf(term, runtime) }],
    );
    if (!outcomes) room = 0;
    known.set(state, outcomes && merged(outcomes, runtime));
  }

  const after = ({ arrows }: Move): Distribution | undefined => {
    if (arrows.length === 1) return known.get(arrows[0].to);
    if (!arrows.every(({ to }) => known.get(to))) return undefined;
    const outcomes = arrows.flatMap(({ to, probability }) =>
      Array.from(known.get(to)?.values() ?? [], ({ value, weight }) => ({
        value,
        weight: weight * probability,
      })),
    );
    return merged(outcomes, runtime);
  };
  const parted: [Reduct, [Move, Distribution][]][] = [];
  let uncompared = false;
  for (const state of order.toReversed()) {
    const distinct: [Move, Distribution][] = [];
    for (const move of state.moves) {
      const found = after(move);
      if (move.redex === 0) known.set(state, found);
      if (!found) uncompared ||= state.moves.length > 1;
      else if (!distinct.some(([, other]) => same(found, other))) distinct.push([move, found]);
    }
    if (distinct.length > 1) parted.push([state, distinct]);
  }
  return { parted: new Map(parted.reverse()), uncompared };
});

/** Where the default strategy leaves the graph after each choice of redex, for the highest choices first. */
function lastStates(order: readonly Reduct[]): Reduct[] {
  const seen = new Set<Reduct>();
  const last: Reduct[] = [];
  for (const { moves } of order) {
    const pending = moves.length > 1 ? moves.flatMap(({ arrows }) => arrows) : [];
    for (const { to } of pending) {
      if (seen.has(to)) continue;
      seen.add(to);
      if (to.moves.length === 0) last.push(to);
      for (const arrow of to.moves[0]?.arrows ?? []) pending.push(arrow);
    }
  }
  return last;
}

export function criticalPairsOf(space: StateSpace, style: Style): CriticalPair[] {
  const listed = ({ value, weight }: Outcome): { term: string; probability: string } => ({
    term: outcomeText(value, space, style),
    probability: formatProbability(weight, style),
  });
  return Array.from(compareOrders(space).parted, ([{ id }, orders]) => ({
    node: id,
    orders: orders.map(([{ redex, rule }, distribution]) => ({
      redex,
      rule,
      outcomes: [...distribution.values()].slice(0, LISTED).map(listed),
      more: Math.max(0, distribution.size - LISTED),
    })),
  }));
}

/** Functions and stuck terms are equal as nodes are, and states as vectors. */
function merged(outcomes: readonly Outcome[], { keys }: Runtime): Distribution {
  const found = new Map<string | number, Outcome>();
  for (const { value, weight } of outcomes) {
    const key = value.kind === 'state' ? resultKey(value) : keys.of(value.term);
    found.set(key, { value, weight: weight + (found.get(key)?.weight ?? 0) });
  }
  return found;
}

function same(a: Distribution, b: Distribution): boolean {
  const agrees = (key: string | number): boolean =>
    Math.abs((a.get(key)?.weight ?? 0) - (b.get(key)?.weight ?? 0)) < TOLERANCE;
  return a === b || [...a.keys(), ...b.keys()].every(agrees);
}
