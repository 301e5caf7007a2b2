import { memoised } from '../memo.ts';
import { withinStep, type Redex } from '../reduce/step.ts';
import type { Style } from '../style.ts';
import type { ChainStep, NodeId, Term } from '../syntax/ast.ts';
import { children } from '../syntax/kinds.ts';
import { printStep, printTerm } from '../syntax/printer.ts';
import type { Path } from '../syntax/walk.ts';
import { refolder, termsAlong } from './abridge.ts';
import type { Reduct, StateSpace } from './space.ts';

/**
 * A use of a definition or a template, from its unfolding until its place in the term holds a normal
 * form; or a step of a chain while it runs.
 */
export interface ActiveCall {
  /** The name or the template's use that was unfolded, or the chain as it was before the step. */
  readonly term: Term;
  readonly step: ChainStep | undefined;
  /** 1 where the running definition names it, 2 where one of those does, and so on. */
  readonly depth: number;
  readonly start: Reduct;
  readonly outer: ActiveCall | undefined;
  /** Whether the next step of a later term still belongs to it. */
  readonly holds: (term: Term, next: Redex) => boolean;
}

export interface CallStack {
  /** The innermost call under way in the step that leaves the state. */
  readonly current: ActiveCall | undefined;
  /** The least depth of the calls that the step before it ended, or infinity. */
  readonly ended: number;
}

const LONGEST_NAME = 32;

/** By state, for a space of the default strategy. */
export const callsIn = memoised(({ states, runtime, name }: StateSpace): readonly CallStack[] => {
  const depths = new Map<NodeId, number>();
  const seen = new Set<string>();
  const enter = (definition: string, outermost: number): void => {
    const body = runtime.program.definitions.get(definition)?.definition.body;
    if (seen.has(definition) || !body) return;
    seen.add(definition);
    const pending: [Term, number][] = [[body, outermost]];
    for (const [term, depth] of pending) {
      depths.set(term.id, depth);
      for (const step of term.kind === 'chain' ? term.steps : []) depths.set(step.id, depth);
      children(term).forEach((part, at) => {
        const inside = term.kind === 'instance' || (term.kind === 'chain' && at > 0);
        pending.push([part, depth + Number(inside)]);
      });
    }
  };
  enter(name, 1);

  const found: CallStack[] = [];
  for (const state of states) {
    const { term, next, via } = state;
    let current = via && found[via.from.id].current;
    let ended = Infinity;
    for (; current && !(next && current.holds(term, next)); current = current.outer) {
      // A name that only stood for a value is no part of the run.
      if (current.step || current.start !== via?.from) ended = Math.min(ended, current.depth);
    }
    if (next && isCall(next)) {
      const { step, term: called } = next;
      const depth = depths.get((step ?? called).id) ?? 1;
      if ('name' in called) enter(called.name, depth + 1);
      const holds = step ? (_: Term, later: Redex) => withinStep(next, later) : placeOf(term, next);
      current = { term: called, step, depth, start: state, outer: current, holds };
    }
    found.push({ current, ended });
  }
  return found;
});

export function isCall({ step, term }: Redex): boolean {
  return step !== undefined || term.kind === 'ref' || term.kind === 'instance';
}

/** The steps of chains that are running when a state is left, the outermost first. */
export function runningSteps(space: StateSpace, { id }: Reduct): ActiveCall[] {
  const steps: ActiveCall[] = [];
  for (let call = callsIn(space)[id].current; call; call = call.outer)
    if (call.step) steps.unshift(call);
  return steps;
}

/** `Bell`, `twice[Phase[π/4]]` or `CNOT on 1 2`. */
export function callName({ term, step }: ActiveCall, space: StateSpace, style: Style): string {
  const options = { limit: LONGEST_NAME };
  if (!step) return printTerm(term, style, options);
  const shown = 'fn' in step ? { ...step, fn: refolder(space.runtime)(step.fn) } : step;
  return printStep(shown, style, options);
}

/** The place of a name with all the arguments that it is applied to. */
function placeOf(start: Term, { path }: Redex): ActiveCall['holds'] {
  const spine = termsAlong(start, path);
  let last = path.length - 1;
  while (last >= 0 && path[last] === 0 && spine[last].kind === 'apply') last--;
  if (last < 0) return () => true;
  const above: Path = path.slice(0, last);
  // A sum or a tensor that it yields is spliced in, before the parts that follow it in its parent.
  const countOf = (parent: Term | undefined): number =>
    parent && 'terms' in parent ? parent.terms.length : path[last] + 1;
  const followers = countOf(spine[last]) - 1 - path[last];
  return (term, { path: redex }) =>
    redex.length > last &&
    above.every((index, at) => redex[at] === index) &&
    path[last] <= redex[last] &&
    redex[last] < countOf(termsAlong(term, above).at(last)) - followers;
}
