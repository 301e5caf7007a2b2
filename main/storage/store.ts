import { readFile, rename } from 'node:fs/promises';
import type { z } from 'zod';
import { errorCode } from '../failure.ts';
import { Queue } from '../queue.ts';
import { decode } from './decode.ts';
import { fileError } from './errors.ts';
import { exclusively } from './lock.ts';
import { writeJson } from './write.ts';

interface Versioned {
  readonly version: number;
}

export interface StoreOptions<Value> {
  readonly path: string;
  readonly schema: z.ZodType<Value>;
  /** Also fills the keys that a file lacks, so that adding one needs no new version. */
  readonly defaults: Value;
  readonly warn?: (message: string) => void;
}

/** One versioned JSON file. Another process may share it, so it is read afresh and changed in turn. */
export class Store<Value extends Versioned> {
  readonly #options: StoreOptions<Value>;
  readonly #queue = new Queue();

  constructor(options: StoreOptions<Value>) {
    this.#options = options;
  }

  /** The defaults, with a warning, if the file cannot be read. */
  get(): Promise<Value> {
    return this.#queue
      .add(() => this.#read())
      .catch((thrown: Error) => {
        this.#options.warn?.(thrown.message);
        return this.#options.defaults;
      });
  }

  update(change: (current: Value) => Value): Promise<Value> {
    const { path } = this.#options;
    return this.#queue.add(() =>
      exclusively(path, async () => {
        const next = change(await this.#read());
        await writeJson(path, next);
        return next;
      }),
    );
  }

  idle(): Promise<void> {
    return this.#queue.idle();
  }

  async #read(): Promise<Value> {
    const { path, schema, defaults, warn } = this.#options;
    try {
      const stored = parseObject(await readFile(path));
      const parsed = stored && schema.safeParse({ ...defaults, ...stored }).data;
      if (parsed) return parsed;
      const newer = Number(stored?.version) > defaults.version;
      const fault = newer ? 'comes from a newer version of the app' : 'is damaged';
      const kept = await setAside(path);
      warn?.(`${path} ${fault}, so the defaults are in use. It is kept as ${kept}.`);
    } catch (thrown) {
      if (errorCode(thrown) !== 'ENOENT') throw fileError('read', path, thrown);
    }
    return defaults;
  }
}

/** Returns the file's new path. */
export async function setAside(path: string): Promise<string> {
  const kept = `${path}.${new Date().toISOString().replace(/[:.]/g, '-')}.damaged`;
  await rename(path, kept);
  return kept;
}

function parseObject(bytes: Buffer): Partial<Versioned> | undefined {
  try {
    const value: unknown = JSON.parse(decode('', bytes).text);
    return value instanceof Object && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
