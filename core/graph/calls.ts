import { memoised } from '../memo.ts';
import type { NodeId, Term } from '../syntax/ast.ts';
import { children } from '../syntax/kinds.ts';
import { termAt, walk, type Path } from '../syntax/walk.ts';
import { termsAlong } from './abridge.ts';
import type { StateSpace, Reduct } from './space.ts';

/** A use of a definition, from its unfolding until its place in the term holds a normal form. */
export interface ActiveCall {
  readonly name: string;
  /** 1 where the running definition names it, 2 where one of those does, and so on. */
  readonly depth: number;
  readonly start: Reduct;
  readonly path: Path;
  /** The parts after it in its parent. A sum or tensor that it yields is spliced in before them. */
  readonly followers: number;
  readonly outer: ActiveCall | undefined;
}

export interface CallStack {
  /** The innermost call under way in the step that leaves the state. */
  readonly current: ActiveCall | undefined;
  /** The least depth of the calls that the step before it ended, or infinity. */
  readonly ended: number;
}

/** By state, for a space of the default strategy. */
export const callsIn = memoised(({ states, runtime, name }: StateSpace): readonly CallStack[] => {
  const depths = new Map<NodeId, number>();
  const seen = new Set<string>();
  const enter = (definition: string, depth: number): void => {
    if (seen.has(definition)) return;
    seen.add(definition);
    for (const term of walk(runtime.body(definition)))
      if (term.kind === 'ref') depths.set(term.id, depth);
  };
  enter(name, 1);

  const found: CallStack[] = [];
  for (const state of states) {
    const { term, next, via } = state;
    let current = via && found[via.from.id].current;
    let ended = Infinity;
    for (; current && !(next && holds(current, term, next.path)); current = current.outer) {
      // A name that only stood for a value is no stage of the run.
      if (current.start !== via?.from) ended = Math.min(ended, current.depth);
    }
    if (next?.term.kind === 'ref' && next.rule === 'def') {
      const depth = depths.get(next.term.id) ?? 1;
      enter(next.term.name, depth + 1);
      const place = placeOf(term, next.path);
      current = { name: next.term.name, depth, start: state, outer: current, ...place };
    }
    found.push({ current, ended });
  }
  return found;
});

/** The name at `path` with all the arguments that it is applied to. */
function placeOf(term: Term, path: Path): Pick<ActiveCall, 'path' | 'followers'> {
  const spine = termsAlong(term, path);
  let length = path.length;
  while (length > 0 && path[length - 1] === 0 && spine[length - 1].kind === 'apply') length--;
  const followers = length > 0 ? children(spine[length - 1]).length - 1 - path[length - 1] : 0;
  return { path: path.slice(0, length), followers };
}

function holds({ path, followers }: ActiveCall, term: Term, redex: Path): boolean {
  const last = path.length - 1;
  if (last < 0) return true;
  const above = path.slice(0, last);
  if (redex.length <= last || above.some((index, at) => redex[at] !== index)) return false;
  return (
    path[last] <= redex[last] && redex[last] < children(termAt(term, above)).length - followers
  );
}
