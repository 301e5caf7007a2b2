import { isMeasurement } from '../reduce/step.ts';
import type { Span } from '../syntax/ast.ts';
import type { Transition, Move, StateSpace, Reduct } from './space.ts';

/** What one edge of a view stands for: an arrow, and the deterministic steps after it. */
export interface Link {
  readonly move: Move;
  readonly arrow: Transition;
  readonly to: Reduct;
  readonly steps: number;
  /** Makes it a run, with this name, which may be empty. */
  readonly run?: string;
  /** What has been done by the time it ends, such as "Bell". */
  readonly after?: string;
  readonly opens?: string;
  readonly closes?: string;
  /** For a run, where the definitions that it applies are used. */
  readonly sources?: readonly Span[];
}

/** States in a row, each but the last with one arrow, which leads to the next. */
export type StepRun = readonly Reduct[];

function linksOf(move: Move): Link[] {
  return move.arrows.map((arrow) => ({ move, arrow, to: arrow.to, steps: 1 }));
}

export function linkOver(run: StepRun): Link {
  const [move] = run[0].moves;
  return { move, arrow: move.arrows[0], to: run[run.length - 1], steps: run.length - 1 };
}

/** `run` in pieces, which meet at each of its inner states that is a `joint`. */
export function cut(run: StepRun, joint: (state: Reduct) => boolean): StepRun[] {
  const pieces: StepRun[] = [];
  for (let [from, at] = [0, 1]; at < run.length; at++) {
    if (at < run.length - 1 && !joint(run[at])) continue;
    pieces.push(run.slice(from, at + 1));
    from = at;
  }
  return pieces;
}

/** The branches of each measurement, and what `expand` makes of each longest deterministic run. */
export function linksByRun(space: StateSpace, expand: (run: StepRun) => readonly Link[]): Link[] {
  const goesOn = (state: Reduct): boolean => state.moves[0]?.arrows.length === 1;
  const inner = (state: Reduct): boolean =>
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

export function allLinks(space: StateSpace): Link[] {
  return space.states.flatMap(({ moves }) => moves.flatMap(linksOf));
}
