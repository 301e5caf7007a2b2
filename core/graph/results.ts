import { reduceFully } from '../reduce/distribution.ts';
import type { Runtime } from '../reduce/runtime.ts';
import { isValue } from '../reduce/values.ts';
import type { Term } from '../syntax/ast.ts';
import type { Ending } from './picture.ts';

/** An outcome, under the key by which the Outcomes pane knows it. */
export interface Named {
  readonly key: string;
  readonly term: () => Term;
}

export function endingOf(normalForm: Term): Ending {
  return normalForm.kind === 'error' ? 'error' : isValue(normalForm) ? 'value' : 'stuck';
}

export function outcomeOf(normalForm: Term, runtime: Runtime): Named {
  return { key: String(runtime.keys.of(normalForm)), term: () => normalForm };
}

/** The outcomes of a term under the default strategy. */
export function outcomesFrom(term: Term, runtime: Runtime): [Named, number][] {
  return reduceFully(term, runtime).normalForms.map(({ value, weight }) => [
    outcomeOf(value, runtime),
    weight,
  ]);
}

export function outcomeKey(normalForm: Term, runtime: Runtime): string | undefined {
  return outcomeOf(normalForm, runtime).key;
}
