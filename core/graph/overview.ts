import type { Notation } from '../style.ts';
import { printMeasure } from '../syntax/printer.ts';
import { callsIn, type ActiveCall, type CallStack } from './calls.ts';
import { cut, linkOver, linksByRun, measured, type Link, type StepRun } from './links.ts';
import type { StateSpace, Reduct } from './space.ts';

/** A part of a run in which one definition is applied, or one certain measurement made. */
interface RunPart {
  readonly run: StepRun;
  readonly name: string;
  /** The definition is still being applied when the stage ends. */
  readonly unfinished: boolean;
}

interface Choices {
  readonly opened: ReadonlySet<string>;
  readonly pinned: number | undefined;
  readonly notation: Notation;
}

/** A stage with more steps opens into the definitions that it applies, before its single steps. */
const LONG_STAGE = 40;
const LONGEST_NAME = 24;

/** The Overview: each run as one link, or if it is open as its stages, or as its steps. */
export function overviewLinks(space: StateSpace, { opened, pinned, notation }: Choices): Link[] {
  const calls = callsIn(space);

  const expand = (run: StepRun, stage?: RunPart): Link[] => {
    const after = stage && !stage.unfinished ? stage.name : undefined;
    if (run.length === 2) return [{ ...linkOver(run), after }];
    const key = `${run[0].id}-${run[run.length - 1].id}`;
    const stages = !stage || run.length - 1 > LONG_STAGE ? stagesOf(run, calls, notation) : [];
    let links: Link[];
    if (!opened.has(key)) {
      const name = stage?.name ?? listed(stages.map((part) => part.name));
      links = cut(run, ({ id }) => id === pinned).map((piece) =>
        piece.length === 2 ? linkOver(piece) : { ...linkOver(piece), run: name, opens: key },
      );
    } else {
      links =
        stages.length > 1
          ? stages.flatMap((part) => expand(part.run, part))
          : cut(run, () => true).map(linkOver);
      for (const at of [0, links.length - 1]) links[at] = { closes: key, ...links[at] };
    }
    return links.with(-1, { ...links[links.length - 1], ...(after && { after }) });
  };

  // A measurement with one outcome shows until the first real split. After it, each branch would repeat it.
  const landmark = ({ via, moves }: Reduct): boolean => measured(via) || measured(moves[0]);
  return linksByRun(space, (run) =>
    run[0].via ? expand(run) : cut(run, landmark).flatMap((piece) => expand(piece)),
  );
}

/** Cuts a run where the outermost definitions end, and around certain measurements. */
function stagesOf(run: StepRun, calls: readonly CallStack[], notation: Notation): RunPart[] {
  const endedAt = ({ id }: Reduct): number => calls[id].ended;
  const inside = run
    .slice(1, -1)
    .reduce((least, state) => Math.min(least, endedAt(state)), Infinity);

  const joint = (state: Reduct): boolean =>
    measured(state.via) || (inside < Infinity && endedAt(state) === inside);

  return cut(run, joint).map((piece): RunPart => {
    const [last, end] = piece.slice(-2);
    const redex = last.next?.term;
    const call = namesake(calls[last.id].current, inside);
    const ends = call !== undefined && endedAt(end) <= call.depth;
    if (redex?.kind === 'measure' && !(ends && call.depth === inside))
      return { run: piece, name: printMeasure(redex, notation), unfinished: false };
    const rest = call && !ends && call.depth < inside && inside < Infinity;
    const name = call ? `${rest ? 'rest of ' : ''}${shortened(call.name)}` : '';
    return { run: piece, name, unfinished: !ends };
  });
}

/** The innermost call no deeper than `depth`. With no depth, or no such call, the shallowest. */
function namesake(innermost: ActiveCall | undefined, depth: number): ActiveCall | undefined {
  let shallowest = innermost;
  for (let call = innermost; call; call = call.outer) {
    if (depth < Infinity && call.depth <= depth) return call;
    if (shallowest && call.depth < shallowest.depth) shallowest = call;
  }
  return shallowest;
}

function shortened(name: string): string {
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME).join('')}…` : name;
}

function listed(names: readonly string[]): string {
  const distinct = [...new Set(names.filter((name) => name && !name.startsWith('rest of ')))];
  return distinct.length > 3 ? `${distinct.slice(0, 3).join(', ')}, …` : distinct.join(', ');
}
