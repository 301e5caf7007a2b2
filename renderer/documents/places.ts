import type { DecodedFile, LineEnding } from '../../main/bridge/documents.ts';
import { decodeFile, saveExport } from '../bridge/files.ts';
import { bridge } from '../bridge/index.ts';
import { messageOf } from '../state/notices.svelte.ts';
import { rememberHandle } from './handles.ts';

/** What a file held when it was read. */
export interface Version extends DecodedFile {
  readonly stamp: string;
}

/** Where a document is kept. A stamp changes whenever the file does. */
export interface Place {
  readonly name: string;
  /** Known only for a file that the host keeps. */
  readonly path: string | null;
  read(): Promise<Version>;
  /** Null if the file is gone. */
  stamp(): Promise<string | null>;
  /** The new stamp. Null, with nothing written, if a file is there with another than `expected`. */
  write(text: string, lineEnding: LineEnding, expected: string | null): Promise<string | null>;
}

/** A file that the user has named to the host. */
export function hostPlace(path: string): Place {
  return {
    name: path.split(/^[A-Za-z]:|^\\\\/.test(path) ? /[\\/]/ : '/').at(-1) ?? path,
    path,
    read: () => bridge.call('files.read', { path }),
    stamp: () => bridge.call('files.stamp', { path }),
    write: (text, lineEnding, stamp) =>
      bridge.call('files.write', { path, text, lineEnding, stamp }),
  };
}

/** A file that the user has picked in a browser. The browser replaces it only once it is whole. */
export function handlePlace(handle: FileSystemFileHandle): Place {
  const stampOf = (file: File): string => `${file.lastModified}:${file.size}`;
  const stamp = (): Promise<string | null> =>
    handle.getFile().then(stampOf, (thrown: Error) => {
      if (thrown.name === 'NotFoundError') return null;
      throw thrown;
    });
  const failure = (verb: string) => (thrown: unknown) => {
    throw new Error(`Cannot ${verb} ${handle.name}: ${messageOf(thrown)}`);
  };
  async function replace(content: string): Promise<void> {
    const stream = await handle.createWritable();
    await stream.write(content);
    await stream.close();
  }

  return {
    name: handle.name,
    path: null,
    stamp,
    async read(): Promise<Version> {
      await handle.requestPermission?.();
      const file = await handle.getFile().catch(failure('read'));
      const decoded = await decodeFile(file);
      await rememberHandle(handle);
      return { ...decoded, stamp: stampOf(file) };
    },
    async write(text, lineEnding, expected): Promise<string | null> {
      const found = await stamp();
      if (found !== null && found !== expected) return null;
      await replace(text.replaceAll('\n', lineEnding)).catch(failure('write'));
      await rememberHandle(handle);
      return stamp();
    },
  };
}

/** In a browser that cannot write to files, each save is a download. */
export function downloadPlace(file: File): Place {
  const stamp = 'download';
  return {
    name: file.name,
    path: null,
    read: async () => ({ ...(await decodeFile(file)), stamp }),
    stamp: () => Promise.resolve(stamp),
    async write(text, lineEnding): Promise<string> {
      await saveExport(file.name, text.replaceAll('\n', lineEnding));
      return stamp;
    },
  };
}
