import type { Meter } from '../limits.ts';
import type { Move, StateSpace, Reduct } from './space.ts';

/** The states, each after all that lead to it. */
export function inOrder({ states }: StateSpace): Reduct[] {
  const waiting = states.map(({ arrivals }) => arrivals);
  const order = states.slice(0, 1);
  for (const { moves } of order)
    for (const { arrows } of moves)
      for (const { to } of arrows) if (--waiting[to.id] === 0) order.push(to);
  return order;
}

/** By state, the probability of reaching it when every choice of redex heads for it. */
export function reachOf(space: StateSpace, meter: Meter): Float64Array {
  const order = inOrder(space);
  const reach = new Float64Array(order.length).fill(1, 0, 1);
  /** The most that any one move brings to a state. */
  const best = new Float64Array(order.length).fill(1, 0, 1);
  /** Some way to the state both chooses a redex and takes a chance, so that sums may count twice. */
  const chosen = new Uint8Array(order.length);
  const chanced = new Uint8Array(order.length);

  order.forEach(({ id, moves, arrivals }, at) => {
    if (chosen[id] && arrivals > 1)
      reach[id] = !chanced[id] || best[id] === 1 ? best[id] : headingFor(order, at, meter);
    for (const { arrows } of moves) {
      for (const { to, probability } of arrows) {
        reach[to.id] += reach[id] * probability;
        best[to.id] = Math.max(best[to.id], reach[id] * probability);
        chosen[to.id] |= chosen[id] | Number(moves.length > 1);
        chanced[to.id] |= chanced[id] | Number(arrows.length > 1);
      }
    }
  });
  return reach;
}

/** Works back from `order[goal]`, taking at each state the move that is likeliest to get there. */
function headingFor(order: readonly Reduct[], goal: number, meter: Meter): number {
  const chances = new Float64Array(order.length);
  const chanceBy = ({ arrows }: Move): number =>
    arrows.reduce((sum, { to, probability }) => sum + probability * chances[to.id], 0);
  chances[order[goal].id] = 1;
  for (let at = goal - 1; at >= 0; at--) {
    const { id, moves } = order[at];
    for (const move of moves) chances[id] = Math.max(chances[id], chanceBy(move));
  }
  meter.work(goal / 16);
  return chances[0];
}
