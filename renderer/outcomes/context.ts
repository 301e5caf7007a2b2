import { createContext } from 'svelte';
import type { BasesContext } from '../bases/context.ts';
import type { Outcomes } from './outcomes.svelte.ts';

/** The open document with its outcomes. */
export interface OutcomesContext extends BasesContext {
  readonly outcomes: Outcomes;
}

export const [useOutcomes, provideOutcomes] = createContext<OutcomesContext>();
