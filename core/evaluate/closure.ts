import { keptOn, memoised } from '../memo.ts';
import { substitute } from '../reduce/build.ts';
import type { Runtime } from '../reduce/runtime.ts';
import type { NodeId, Term } from '../syntax/ast.ts';
import { freeVariables } from '../syntax/free.ts';
import { children } from '../syntax/kinds.ts';

/** A term with substitutions that have not been carried out. */
export interface Closure {
  readonly term: Term;
  readonly scope?: Scope;
}

export interface Scope<Value = Closure> {
  readonly binder: NodeId;
  readonly value: Value;
  readonly outer?: Scope<Value>;
}

/** What a term holds, in itself or through names and variables. The higher hides the lower. */
export const Effect = { none: 0, measuresOrFails: 1, hole: 2 } as const;

export function lookUp<Value>(binder: NodeId, scope: Scope<Value> | undefined): Value {
  for (let at = scope; at; at = at.outer) if (at.binder === binder) return at.value;
  throw new Error('Only a closed term can be evaluated.');
}

export function capturedBy<Value>({
  term,
  scope,
}: {
  term: Term;
  scope?: Scope<Value>;
}): [NodeId, Value][] {
  return scope ? freeVariables(term).map((binder) => [binder, lookUp(binder, scope)]) : [];
}

/** The term that the rules would have at this point. */
export function closedTerm(closure: Closure): Term {
  return capturedBy(closure).reduce(
    (term, [binder, value]) => substitute(term, binder, closedTerm(value)),
    closure.term,
  );
}

export const effectsIn = keptOn((runtime: Runtime): ((closure: Closure) => number) => {
  const ofTerm = (root: Term): number => {
    let term = root;
    while (term.kind === 'head' || term.kind === 'tail') term = term.body;
    if (term.kind === 'ket' || term.kind === 'var') return Effect.none;
    if (term.kind === 'hole') return Effect.hole;
    if (term.kind === 'apply' && term.arg.kind === 'var') return ofTerm(term.fn);
    return term.kind === 'ref' ? ofTerm(runtime.body(term.name)) : ofNode(term);
  };
  const ofNode = memoised((term: Term): number => {
    let found: number =
      term.kind === 'measure' || term.kind === 'error' ? Effect.measuresOrFails : Effect.none;
    for (const part of children(term)) found = Math.max(found, ofTerm(part));
    return found;
  });
  const ofClosure = memoised((closure: Closure): number => {
    const own = ofTerm(closure.term);
    if (own !== Effect.none) return own;
    return capturedBy(closure).reduce<number>(
      (most, [, value]) => Math.max(most, ofClosure(value)),
      own,
    );
  });
  return ofClosure;
});
