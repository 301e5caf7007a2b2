import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import type { DecodedFile } from '../bridge/documents.ts';
import { assertReadableSize, decode } from './decode.ts';
import { fileError } from './errors.ts';

/** Stops at the size limit, so that an endless stream is refused too. */
export async function readStream(name: string, stream: Readable): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    size += chunk.length;
    assertReadableSize(name, size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readBytes(path: string): Promise<Buffer> {
  try {
    return await readStream(basename(path), createReadStream(path));
  } catch (thrown) {
    throw fileError('read', path, thrown);
  }
}

export async function readText(path: string, encoding?: string): Promise<DecodedFile> {
  return decode(basename(path), await readBytes(path), encoding);
}
