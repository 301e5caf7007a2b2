import { createContext } from 'svelte';
import type { BasesContext } from '../bases/context.ts';
import type { Editor } from './state/editor.svelte.ts';
import type { TermViews } from './state/views.svelte.ts';
import type { Problems } from './state/problems.svelte.ts';
import type { Definitions } from './tabs/definitions.svelte.ts';

/** The open document as the palette and the Term pane edit it. */
export interface EditorContext extends BasesContext {
  readonly editor: Editor;
  readonly views: TermViews;
  readonly problems: Problems;
  readonly definitions: Definitions;
}

export const [useEditor, provideEditor] = createContext<EditorContext>();
