import { createContext } from 'svelte';
import type { BasesContext } from '../bases/context.ts';
import type { GraphStore } from './graph.svelte.ts';

/** The open document with its reduction graph. */
export interface GraphContext extends BasesContext {
  readonly graph: GraphStore;
}

export const [useGraph, provideGraph] = createContext<GraphContext>();
