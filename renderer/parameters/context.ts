import { createContext } from 'svelte';
import type { DocumentContext } from '../state/context.ts';
import type { Parameters } from './parameters.svelte.ts';

/** The open document with its parameters. */
export interface ParametersContext extends DocumentContext {
  readonly parameters: Parameters;
}

export const [useParameters, provideParameters] = createContext<ParametersContext>();
