import { Halt } from '../diagnostic.ts';
import { resultKey } from '../evaluate/identity.ts';
import { resultOf, type Result } from '../evaluate/outcomes.ts';
import { resultTerm } from '../evaluate/state-term.ts';
import type { Runtime } from '../reduce/runtime.ts';
import { isValue } from '../reduce/values.ts';
import type { Style } from '../style.ts';
import type { Term } from '../syntax/ast.ts';
import { printTerm } from '../syntax/printer.ts';
import { UNKNOWN } from '../types/type.ts';
import type { Ending } from './picture.ts';
import type { StateSpace } from './space.ts';

const WRITTEN = { summands: 16, characters: 600 };

export function endingOf(normalForm: Term): Ending {
  return normalForm.kind === 'error' ? 'error' : isValue(normalForm) ? 'value' : 'stuck';
}

/** The key by which the Outcomes pane knows a normal form. */
export function outcomeKey(normalForm: Term, runtime: Runtime): string | undefined {
  return withinBudget(() => resultKey(resultOf(normalForm, runtime)));
}

/** A result as the Outcomes pane writes it, in the shape of the running definition's type. */
export function outcomeText(result: Result, space: StateSpace, style: Style): string {
  const type = space.runtime.program.definitions.get(space.name)?.type ?? UNKNOWN;
  const { term, complete } = resultTerm(result, type, WRITTEN.summands);
  const text = printTerm(term, style, { limit: WRITTEN.characters });
  return complete || text.endsWith('…') ? text : `${text} …`;
}

/** The same for a normal form, which past the budget is written as it stands. */
export function resultText(normalForm: Term, space: StateSpace, style: Style): string {
  return (
    withinBudget(() => outcomeText(resultOf(normalForm, space.sideRuntime()), space, style)) ??
    printTerm(normalForm, style, { limit: WRITTEN.characters })
  );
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
