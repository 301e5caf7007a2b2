import { pickFile } from '../bridge/files.ts';
import { bridge, preload } from '../bridge/index.ts';
import { downloadPlace, handlePlace, hostPlace, type FileLocation } from './places.ts';

// In a browser the picking is the browser's, so the page can never name a path to the host.

const READABLE = {
  title: 'Lambda-SX documents and OpenQASM circuits',
  extensions: ['lsx', 'qasm'],
};

function types(description: string, extensions: string[]): FilePickerOptions['types'] {
  return [{ description, accept: { 'text/x-lambda-sx': extensions.map((one) => `.${one}`) } }];
}

/** Null if the user cancels. Undefined if the browser has no such picker, or forbids it. */
async function picked(
  picking: Promise<FileSystemFileHandle> | undefined,
): Promise<FileLocation | null | undefined> {
  return picking?.then(handlePlace, (thrown: Error) =>
    thrown.name === 'AbortError' ? null : undefined,
  );
}

export async function pickToOpen(): Promise<FileLocation | null> {
  if (preload) {
    const path = await bridge.call('dialogs.open', READABLE);
    return path === null ? null : hostPlace(path);
  }
  const options = { types: types(READABLE.title, READABLE.extensions) };
  const place = await picked(window.showOpenFilePicker?.(options).then(([handle]) => handle));
  if (place !== undefined) return place;
  const file = await pickFile(READABLE);
  return file && downloadPlace(file);
}

export async function pickToSave(
  name: string,
  lastPath: string | null,
): Promise<FileLocation | null> {
  if (preload) {
    const path = await bridge.call('dialogs.save', { suggestion: lastPath ?? name });
    return path === null ? null : hostPlace(path);
  }
  const options = { suggestedName: name, types: types('Lambda-SX document', ['lsx']) };
  const place = await picked(window.showSaveFilePicker?.(options));
  return place === undefined ? downloadPlace(new File([], name)) : place;
}

/** The first dropped file. Must be called during the drop event, after which the data is gone. */
export async function droppedPlace(transfer: DataTransfer): Promise<FileLocation | null> {
  const item = [...transfer.items].find(({ kind }) => kind === 'file');
  const file = item?.getAsFile();
  if (!item || !file) return null;
  if (preload) {
    const path = await preload.nameFile(file);
    return path === null ? downloadPlace(file) : hostPlace(path);
  }
  const handle = await item.getAsFileSystemHandle?.().catch(() => null);
  if (handle?.kind === 'directory') throw new Error(`Cannot read ${file.name}: it is a folder.`);
  return handle ? handlePlace(handle as FileSystemFileHandle) : downloadPlace(file);
}
