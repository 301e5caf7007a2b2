import { substitute } from '../reduce/build.ts';
import type { NodeId, Term } from '../syntax/ast.ts';
import { freeVariables } from '../syntax/free.ts';
import type { State } from './state.ts';

/** A term with substitutions that have not been carried out. */
export interface Closure {
  readonly term: Term;
  readonly scope?: Scope;
}

/** A value that has been worked out already. Whatever uses it is linear in it. */
export interface HeldState {
  readonly state: State;
  /** The same vector as a term, for the rules. */
  readonly written: () => Term;
}

/** What a variable stands for, or an argument. */
export type LazyValue = Closure | HeldState;

export interface Scope<Value = LazyValue> {
  readonly binder: NodeId;
  readonly value: Value;
  readonly outer?: Scope<Value>;
}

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
export function closedTerm(operand: LazyValue): Term {
  if ('state' in operand) return operand.written();
  return capturedBy(operand).reduce(
    (term, [binder, value]) => substitute(term, binder, closedTerm(value)),
    operand.term,
  );
}

/** The states that some operands hold, directly or through their variables. */
export function heldBy(operands: readonly LazyValue[]): HeldState[] {
  const seen = new Set(operands);
  const held: HeldState[] = [];
  for (const operand of seen) {
    if ('state' in operand) held.push(operand);
    else for (const [, value] of capturedBy(operand)) seen.add(value);
  }
  return held;
}
