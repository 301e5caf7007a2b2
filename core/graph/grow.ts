import { allRedexes } from '../reduce/step.ts';
import type { Growth } from './picture.ts';
import { spent, type Move, type StateSpace, type Reduct } from './space.ts';

/**
 * Follows the default strategy, within the space's budget of nodes or else for a number of `steps`.
 * Each run goes to its end before the next begins, and runs wait their turn, so a larger budget only
 * adds states after those of a smaller.
 */
export function growDefault(space: StateSpace, steps?: number): void {
  const waiting = [space.states[0]];
  for (let state of waiting) {
    while (state.next && state.moves.length === 0) {
      if (steps !== undefined && space.states.length > steps) throw spent(steps, 'step');
      // The Overview draws two nodes for each run.
      const room = steps === undefined ? undefined : Math.max(1, space.budget / 2 - waiting.length);
      const { arrows } = space.fire(state, state.next, room);
      if (arrows.length === 1) state = arrows[0].to;
      else for (const { to } of arrows) waiting.push(to);
    }
  }
}

/** Grows All paths. `usual` finds a trail's node among those of the default strategy. */
export function growPaths(
  space: StateSpace,
  growth: readonly Growth[],
  usual: (node: number) => Reduct | undefined,
): void {
  space.merging = true;
  const opened = new Set<Reduct>();
  const open = (state: Reduct | undefined): void => {
    if (!state || opened.has(state)) return;
    opened.add(state);
    let index = 0;
    for (const redex of allRedexes(state.term, space.runtime))
      if (index++ >= state.moves.length) space.fire(state, redex);
  };

  for (const step of growth) {
    if (step.kind === 'open') open(space.states[step.node]);
    else if (step.kind === 'trail') open((space.trailEnd = retrace(space, usual(step.node))));
    else {
      const enough = space.states.length + step.nodes;
      for (const state of space.states) if (space.states.length < enough) open(state);
    }
  }
}

/** Takes in `space` the steps that led to `goal` in another. */
function retrace(space: StateSpace, goal: Reduct | undefined): Reduct {
  const branches: number[] = [];
  for (let at = goal; at?.via; at = at.via.from)
    branches.push(at.via.arrows.findIndex(({ to }) => to === at));
  return branches.reduceRight((state, branch) => {
    const move: Move | undefined = state.moves[0] ?? (state.next && space.fire(state, state.next));
    return move?.arrows[branch]?.to ?? state;
  }, space.states[0]);
}
