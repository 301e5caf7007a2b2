import { memoised } from '../memo.ts';
import type { NodeId, Term } from './ast.ts';
import { bindingsOf, children } from './kinds.ts';

const NONE: readonly NodeId[] = [];

/** The binders of the variables that are free in `term`, outermost first. */
export function freeVariables(term: Term): readonly NodeId[] {
  if (term.kind === 'var') return [term.binder];
  return term.kind === 'ket' || term.kind === 'ref' ? NONE : freeInParts(term);
}

const freeInParts = memoised((term: Term): readonly NodeId[] => {
  const bound = bindingsOf(term);
  const open = children(term)
    .map((part, index, { length }) => {
      const free = freeVariables(part);
      if (bound.length === 0 || index < length - 1) return free;
      return free.filter((binder) => bound.every(({ id }) => id !== binder));
    })
    .filter((free) => free.length > 0);
  if (open.length === 0) return NONE;
  return open.length === 1 ? open[0] : [...new Set(open.flat())].sort((a, b) => a - b);
});
