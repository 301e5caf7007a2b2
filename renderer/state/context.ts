import { createContext } from 'svelte';
import type { SharedAnalysis } from './analysis.svelte.ts';
import type { BasisColours } from './colours.ts';
import type { Commands, KeyNote, Registry } from './commands.svelte.ts';
import type { DocumentStore } from './document.svelte.ts';
import type { Highlights } from './highlights.svelte.ts';
import type { Layout } from './layout.svelte.ts';
import type { ContextMenu } from './menu.svelte.ts';
import type { Notices } from './notices.svelte.ts';
import type { Precedence } from './precedence.ts';
import type { Questions } from './questions.svelte.ts';
import type { SettingsStore } from './settings.svelte.ts';
import type { Tooltips } from './tooltips.svelte.ts';

/** What belongs to the window, whichever document is open. */
export interface WindowContext {
  readonly settings: SettingsStore;
  readonly layout: Layout;
  readonly commands: Commands;
  readonly keyNotes: Registry<KeyNote>;
  readonly notices: Notices;
  readonly questions: Questions;
  readonly tooltips: Tooltips;
  readonly contextMenu: ContextMenu;
}

/**
 * The parts of the open document that every pane may use. A folder with parts of its own extends
 * this in its `context.ts`, so that it can name only what lies below it.
 */
export interface DocumentContext extends WindowContext {
  readonly doc: DocumentStore;
  readonly precedence: Precedence;
  readonly analysis: SharedAnalysis;
  readonly highlights: Highlights;
  readonly colours: BasisColours;
}

export const [useWindow, provideWindow] = createContext<WindowContext>();
export const [useDocument, provideDocument] = createContext<DocumentContext>();
