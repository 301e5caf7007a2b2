import { createContext } from 'svelte';
import type { FileContext } from '../documents/context.ts';
import type { EditorContext } from '../editor/context.ts';
import type { GraphContext } from '../graph/context.ts';

/** All that an export may draw on. */
export type ExportContext = FileContext & EditorContext & GraphContext;

export const [useExport, provideExport] = createContext<ExportContext>();
