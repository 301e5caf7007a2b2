import { randomUUID } from 'node:crypto';
import { readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { type RecoveryDraft, draftSchema, type DraftSummary } from '../bridge/documents.ts';
import { errorCode, HostError } from '../failure.ts';
import { Queue } from '../queue.ts';
import { fileError } from './errors.ts';
import { exclusively, isAlive } from './lock.ts';
import { setAside } from './store.ts';
import { writeJson } from './write.ts';

const FOLDER = 'recovery';
const HEARTBEAT_MS = 5_000;
const STALE_MS = 3 * HEARTBEAT_MS;

const recordSchema = z.object({
  version: z.literal(1),
  /** The process that works on it. */
  pid: z.int().positive().nullable(),
  editedAt: z.number(),
  suspect: z.boolean(),
  draft: draftSchema,
});
type DraftRecord = z.infer<typeof recordSchema>;

/**
 * Unsaved work, one file for each document. Several processes may share the folder: a draft is in
 * use while its process lives and keeps touching it, which tells that from a reused process id.
 */
export class Recovery {
  readonly #folder: string;
  readonly #warn: (message: string) => void;
  readonly #queue = new Queue();
  /** The window that works on each draft. */
  readonly #owners = new Map<string, object>();
  readonly #heartbeat = setInterval(() => this.#touch(), HEARTBEAT_MS).unref();

  constructor(dataFolder: string, warn: (message: string) => void) {
    this.#folder = join(dataFolder, FOLDER);
    this.#warn = warn;
  }

  keep(id: string, draft: RecoveryDraft, owner: object): Promise<void> {
    this.#owners.set(id, owner);
    const record = recordOf(draft, process.pid);
    return this.#queue.add(() => writeJson(this.#path(id), record));
  }

  discard(id: string): Promise<void> {
    this.#owners.delete(id);
    return this.#queue.add(() => rm(this.#path(id), { force: true }));
  }

  /** The drafts that no window works on, newest first. */
  list(): Promise<DraftSummary[]> {
    return this.#queue.add(async () => {
      const summaries: DraftSummary[] = [];
      for (const entry of await readdir(this.#folder).catch(() => [])) {
        const id = /^([\da-f-]{36})\.json$/.exec(entry)?.[1];
        const record = id && (await this.#abandoned(id));
        if (!record) continue;
        const { draft, editedAt, suspect } = record;
        summaries.push({ id, name: draft.name, path: draft.file?.path ?? null, editedAt, suspect });
      }
      return summaries.sort((a, b) => b.editedAt - a.editedAt);
    });
  }

  /** Hands a draft to a window. It is suspect until that window keeps it again. */
  take(id: string, owner: object): Promise<RecoveryDraft> {
    const claim = async (): Promise<RecoveryDraft> => {
      const record = await this.#abandoned(id);
      if (!record) throw new HostError('file', 'That unsaved work is gone, or open elsewhere.');
      this.#owners.set(id, owner);
      await writeJson(this.#path(id), { ...record, pid: process.pid, suspect: true }).catch(
        (thrown: Error) => this.#warn(thrown.message),
      );
      return record.draft;
    };
    return this.#queue.add(() => exclusively(this.#folder, claim));
  }

  /** The window is gone. What it kept may now be recovered. */
  release(owner: object): void {
    for (const id of this.#ownedBy(owner)) this.#owners.delete(id);
  }

  async discardAll(owner: object): Promise<void> {
    await Promise.all(this.#ownedBy(owner).map((id) => this.discard(id)));
  }

  close(): Promise<void> {
    clearInterval(this.#heartbeat);
    return this.#queue.idle();
  }

  #ownedBy(owner: object): string[] {
    return [...this.#owners.keys()].filter((id) => this.#owners.get(id) === owner);
  }

  async #abandoned(id: string): Promise<DraftRecord | undefined> {
    if (this.#owners.has(id)) return undefined;
    const path = this.#path(id);
    try {
      const record = recordSchema.parse(JSON.parse(await readFile(path, 'utf8')));
      const fresh = Date.now() - (await stat(path)).mtimeMs < STALE_MS;
      const { pid } = record;
      return fresh && pid !== null && pid !== process.pid && isAlive(pid) ? undefined : record;
    } catch (thrown) {
      if (errorCode(thrown) === 'ENOENT') return undefined;
      // A draft that cannot be read just now may be whole, and stays where it is.
      if (errorCode(thrown)) return void this.#warn(fileError('read', path, thrown).message);
      const kept = await setAside(path).catch(() => path);
      this.#warn(`Some unsaved work could not be recovered. What is left of it is in ${kept}.`);
      return undefined;
    }
  }

  #touch(): void {
    const now = new Date();
    for (const id of this.#owners.keys()) utimes(this.#path(id), now, now).catch(() => undefined);
  }

  #path(id: string): string {
    return join(this.#folder, `${id}.json`);
  }
}

/** Leaves a draft for the next window to take, and returns its id. */
export async function leaveDraft(dataFolder: string, draft: RecoveryDraft): Promise<string> {
  const id = randomUUID();
  await writeJson(join(dataFolder, FOLDER, `${id}.json`), recordOf(draft, null));
  return id;
}

function recordOf(draft: RecoveryDraft, pid: number | null): DraftRecord {
  return { version: 1, pid, editedAt: Date.now(), suspect: false, draft };
}
