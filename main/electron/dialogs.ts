import { basename, dirname, extname, join } from 'node:path';
import { app, type BrowserWindow, dialog } from 'electron';
import type { FileFilter } from '../bridge/documents.ts';
import type { NativeHandlers } from '../services/handlers.ts';
import { readText } from '../storage/read.ts';
import { replaceFile } from '../storage/write.ts';
import type { Files } from '../storage/files.ts';

type DialogHandlers = Pick<NativeHandlers, keyof NativeHandlers & `dialogs.${string}`>;

/** The system's file dialogs. Choosing a file in one is how the user names it. */
export function dialogHandlers(
  window: BrowserWindow,
  files: Files,
  documentPath: () => string | undefined,
): DialogHandlers {
  let lastChosen: string | undefined;

  /** Without an absolute path, Electron starts every dialog in Downloads. */
  async function startFolder(): Promise<string> {
    const path = documentPath() ?? lastChosen ?? (await files.recent()).at(0)?.path;
    return path ? dirname(path) : app.getPath('documents');
  }

  async function chooseExisting({ title, extensions }: FileFilter): Promise<string | null> {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      defaultPath: await startFolder(),
      properties: ['openFile'],
      filters: [
        { name: title, extensions },
        { name: 'All files', extensions: ['*'] },
      ],
    });
    return canceled ? null : (lastChosen = filePaths[0]);
  }

  async function chooseNew(name: string): Promise<string | null> {
    const extension = extname(name).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(await startFolder(), basename(name)),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
      filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
    });
    return canceled ? null : (lastChosen = filePath);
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
      const path = await chooseNew(name);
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

export async function askToRunUnsandboxed(): Promise<boolean> {
  const { response } = await dialog.showMessageBox({
    type: 'warning',
    message: 'Run without the sandbox?',
    detail:
      'Some systems, such as Ubuntu 24.04, do not let an AppImage set up the sandbox that keeps ' +
      'its window apart from your files. The .deb package has no such trouble.',
    buttons: ['Run Without It', 'Quit'],
    cancelId: 1,
    noLink: true,
  });
  return response === 0;
}
