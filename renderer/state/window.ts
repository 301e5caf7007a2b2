import { Commands, type KeyNote, Registry } from './commands.svelte.ts';
import type { WindowContext } from './context.ts';
import { Layout } from './layout.svelte.ts';
import { ContextMenu } from './menu.svelte.ts';
import { Notices } from './notices.svelte.ts';
import { Questions } from './questions.svelte.ts';
import { SettingsStore } from './settings.svelte.ts';
import { Tooltips } from './tooltips.svelte.ts';

/** The window's own state. Load its settings before anything reads them. */
export class WindowParts implements WindowContext {
  readonly notices = new Notices();
  readonly questions = new Questions();
  readonly tooltips = new Tooltips();
  readonly contextMenu = new ContextMenu();
  readonly commands = new Commands(this.notices);
  readonly keyNotes = new Registry<KeyNote>();
  readonly settings: SettingsStore = new SettingsStore(this);
  readonly layout: Layout = new Layout(this);
}
