import { randomBytes, randomInt } from 'node:crypto';
import { mkdir, readdir, stat, unlink, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../failure.ts';
import { ignore } from './errors.ts';

/** A claim of this age is void, even if a process of its id is running. */
const STALE_MS = 10_000;

/**
 * Runs `task` while no other process runs one for `path`. Each leaves an empty file as its claim,
 * and steps back if it then sees another's, so a dead process's claim can be removed without a race.
 * Where no claim can be left the task runs all the same, and meets the disk's fault for itself.
 */
export async function exclusively<Result>(
  path: string,
  task: () => Promise<Result>,
): Promise<Result> {
  const claim = `${path}.${process.pid}-${randomBytes(4).toString('hex')}.lock`;
  try {
    await acquire(path, claim).catch(ignore);
    return await task();
  } finally {
    await unlink(claim).catch(ignore);
  }
}

export function isAlive(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (thrown) {
    return errorCode(thrown) === 'EPERM';
  }
}

async function acquire(path: string, claim: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  for (;;) {
    await writeFile(claim, '');
    if (!(await hasRival(path, claim))) return;
    await unlink(claim);
    await sleep(randomInt(2, 30));
  }
}

async function hasRival(path: string, own: string): Promise<boolean> {
  for (const name of await readdir(dirname(path))) {
    const [, file, pid] = /^(.*)\.(\d+)-[\da-f]+\.lock$/.exec(name) ?? [];
    if (file !== basename(path) || name === basename(own)) continue;
    const claim = join(dirname(path), name);
    const madeAt = (await stat(claim).catch(ignore))?.mtimeMs;
    // Its process has stepped back, and will see this claim when it tries again.
    if (madeAt === undefined) continue;
    if (isAlive(Number(pid)) && Math.abs(Date.now() - madeAt) < STALE_MS) return true;
    await unlink(claim).catch(ignore);
  }
  return false;
}
