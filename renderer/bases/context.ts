import { createContext } from 'svelte';
import type { OutcomeList, OutcomeRow } from '../../core/inspect/answers.ts';
import type { Request } from '../bridge/index.ts';
import type { ParametersContext } from '../parameters/context.ts';
import type { Bases } from './bases.svelte.ts';

/** What the Bloch sphere needs of the outcomes, to show a qubit of one. */
interface FeaturedOutcome {
  readonly listed: Request<'run'> | undefined;
  readonly featured: OutcomeRow | undefined;
  readonly query: { readonly answer: OutcomeList | undefined };
}

/** The open document with its bases. */
export interface BasesContext extends ParametersContext {
  readonly bases: Bases;
  readonly outcomes: FeaturedOutcome;
}

export const [useBases, provideBases] = createContext<BasesContext>();
