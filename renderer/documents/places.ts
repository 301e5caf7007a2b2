import { fileBytes } from '../../core/formats/text-file.ts';
import type { DecodedFile, EncodingPreview, LineEnding } from '../../main/bridge/documents.ts';
import { decodeFile, encodingsOf, saveExport } from '../bridge/files.ts';
import { bridge } from '../bridge/index.ts';
import { messageOf } from '../state/notices.svelte.ts';
import { rememberHandle } from './handles.ts';

/** What a file held when it was read. */
export interface FileVersion extends DecodedFile {
  readonly stamp: string;
}

/** Where a document is kept. A stamp changes whenever the file does. */
export interface FileLocation {
  readonly name: string;
  /** Known only for a file that the host keeps. */
  readonly path: string | null;
  /** A write is a download, of which the page never learns whether it arrived. */
  readonly downloads?: true;
  /** An encoding that is given holds for later reads too, until the file is in Unicode. */
  read(encoding?: string): Promise<FileVersion>;
  /** How the file reads in each encoding that fits it. */
  encodings(): Promise<readonly EncodingPreview[]>;
  /** Null if the file is gone. */
  stamp(): Promise<string | null>;
  /** The new stamp. Null, with nothing written, if a file is there with another than `expected`. */
  write(text: string, lineEnding: LineEnding, expected: string | null): Promise<string | null>;
}

/** A file that the user has named to the host. */
export function hostPlace(path: string): FileLocation {
  return {
    name: path.split(/^[A-Za-z]:|^\\\\/.test(path) ? /[\\/]/ : '/').at(-1) ?? path,
    path,
    read: (encoding) => bridge.call('files.read', { path, encoding }),
    encodings: () => bridge.call('files.encodings', { path }),
    stamp: () => bridge.call('files.stamp', { path }),
    write: (text, lineEnding, stamp) =>
      bridge.call('files.write', { path, text, lineEnding, stamp }),
  };
}

/** A file that the user has picked in a browser. The browser replaces it only once it is whole. */
export function handlePlace(handle: FileSystemFileHandle): FileLocation {
  const decode = rememberingDecoder();
  const stampOf = (file: File): string => `${file.lastModified}:${file.size}`;
  const stamp = (): Promise<string | null> =>
    handle.getFile().then(stampOf, (thrown: Error) => {
      if (thrown.name === 'NotFoundError') return null;
      throw thrown;
    });
  const failure = (verb: string) => (thrown: unknown) => {
    throw new Error(`Cannot ${verb} ${handle.name}: ${messageOf(thrown)}`);
  };
  async function replace(content: BufferSource): Promise<void> {
    const stream = await handle.createWritable();
    await stream.write(content);
    await stream.close();
  }

  return {
    name: handle.name,
    path: null,
    stamp,
    encodings: async () => encodingsOf(await handle.getFile()),
    async read(encoding): Promise<FileVersion> {
      await handle.requestPermission?.();
      const file = await handle.getFile().catch(failure('read'));
      const decoded = await decode(file, encoding);
      await rememberHandle(handle);
      return { ...decoded, stamp: stampOf(file) };
    },
    async write(text, lineEnding, expected): Promise<string | null> {
      const found = await stamp();
      if (found !== null && found !== expected) return null;
      await replace(fileBytes(text, lineEnding)).catch(failure('write'));
      await rememberHandle(handle);
      return stamp();
    },
  };
}

/** In a browser that cannot write to files, each save is a download. */
export function downloadPlace(file: File): FileLocation {
  const decode = rememberingDecoder();
  const stamp = 'download';
  return {
    name: file.name,
    path: null,
    downloads: true,
    read: async (encoding) => ({ ...(await decode(file, encoding)), stamp }),
    encodings: () => encodingsOf(file),
    stamp: () => Promise.resolve(stamp),
    async write(text, lineEnding): Promise<string | null> {
      file = new File([fileBytes(text, lineEnding)], file.name);
      // Electron asks where to put it, and the user may cancel that.
      if (await saveExport(file.name, file)) return stamp;
      throw new Error(`${file.name} was not saved.`);
    },
  };
}

function rememberingDecoder(): typeof decodeFile {
  let chosen: string | undefined;
  return async (file, encoding) => {
    if (encoding || !chosen) return decodeFile(file, (chosen = encoding));
    const plain = await decodeFile(file).catch(() => undefined);
    return plain && !plain.guessed ? plain : decodeFile(file, chosen);
  };
}
