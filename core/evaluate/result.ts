import type { Weighted } from '../chance.ts';
import { Halt } from '../diagnostic.ts';
import type { Runtime } from '../reduce/runtime.ts';
import { isValue } from '../reduce/values.ts';
import type { Term } from '../syntax/ast.ts';
import { Untraceable } from './circuit/builder.ts';
import { Tracer } from './circuit/tracer.ts';
import { through } from './state-algebra.ts';
import { EMPTY_STATE, shared, type State } from './state.ts';

/** Where a run ends. A `stuck` term waits on a hole. */
export type Result =
  | { readonly kind: 'state'; readonly state: State }
  | { readonly kind: 'function' | 'error' | 'stuck'; readonly term: Term };

export type Outcome = Weighted<Result>;

export function resultOf(normalForm: Term, runtime: Runtime): Result {
  if (normalForm.kind === 'error') return { kind: 'error', term: normalForm };
  if (!isValue(normalForm)) return { kind: 'stuck', term: normalForm };
  if (isFunction(normalForm)) return { kind: 'function', term: normalForm };
  try {
    const circuit = new Tracer(runtime).application({ term: normalForm }, [], []);
    return { kind: 'state', state: shared(through(circuit, EMPTY_STATE, runtime.meter)) };
  } catch (thrown) {
    if (!(thrown instanceof Untraceable)) throw thrown;
    throw new Halt('limit', 'This result is too long to work out within the budget of steps.');
  }
}

export function isFunction(value: Term): boolean {
  if (value.kind === 'sum') return isFunction(value.terms[0]);
  if (value.kind === 'scale') return isFunction(value.body);
  return value.kind === 'lambda' || value.kind === 'if';
}
