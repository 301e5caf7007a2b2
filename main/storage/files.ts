import { isUtf8 } from 'node:buffer';
import { stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { z } from 'zod';
import type { EncodingPreview, OpenedFile, RecentFile } from '../bridge/documents.ts';
import { errorCode, HostError } from '../failure.ts';
import { Queue } from '../queue.ts';
import { assertReadableSize, decode, previewEncodings } from './decode.ts';
import { fileError, ignore } from './errors.ts';
import { exclusively } from './lock.ts';
import { readBytes } from './read.ts';
import { Store } from './store.ts';
import { replaceFile } from './write.ts';

const MAX_RECENT = 10;

const recentSchema = z.object({
  version: z.literal(1),
  files: z.array(z.object({ path: z.string(), usedAt: z.number() })),
});

/** The user's documents. A window reaches only those that the user has named. */
export class Files {
  /** Called after the recent files have changed. */
  onRecent: (() => void) | undefined;
  readonly #named = new Set<string>();
  /** The encodings that the user has chosen, by path. */
  readonly #encodings = new Map<string, string>();
  readonly #lock: string;
  readonly #recent: Store<z.infer<typeof recentSchema>>;
  readonly #writes = new Queue();

  constructor(dataFolder: string) {
    this.#lock = join(dataFolder, 'documents');
    this.#recent = new Store({
      path: join(dataFolder, 'recent.json'),
      schema: recentSchema,
      defaults: { version: 1, files: [] },
    });
  }

  /** Records that the user named this file, and returns the path by which a window may use it. */
  name(path: string, encoding?: string): string {
    const absolute = resolve(path);
    this.#named.add(absolute);
    if (encoding) this.#encodings.set(absolute, encoding);
    return absolute;
  }

  assertNamed(path: string): void {
    if (this.#named.has(path)) return;
    throw new HostError('denied', `${path} was not opened by you, so the window may not use it.`);
  }

  async read(path: string, encoding?: string): Promise<OpenedFile> {
    // Stamped first, so that a change during the read is noticed later.
    const stamp = (await this.stamp(path)) ?? '';
    const bytes = await readBytes(path);
    // An earlier choice lapses once the file has been saved as UTF-8, here or elsewhere.
    const earlier = isUtf8(bytes) ? undefined : this.#encodings.get(path);
    const file = decode(basename(path), bytes, encoding ?? earlier);
    this.name(path, encoding);
    await this.#remember(path);
    return { ...file, path, stamp };
  }

  async encodings(path: string): Promise<EncodingPreview[]> {
    this.assertNamed(path);
    return previewEncodings(basename(path), await readBytes(path));
  }

  async stamp(path: string): Promise<string | null> {
    this.assertNamed(path);
    try {
      const { ino, mtimeNs, size } = await stat(path, { bigint: true });
      return `${ino}:${mtimeNs}:${size}`;
    } catch (thrown) {
      if (errorCode(thrown) === 'ENOENT') return null;
      throw fileError('read', path, thrown);
    }
  }

  /** The new stamp. Null, with nothing written, if the file on disk is not the one expected. */
  write(
    path: string,
    content: string | Uint8Array,
    expected: string | null,
  ): Promise<string | null> {
    const replace = async (): Promise<string | null> => {
      const found = await this.stamp(path);
      if (found !== null && found !== expected) return null;
      await replaceFile(path, content);
      // It is saved, even if it cannot be looked at just now.
      return (await this.stamp(path).catch(ignore)) ?? '';
    };
    return this.#writes.add(async () => {
      // What is saved must open again.
      assertReadableSize('The document', Buffer.byteLength(content));
      const stamp = await exclusively(this.#lock, replace);
      if (stamp !== null) await this.#remember(path);
      return stamp;
    });
  }

  /** The user named each of these once, so they may be opened again. */
  async recent(): Promise<RecentFile[]> {
    const { files } = await this.#recent.get();
    return files.map(({ path, usedAt }) => ({
      name: basename(path),
      path: this.name(path),
      usedAt,
    }));
  }

  async clearRecent(): Promise<void> {
    await this.#recent.update((current) => ({ ...current, files: [] }));
    this.onRecent?.();
  }

  async idle(): Promise<void> {
    await this.#writes.idle();
    await this.#recent.idle();
  }

  /** A list that cannot be written must not fail the opening or saving of a document. */
  async #remember(path: string): Promise<void> {
    await this.#recent
      .update(({ version, files }) => {
        const others = files.filter((file) => file.path !== path);
        return { version, files: [{ path, usedAt: Date.now() }, ...others].slice(0, MAX_RECENT) };
      })
      .then(this.onRecent, ignore);
  }
}
