import { REDUCTION_RULES } from '../reduce/catalog.ts';
import { isMeasurement } from '../reduce/step.ts';
import type { Arrow, Move, Space, State } from './space.ts';

/** What one edge of a view stands for: an arrow, and the deterministic steps after it. */
export interface Link {
  readonly move: Move;
  readonly arrow: Arrow;
  readonly to: State;
  readonly steps: number;
  /** Makes it a run, with this name, which may be empty. */
  readonly run?: string;
  /** What has been done by the time it ends, such as "Bell". */
  readonly after?: string;
  readonly opens?: string;
  readonly closes?: string;
}

/** States in a row, each but the last with one arrow, which leads to the next. */
export type Run = readonly State[];

export function linksOf(move: Move): Link[] {
  return move.arrows.map((arrow) => ({ move, arrow, to: arrow.to, steps: 1 }));
}

export function linkOver(run: Run): Link {
  const [move] = run[0].moves;
  return { move, arrow: move.arrows[0], to: run[run.length - 1], steps: run.length - 1 };
}

/** `run` in pieces, which meet at each of its inner states that is a `joint`. */
export function cut(run: Run, joint: (state: State) => boolean): Run[] {
  const pieces: Run[] = [];
  for (let [from, at] = [0, 1]; at < run.length; at++) {
    if (at < run.length - 1 && !joint(run[at])) continue;
    pieces.push(run.slice(from, at + 1));
    from = at;
  }
  return pieces;
}

/** The branches of each measurement, and what `expand` makes of each longest deterministic run. */
export function linksByRun(space: Space, expand: (run: Run) => readonly Link[]): Link[] {
  const goesOn = (state: State): boolean => state.moves[0]?.arrows.length === 1;
  const inner = (state: State): boolean =>
    state.arrivals === 1 && state.via?.arrows.length === 1 && goesOn(state);
  return space.states.flatMap((state) => {
    if (inner(state)) return [];
    if (!goesOn(state)) return state.moves.flatMap(linksOf);
    const run = [state];
    do run.push(run[run.length - 1].moves[0].arrows[0].to);
    while (inner(run[run.length - 1]));
    return expand(run);
  });
}

export function measured(move: Move | undefined): boolean {
  return move !== undefined && isMeasurement(move.rule);
}

/** The Steps view. With `fold`, bookkeeping joins the step before it. */
export function stepLinks(space: Space, fold: boolean, pinned: number | undefined): Link[] {
  const shown = ({ id, via, moves }: State): boolean =>
    !fold ||
    id === pinned ||
    measured(via) ||
    REDUCTION_RULES[moves[0].rule].group !== 'Vector space';
  return linksByRun(space, (run) => cut(run, shown).map(linkOver));
}

export function allLinks(space: Space): Link[] {
  return space.states.flatMap(({ moves }) => moves.flatMap(linksOf));
}
