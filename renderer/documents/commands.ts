import { preload } from '../bridge/index.ts';
import type { Command } from '../state/commands.svelte.ts';
import type { FileContext } from './context.ts';
import { UNTITLED_NAME } from './current.svelte.ts';
import { openCopy, openPlace, reopenWithEncoding } from './opening.ts';
import { pickToOpen } from './pickers.ts';

const NEW_DOCUMENT = { name: UNTITLED_NAME, text: 'def main = _\n' };

export function fileCommands(app: FileContext): Command[] {
  const { current, disk } = app;
  return [
    {
      id: 'file.new',
      title: 'New',
      group: 'File',
      // A browser keeps Ctrl+N for itself.
      shortcut: preload ? 'Mod+N' : 'Alt+Shift+N',
      run: () => openCopy(app, NEW_DOCUMENT),
    },
    {
      id: 'file.open',
      title: 'Open…',
      group: 'File',
      shortcut: 'Mod+O',
      run: async () => openPlace(app, await pickToOpen()),
    },
    { id: 'file.save', title: 'Save', group: 'File', shortcut: 'Mod+S', run: () => disk.save() },
    {
      id: 'file.saveAs',
      title: 'Save as…',
      group: 'File',
      shortcut: 'Mod+Shift+S',
      run: () => disk.saveAs(),
    },
    {
      id: 'file.reopen',
      title: 'Reopen with encoding…',
      group: 'File',
      enabled: () => current.origin.place !== null,
      run: () => reopenWithEncoding(app),
    },
  ];
}
