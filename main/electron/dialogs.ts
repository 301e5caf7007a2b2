import { basename, extname } from 'node:path';
import { type BrowserWindow, dialog } from 'electron';
import type { FileFilter } from '../bridge/documents.ts';
import type { NativeHandlers } from '../services/handlers.ts';
import { readText } from '../storage/read.ts';
import { replaceFile } from '../storage/write.ts';
import type { Files } from '../storage/files.ts';

type DialogHandlers = Pick<NativeHandlers, keyof NativeHandlers & `dialogs.${string}`>;

/** The system's file dialogs. Choosing a file in one is how the user names it. */
export function dialogHandlers(window: BrowserWindow, files: Files): DialogHandlers {
  async function chooseExisting({ title, extensions }: FileFilter): Promise<string | null> {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      properties: ['openFile'],
      filters: [
        { name: title, extensions },
        { name: 'All files', extensions: ['*'] },
      ],
    });
    return canceled ? null : filePaths[0];
  }

  async function chooseNew(defaultPath: string): Promise<string | null> {
    const extension = extname(defaultPath).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
      filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
    });
    return canceled ? null : filePath;
  }

  const named = (path: string | null): string | null => path && files.name(path);

  return {
    'dialogs.open': async (filter) => named(await chooseExisting(filter)),
    'dialogs.save': async ({ suggestion }) => named(await chooseNew(suggestion)),
    'dialogs.import': async (filter) => {
      const path = await chooseExisting(filter);
      return path === null ? null : readText(path);
    },
    'dialogs.export': async ({ name, bytes }) => {
      const path = await chooseNew(basename(name));
      if (path !== null) await replaceFile(path, Buffer.from(bytes, 'base64'));
      return path !== null;
    },
  };
}

export async function askToSave(
  window: BrowserWindow,
  name: string,
): Promise<'save' | 'discard' | 'cancel'> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `Save the changes to ${name}?`,
    detail: 'They will be lost otherwise.',
    buttons: ['Save', 'Don’t Save', 'Cancel'],
    defaultId: 0,
    cancelId: 2,
    noLink: true,
  });
  return (['save', 'discard', 'cancel'] as const)[response];
}

/** Whether to put a new window in the place of one that has crashed or hung. */
export async function askToReopen(
  window: BrowserWindow,
  message: string,
  otherwise: string,
): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message,
    detail: 'Your unsaved work will be recovered.',
    buttons: ['Reopen', otherwise],
    cancelId: 1,
    noLink: true,
  });
  return response === 0;
}
