import { tick } from 'svelte';
import type { Command } from '../state/commands.svelte.ts';
import type { DocumentContext } from '../state/context.ts';
import { type PaneName, PANES } from '../state/layout.svelte.ts';

const TEXT_FIELD = 'textarea, input:not([type=range], [type=checkbox], [type=radio], [type=color])';

function inTextField(): boolean {
  return document.activeElement?.matches(TEXT_FIELD) ?? false;
}

function focusedPane(): PaneName | undefined {
  const name = document.activeElement?.closest<HTMLElement>('[data-pane]')?.dataset.pane;
  return PANES.find((pane) => pane === name);
}

/** Focuses what a pane marks with `data-pane-focus`, or else the pane. */
async function focusPane({ layout }: DocumentContext, name: PaneName): Promise<void> {
  if (layout.filled) layout.filled = name;
  layout.bringIntoView(name);
  if (name === 'Text') layout.showTab('Text');
  await tick();
  const pane = document.querySelector<HTMLElement>(`[data-pane=${name}]`);
  (pane?.querySelector<HTMLElement>('[data-pane-focus]') ?? pane)?.focus();
}

function travel({ doc, notices }: DocumentContext, direction: 'undo' | 'redo'): void {
  const label = doc[direction]();
  if (label) notices.announce(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`);
}

/** A field that is being typed in has its own history. */
function fieldHistory(id: string): 'undo' | 'redo' | undefined {
  if (!inTextField()) return undefined;
  return id === 'edit.undo' ? 'undo' : id === 'edit.redo' ? 'redo' : undefined;
}

/** Runs the command of a shortcut or a native menu, which a modal dialog does not cover. */
export function runFromOutside({ commands }: DocumentContext, id: string): void {
  const direction = fieldHistory(id);
  if (direction) document.execCommand(direction);
  else if (!document.querySelector('[aria-modal=true]')) commands.run(id);
}

export function handleShortcut(app: DocumentContext, event: KeyboardEvent): void {
  const { commands } = app;
  if (event.defaultPrevented || event.isComposing) return;
  const command = commands.pressedBy(event);
  if (!command) return;
  const typed = event.key.length === 1 && !event.ctrlKey && !event.metaKey;
  const target = event.target as HTMLElement;
  if (typed && (inTextField() || target.isContentEditable)) return;
  event.preventDefault();
  runFromOutside(app, command.id);
}

export function windowCommands(app: DocumentContext): Command[] {
  const { doc, layout, settings } = app;
  return [
    {
      id: 'edit.undo',
      title: 'Undo',
      group: 'Edit',
      shortcut: 'Mod+Z',
      enabled: () => doc.canUndo,
      run: () => travel(app, 'undo'),
    },
    {
      id: 'edit.redo',
      title: 'Redo',
      group: 'Edit',
      shortcut: ['Mod+Shift+Z', 'Mod+Y'],
      enabled: () => doc.canRedo,
      run: () => travel(app, 'redo'),
    },
    {
      id: 'view.bases',
      title: 'Bases',
      group: 'View',
      shortcut: 'Mod+B',
      run: () => (layout.basesOpen ? (layout.basesOpen = false) : layout.openBases()),
    },
    ...PANES.map((pane, index) => ({
      id: `view.${pane.toLowerCase()}`,
      title: `Go to ${pane}`,
      group: 'View',
      shortcut: `Mod+${index + 1}`,
      run: () => focusPane(app, pane),
    })),
    {
      id: 'view.problems',
      title: 'Show the problems',
      group: 'View',
      run: () => layout.showTab('Problems'),
    },
    {
      id: 'view.derivation',
      title: 'Show the derivation',
      group: 'View',
      run: () => layout.showTab('Derivation'),
    },
    {
      id: 'view.fill',
      title: 'Fill the window with this pane, or show all',
      group: 'View',
      shortcut: 'Mod+Shift+F',
      run: () => layout.toggleFill(layout.filled ?? focusedPane() ?? 'Reduction'),
    },
    {
      id: 'view.theme',
      title: 'Switch between light and dark',
      group: 'View',
      run: () => settings.update({ theme: settings.dark ? 'light' : 'dark' }),
    },
    {
      id: 'engine.pause',
      title: 'Pause or resume checking and running',
      group: 'View',
      run: () => (doc.paused = !doc.paused),
    },
    {
      id: 'view.settings',
      title: 'Settings',
      group: 'View',
      shortcut: 'Mod+,',
      run: () => (layout.dialog = 'settings'),
    },
    {
      id: 'file.examples',
      title: 'Examples',
      group: 'File',
      run: () => (layout.dialog = 'examples'),
    },
    {
      id: 'view.commands',
      title: 'Command palette',
      group: 'Help',
      shortcut: ['Mod+K', 'Mod+Shift+P'],
      run: () => (layout.dialog = 'commands'),
    },
    {
      id: 'help.open',
      title: 'Help',
      group: 'Help',
      shortcut: 'F1',
      run: () => layout.openHelp('syntax'),
    },
    {
      id: 'help.glossary',
      title: 'Glossary',
      group: 'Help',
      run: () => layout.openHelp('glossary'),
    },
    {
      id: 'help.typing',
      title: 'Typing rules',
      group: 'Help',
      run: () => layout.openHelp('typing'),
    },
    {
      id: 'help.reduction',
      title: 'Reduction rules',
      group: 'Help',
      run: () => layout.openHelp('reduction'),
    },
    {
      id: 'help.shortcuts',
      title: 'Keyboard shortcuts',
      group: 'Help',
      run: () => layout.openHelp('shortcuts'),
    },
  ];
}
