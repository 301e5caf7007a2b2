import { memoised } from '../memo.ts';
import type { NodeId, Term } from './ast.ts';
import { children } from './walk.ts';

const NONE: readonly NodeId[] = [];

/** The binders of the variables that are free in `term`, outermost first. */
export function freeVariables(term: Term): readonly NodeId[] {
  if (term.kind === 'var') return [term.binder];
  return term.kind === 'ket' || term.kind === 'ref' ? NONE : freeInParts(term);
}

const freeInParts = memoised((term: Term): readonly NodeId[] => {
  const open = children(term)
    .map(freeVariables)
    .filter((free) => free.length > 0);
  if (open.length === 0) return NONE;
  const all = open.length === 1 ? open[0] : [...new Set(open.flat())].sort((a, b) => a - b);
  return term.kind === 'lambda' || term.kind === 'let'
    ? all.filter((binder) => binder !== term.id)
    : all;
});
