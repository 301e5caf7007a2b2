import { preload } from '../bridge/index.ts';
import type { Command } from '../state/commands.svelte.ts';
import { UNTITLED_NAME } from './current.svelte.ts';
import { save, saveAs } from './disk.ts';
import { openCopy, openPlace } from './opening.ts';
import { pickToOpen } from './pickers.ts';

const NEW_DOCUMENT = { name: UNTITLED_NAME, text: 'def main = _\n' };

export const fileCommands: readonly Command[] = [
  {
    id: 'file.new',
    title: 'New',
    group: 'File',
    // A browser keeps Ctrl+N for itself.
    shortcut: preload ? 'Mod+N' : 'Alt+Shift+N',
    run: () => openCopy(NEW_DOCUMENT),
  },
  {
    id: 'file.open',
    title: 'Open…',
    group: 'File',
    shortcut: 'Mod+O',
    run: async () => openPlace(await pickToOpen()),
  },
  { id: 'file.save', title: 'Save', group: 'File', shortcut: 'Mod+S', run: save },
  { id: 'file.saveAs', title: 'Save as…', group: 'File', shortcut: 'Mod+Shift+S', run: saveAs },
];
