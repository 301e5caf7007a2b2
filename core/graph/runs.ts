// How a deterministic run is drawn: as one edge, as the definitions that it applies, or step by step.
import { REDUCTION_RULES } from '../reduce/catalog.ts';
import type { Style } from '../style.ts';
import type { Span } from '../syntax/ast.ts';
import { callName, callsIn, runningSteps, type ActiveCall } from './calls.ts';
import { cut, linkOver, linksByRun, measured, type Link, type StepRun } from './links.ts';
import { siteOf } from './measurements.ts';
import { sourceSpans } from './sources.ts';
import type { Reduct, StateSpace } from './space.ts';

/** A part of a run in which one definition is applied, one step of a chain taken, or one certain measurement made. */
interface RunPart {
  readonly run: StepRun;
  readonly name: string;
  readonly call: ActiveCall | undefined;
  /** The definition is still being applied when the part ends. */
  readonly unfinished: boolean;
}

export interface RunChoices {
  readonly opened: ReadonlySet<string>;
  readonly pinned: number | undefined;
  readonly style: Style;
  /** Which runs are drawn as their parts without being opened. */
  readonly parts: 'none' | 'chains' | 'all';
}

/** A part with more steps opens into the definitions that it applies, before its single steps. */
const LONG_PART = 40;
const MOST_LISTED = 16;

/** A run as one link, or if it is open as its parts, or as its steps. */
export function runLinks(space: StateSpace, whole: StepRun, choices: RunChoices): Link[] {
  const { opened, pinned, style } = choices;

  const expand = (run: StepRun, part?: RunPart): Link[] => {
    const after = part && !part.unfinished ? part.name : undefined;
    if (run.length === 2) return [{ ...linkOver(run), after }];
    const key = `${run[0].id}-${run[run.length - 1].id}`;
    const gate = part?.call?.step !== undefined && part.call.step.kind !== 'call';
    const long = !part || (run.length - 1 > LONG_PART && !gate);
    const parts = long ? partsOf(run, space, style) : [];
    const inParts = (): Link[] => parts.flatMap((one) => expand(one.run, one));
    const wanted =
      choices.parts === 'all' ||
      (choices.parts === 'chains' && parts.some(({ call }) => call?.step));
    if (!part && wanted && parts.length > 1) return inParts();

    let links: Link[];
    if (!opened.has(key)) {
      const name = part?.name ?? listed(parts.map((one) => one.name));
      const sources = (part ? [part] : parts).flatMap(({ call }) => spansOfCall(space, call));
      links = cut(run, ({ id }) => id === pinned).map((piece) =>
        piece.length === 2
          ? linkOver(piece)
          : { ...linkOver(piece), run: name, opens: key, sources },
      );
    } else {
      links = parts.length > 1 ? inParts() : cut(run, () => true).map(linkOver);
      for (const at of [0, links.length - 1]) links[at] = { closes: key, ...links[at] };
    }
    return links.with(-1, { ...links[links.length - 1], ...(after && { after }) });
  };
  return whole.length > 1 ? expand(whole) : [];
}

/** The Overview in which equal terms are one node. */
export function mergedLinks(space: StateSpace, choices: RunChoices): Link[] {
  // A measurement with one outcome shows until the first real split. After it, each branch would repeat it.
  const landmark = ({ via, moves }: Reduct): boolean => measured(via) || measured(moves[0]);
  return linksByRun(space, (run) =>
    (run[0].via ? [run] : cut(run, landmark)).flatMap((piece) => runLinks(space, piece, choices)),
  );
}

/** The Steps view. With `fold`, bookkeeping joins the step before it. A step of a chain is one link until it is opened. */
export function stepLinks(
  space: StateSpace,
  fold: boolean,
  { opened, pinned, style }: RunChoices,
): Link[] {
  const chains = space.states.some(({ next }) => next?.step);
  const keyOf = ({ start }: ActiveCall): string => `${start.id};`;
  const running = (state: Reduct): ActiveCall[] => (chains ? runningSteps(space, state) : []);
  const closed = (state: Reduct | undefined): ActiveCall | undefined =>
    state && running(state).find((call) => !opened.has(keyOf(call)));

  const shown = (state: Reduct): boolean => {
    const { id, via, moves } = state;
    if (id === pinned || measured(via) || measured(moves[0])) return true;
    const [before, now] = [closed(via?.from), closed(state)];
    if (before || now) return before !== now;
    return !fold || REDUCTION_RULES[moves[0].rule].group !== 'Vector space';
  };
  const linkFor = (piece: StepRun): Link => {
    const link = linkOver(piece);
    const call = closed(piece[0]);
    if (call && !measured(link.move)) {
      const sources = spansOfCall(space, call);
      return { ...link, run: callName(call, space, style), opens: keyOf(call), sources };
    }
    const begun = running(piece[0]).find(({ start }) => start === piece[0]);
    return begun ? { ...link, closes: keyOf(begun) } : link;
  };
  return linksByRun(space, (run) => cut(run, shown).map(linkFor));
}

function spansOfCall({ runtime }: StateSpace, call: ActiveCall | undefined): Span[] {
  return call ? sourceSpans(runtime.program, (call.step ?? call.term).id) : [];
}

/** Cuts a run where the outermost definitions end, and around certain measurements. */
function partsOf(run: StepRun, space: StateSpace, style: Style): RunPart[] {
  const calls = callsIn(space);
  const endedAt = ({ id }: Reduct): number => calls[id].ended;
  const inside = run
    .slice(1, -1)
    .reduce((least, state) => Math.min(least, endedAt(state)), Infinity);

  // Where a step of a chain only brings its qubits into place to measure them, that is no part of its own.
  const last = run[run.length - 1];
  const prelude = measured(last.moves[0]) ? measuringStep(space, last)?.start : undefined;
  const joint = (state: Reduct): boolean =>
    state !== prelude && (measured(state.via) || (inside < Infinity && endedAt(state) === inside));

  return cut(run, joint).map((piece): RunPart => {
    const own = prelude && piece.indexOf(prelude) > 0 ? piece.indexOf(prelude) : piece.length - 1;
    const [before, end] = [piece[own - 1], piece[own]];
    const call = namesake(calls[before.id].current, inside);
    const ends = call !== undefined && endedAt(end) <= call.depth;
    if (measured(before.moves[0]) && !(ends && call.depth === inside)) {
      const { what, basis, who, step } = siteOf(space, before.moves[0], style);
      const name = step ? who : `measure ${what} in ${basis}`;
      return { run: piece, name, call: undefined, unfinished: true };
    }
    const rest = call && !ends && call.depth < inside && inside < Infinity;
    const name = call ? `${rest ? 'rest of ' : ''}${callName(call, space, style)}` : '';
    return { run: piece, name, call, unfinished: !ends };
  });
}

/** For a state that measures, the `measure`, `reset` or `keep` that it does so for. */
export function measuringStep(space: StateSpace, state: Reduct): ActiveCall | undefined {
  const call = callsIn(space)[state.id].current;
  return call?.step && call.step.id === state.next?.term.id ? call : undefined;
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

function listed(names: readonly string[]): string {
  const distinct = [
    ...new Set(names.filter((name) => name && !/^(rest of|measure .* in) /.test(name))),
  ];
  return distinct.length > MOST_LISTED
    ? `${distinct.slice(0, MOST_LISTED).join(', ')}, …`
    : distinct.join(', ');
}
