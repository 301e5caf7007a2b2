import { constants, createReadStream } from 'node:fs';
import { access, mkdir } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import type { Readable } from 'node:stream';
import writeFileAtomic from 'write-file-atomic';
import type { DecodedFile } from '../bridge/documents.ts';
import { errorCode, HostError } from '../failure.ts';
import { assertReadableSize, decode } from './decode.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'its name is too long',
};

export function fileError(verb: 'read' | 'write', path: string, thrown: unknown): HostError {
  if (thrown instanceof HostError) return thrown;
  const reason = REASONS[errorCode(thrown) ?? ''] ?? (thrown as Error).message;
  return new HostError('file', `Cannot ${verb} ${path}: ${reason}.`);
}

/** Stops at the size limit, so that an endless stream is refused too. */
export async function readStream(name: string, stream: Readable): Promise<DecodedFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    size += chunk.length;
    assertReadableSize(name, size);
    chunks.push(chunk);
  }
  return decode(name, Buffer.concat(chunks));
}

export async function readText(path: string): Promise<DecodedFile> {
  try {
    return await readStream(basename(path), createReadStream(path));
  } catch (thrown) {
    throw fileError('read', path, thrown);
  }
}

/** Leaves the old file whole or the new one whole, whenever it is interrupted. */
export async function writeAtomically(path: string, content: string | Buffer): Promise<void> {
  try {
    // Renaming over a read-only file would succeed.
    await access(path, constants.W_OK).catch((thrown: unknown) => {
      if (errorCode(thrown) !== 'ENOENT') throw thrown;
    });
    await writeFileAtomic(path, content);
  } catch (thrown) {
    throw fileError('write', path, thrown);
  }
}

/** For the app's own files: makes their folder, which only the user may read. */
export async function writeJson(path: string, value: unknown): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 }).catch((thrown: unknown) => {
    throw fileError('write', path, thrown);
  });
  await writeAtomically(path, `${JSON.stringify(value, null, 2)}\n`);
}
