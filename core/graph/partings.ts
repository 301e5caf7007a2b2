import { Halt } from '../diagnostic.ts';
import { memoised } from '../memo.ts';
import { formatProbability } from '../numbers/format.ts';
import type { Style } from '../style.ts';
import { printTerm } from '../syntax/printer.ts';
import type { Parting } from './picture.ts';
import { inOrder } from './reach.ts';
import { outcomeOf, outcomesFrom, type Named } from './results.ts';
import type { Move, Space, State } from './space.ts';

type Distribution = ReadonlyMap<string, { readonly outcome: Named; readonly weight: number }>;

interface Comparison {
  /** For each state where orders part, one move for each distinct distribution. */
  readonly parted: ReadonlyMap<State, readonly (readonly [Move, Distribution])[]>;
  readonly uncompared: boolean;
}

const TOLERANCE = 1e-9;
const LISTED = { outcomes: 6, characters: 80 };

/**
 * Finds the states at which two redexes, each followed by the default strategy, give different
 * distributions. If a whole graph has none, then by induction every order gives the same one.
 */
export const compareOrders = memoised((space: Space): Comparison => {
  const runtime = space.sideRuntime();
  const order = inOrder(space);
  const needed = new Set<State>();
  for (const state of order) {
    if (state.moves.length < 2 && !needed.has(state)) continue;
    for (const { arrows } of state.moves) for (const { to } of arrows) needed.add(to);
  }

  const known = new Map<State, Distribution | undefined>();
  const after = ({ arrows }: Move): Distribution | undefined => {
    if (arrows.length === 1) return known.get(arrows[0].to);
    if (!arrows.every(({ to }) => known.get(to))) return undefined;
    return merged(
      arrows.flatMap(({ to, probability }) =>
        Array.from(known.get(to)?.values() ?? [], ({ outcome, weight }): [Named, number] => [
          outcome,
          weight * probability,
        ]),
      ),
    );
  };
  let uncompared = false;
  const beyond = ({ term, next }: State): Distribution | undefined => {
    if (uncompared) return undefined;
    try {
      return merged(next ? outcomesFrom(term, runtime) : [[outcomeOf(term, runtime), 1]]);
    } catch (thrown) {
      if (!(thrown instanceof Halt)) throw thrown;
      uncompared = true;
      return undefined;
    }
  };
  for (const state of order)
    if (needed.has(state) && state.moves.length === 0) known.set(state, beyond(state));

  const parted: [State, [Move, Distribution][]][] = [];
  for (const state of order.reverse()) {
    const distinct: [Move, Distribution][] = [];
    for (const move of state.moves) {
      const found = after(move);
      if (move.redex === 0) known.set(state, found);
      if (found && !distinct.some(([, other]) => same(found, other))) distinct.push([move, found]);
    }
    if (distinct.length > 1) parted.push([state, distinct]);
  }
  return { parted: new Map(parted.reverse()), uncompared };
});

/** From the top down. */
export function partingsOf(space: Space, style: Style): Parting[] {
  return Array.from(compareOrders(space).parted, ([{ id }, orders]) => ({
    node: id,
    orders: orders.map(([{ redex, rule }, distribution]) => ({
      redex,
      rule,
      outcomes: [...distribution.values()].slice(0, LISTED.outcomes).map(({ outcome, weight }) => ({
        term: printTerm(outcome.term(), style, { limit: LISTED.characters }),
        probability: formatProbability(weight, style),
      })),
      more: Math.max(0, distribution.size - LISTED.outcomes),
    })),
  }));
}

function merged(entries: readonly (readonly [Named, number])[]): Distribution {
  const found = new Map<string, { outcome: Named; weight: number }>();
  for (const [outcome, weight] of entries)
    found.set(outcome.key, { outcome, weight: weight + (found.get(outcome.key)?.weight ?? 0) });
  return found;
}

function same(a: Distribution, b: Distribution): boolean {
  const agrees = (key: string): boolean =>
    Math.abs((a.get(key)?.weight ?? 0) - (b.get(key)?.weight ?? 0)) < TOLERANCE;
  return a === b || [...a.keys(), ...b.keys()].every(agrees);
}
