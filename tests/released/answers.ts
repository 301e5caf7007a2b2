import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { expect } from 'vitest';

export const DOCUMENTS = join(import.meta.dirname, 'documents');

export function sourceOf(document: string): string {
  return readFileSync(join(DOCUMENTS, document), 'utf8');
}

/** The records of one file under `answers/`, which has one on each line. */
export function recorded<Entry>(name: string): Entry[] {
  const bytes = readFileSync(join(import.meta.dirname, 'answers', name));
  const text = (name.endsWith('.br') ? brotliDecompressSync(bytes) : bytes).toString();
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Entry);
}

/** Wording and layout may improve, so only the type of these fields is promised. */
const FREE = new Set(['message', 'title', 'label', 'x', 'y']);
const TOLERANCE = 1e-12;
const LONG_DECIMAL = /\d\.\d{12,}/g;

/** Fails unless `now` has all that `released` has. It may have more fields, and more warnings. */
export function expectKept(now: unknown, released: unknown): void {
  expect(broken(now, released, '').slice(0, 5)).toEqual([]);
}

function broken(now: unknown, released: unknown, path: string): string[] {
  const key = path.slice(path.lastIndexOf('.') + 1);
  const changed = (): string[] => [
    `${path} was ${JSON.stringify(released)}, and is ${JSON.stringify(now)}`.slice(0, 600),
  ];
  if (typeof now !== typeof released) return changed();
  if (FREE.has(key)) return [];
  if (typeof released === 'number')
    return Math.abs((now as number) - released) <= TOLERANCE ? [] : changed();
  if (typeof released === 'string')
    return shortened(now as string) === shortened(released) ? [] : changed();
  if (!(released instanceof Object && now instanceof Object))
    return now === released ? [] : changed();

  const kept =
    key === 'diagnostics' ? withoutNewWarnings(now as Coded[], released as Coded[]) : now;
  const closed = Array.isArray(released) || key === 'amplitudes';
  if (closed && Object.keys(kept).length !== Object.keys(released).length) return changed();
  return Object.entries(released).flatMap(([name, value]) =>
    broken((kept as Record<string, unknown>)[name], value, `${path}.${name}`),
  );
}

interface Coded {
  readonly severity: string;
  readonly code: string;
}

function withoutNewWarnings(now: readonly Coded[], released: readonly Coded[]): Coded[] {
  return now.filter(
    ({ severity, code }) => severity !== 'warning' || released.some((old) => old.code === code),
  );
}

/** The last digits of a double depend on the order in which it was computed. */
function shortened(text: string): string {
  return text.replace(LONG_DECIMAL, (digits) => String(Number(Number(digits).toFixed(10))));
}
