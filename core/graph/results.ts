import { Halt } from '../diagnostic.ts';
import { resultKey } from '../evaluate/identity.ts';
import { resultOf } from '../evaluate/outcomes.ts';
import type { Runtime } from '../reduce/runtime.ts';
import { isValue } from '../reduce/values.ts';
import type { Term } from '../syntax/ast.ts';
import type { Ending } from './picture.ts';

export function endingOf(normalForm: Term): Ending {
  return normalForm.kind === 'error' ? 'error' : isValue(normalForm) ? 'value' : 'stuck';
}

/** The key by which the Outcomes pane knows a normal form. */
export function outcomeKey(normalForm: Term, runtime: Runtime): string | undefined {
  return withinBudget(() => resultKey(resultOf(normalForm, runtime)));
}

/** For work that the graph can do without. */
export function withinBudget<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Halt) return undefined;
    throw thrown;
  }
}
