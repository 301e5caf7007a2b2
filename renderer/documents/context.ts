import { createContext } from 'svelte';
import type { DocumentContext } from '../state/context.ts';
import type { CurrentFile } from './current.svelte.ts';
import type { Disk } from './disk.ts';
import type { DraftKeeper } from './drafts.svelte.ts';
import type { EncodingChooser } from './encoding.svelte.ts';

/** The open document with its file. */
export interface FileContext extends DocumentContext {
  readonly current: CurrentFile;
  readonly disk: Disk;
  readonly drafts: DraftKeeper;
  readonly encodings: EncodingChooser;
}

export const [useFile, provideFile] = createContext<FileContext>();
