import { untrack } from 'svelte';
import type { Notices } from './notices.svelte.ts';
import { matches } from './shortcuts.ts';

export interface Command {
  /** Such as `file.save`. The native menu names commands by it. */
  readonly id: string;
  readonly title: string;
  /** Its heading in the command palette and the sheet of shortcuts. */
  readonly group: string;
  /** Works in the whole window. Of several, the first is the one shown. */
  readonly shortcut?: string | readonly string[];
  readonly enabled?: () => boolean;
  readonly run: () => unknown;
}

/** A key that a pane handles itself, for the sheet of shortcuts. */
export interface KeyNote {
  readonly group: string;
  readonly title: string;
  readonly keys: readonly string[];
}

export function shortcutsOf(command: Command | undefined): readonly string[] {
  return [command?.shortcut ?? []].flat();
}

export class Registry<Entry> {
  all = $state.raw<readonly Entry[]>([]);

  /** Returns what takes the entries out again: `onMount(() => commands.register(…))`. */
  register(...entries: readonly Entry[]): () => void {
    this.all = [...untrack(() => this.all), ...entries];
    return () => {
      this.all = untrack(() => this.all).filter((entry) => !entries.includes(entry));
    };
  }
}

/** Everything that the toolbar, the menus, the command palette and shortcuts can do. */
export class Commands extends Registry<Command> {
  readonly #notices: Notices;

  constructor(notices: Notices) {
    super();
    this.#notices = notices;
  }

  get(id: string): Command | undefined {
    return this.all.find((command) => command.id === id);
  }

  enabled(id: string): boolean {
    const command = this.get(id);
    return command !== undefined && (command.enabled?.() ?? true);
  }

  run(id: string): void {
    if (this.enabled(id)) Promise.resolve(this.get(id)?.run()).catch(this.#notices.notifyFailure);
  }

  pressedBy(event: KeyboardEvent): Command | undefined {
    return this.all.find((command) => shortcutsOf(command).some((keys) => matches(keys, event)));
  }
}
