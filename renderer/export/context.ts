import { createContext } from 'svelte';
import type { FileContext } from '../documents/context.ts';
import type { GraphContext } from '../graph/context.ts';

/** All that an export may draw on. */
export type ExportContext = FileContext & GraphContext;

export const [useExport, provideExport] = createContext<ExportContext>();
