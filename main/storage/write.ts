import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import * as fs from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../failure.ts';
import { fileError, ignore, unlessMissing } from './errors.ts';

const TEMPORARY = /^\.lambda-sx-[\da-f]{12}\.tmp$/;
/** A temporary file of this age was left by a process that was killed. */
const ABANDONED_MS = 10 * 60_000;

/** How Windows refuses a rename while a virus scanner or an indexer holds either file. */
const HELD = ['EPERM', 'EACCES', 'EBUSY'];
const RENAME_PAUSES_MS = [10, 20, 40, 80, 150, 300, 600, 800];

/**
 * The one way in which a file is written. The content goes into a new file, which takes the old
 * one's place only once it is whole. So if this throws, or the process dies, nothing is half done.
 */
export async function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  let outcome = '';
  try {
    const old = await fs.stat(path).catch(unlessMissing);
    // A pipe or a device must be written to, not replaced.
    if (old && !old.isFile()) return await fs.writeFile(path, content);
    if (old) outcome = 'The file on disk is unchanged.';
    // Renaming over a read-only file would succeed.
    if (old) await fs.access(path, constants.W_OK);
    await swapIn(await behindLinks(path), Buffer.from(content), old);
  } catch (thrown) {
    throw fileError('write', path, thrown, outcome);
  }
}

/** For the app's own files: makes their folder, which only the user may read. */
export async function writeJson(path: string, value: unknown): Promise<void> {
  await fs.mkdir(dirname(path), { recursive: true, mode: 0o700 }).catch((thrown: unknown) => {
    throw fileError('write', path, thrown);
  });
  await replaceFile(path, `${JSON.stringify(value, null, 2)}\n`);
}

/** A symbolic link stays a link, even one whose file is still to be made. */
async function behindLinks(path: string): Promise<string> {
  const real = await fs.realpath(path).catch(unlessMissing);
  if (real) return real;
  const link = await fs.readlink(path).catch(ignore);
  return link ? behindLinks(resolve(await fs.realpath(dirname(path)), link)) : path;
}

async function swapIn(target: string, bytes: Buffer, old: Stats | undefined): Promise<void> {
  const folder = dirname(target);
  const temporary = join(folder, `.lambda-sx-${randomBytes(6).toString('hex')}.tmp`);
  try {
    await writeNew(temporary, bytes, old);
    await renamePatiently(temporary, target);
  } catch (thrown) {
    await fs.unlink(temporary).catch(ignore);
    throw thrown;
  }
  // The new content is in place, so nothing from here on may be told as a failure to write.
  await syncFolder(folder).catch(ignore);
  await removeAbandoned(folder).catch(ignore);
}

async function writeNew(path: string, bytes: Buffer, old: Stats | undefined): Promise<void> {
  const file = await fs.open(path, 'wx', old?.mode);
  try {
    for (let done = 0; done < bytes.length;) {
      // A disk that is nearly full takes a part, and reports no error until the next write.
      const { bytesWritten } = await file.write(bytes, done, bytes.length - done);
      if (bytesWritten === 0) throw Object.assign(new Error('No space'), { code: 'ENOSPC' });
      done += bytesWritten;
    }
    // Not every user may give a file away, and not every disk has permissions.
    if (old) await file.chown(old.uid, old.gid).catch(ignore);
    if (old) await file.chmod(old.mode).catch(ignore);
    await file.sync().catch((thrown: unknown) => {
      if (!['EINVAL', 'ENOTSUP', 'ENOSYS'].includes(errorCode(thrown) ?? '')) throw thrown;
    });
  } finally {
    await file.close();
  }
}

async function renamePatiently(from: string, to: string): Promise<void> {
  for (const pause of process.platform === 'win32' ? RENAME_PAUSES_MS : []) {
    try {
      return await fs.rename(from, to);
    } catch (thrown) {
      if (!HELD.includes(errorCode(thrown) ?? '')) throw thrown;
      await sleep(pause);
    }
  }
  await fs.rename(from, to);
}

/** Makes the rename outlast a power cut. */
async function syncFolder(path: string): Promise<void> {
  const folder = await fs.open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await fs.readdir(folder)) {
    if (!TEMPORARY.test(name)) continue;
    const path = join(folder, name);
    if (Date.now() - (await fs.stat(path)).mtimeMs > ABANDONED_MS) await fs.unlink(path);
  }
}
