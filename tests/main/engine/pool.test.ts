import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { freeSlot, heapTable, recordHeap, takeSlot } from '../../../main/engine/heap.ts';
import { Pool } from '../../../main/engine/pool.ts';

const outDir = mkdtempSync(join(tmpdir(), 'lambda-sx-worker-'));

beforeAll(async () => {
  const ssr = fileURLToPath(new URL('unruly-worker.ts', import.meta.url));
  const rolldownOptions = { output: { format: 'cjs', entryFileNames: 'worker.cjs' } } as const;
  await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr, outDir, rolldownOptions },
  });
});
afterAll(() => rmSync(outDir, { recursive: true }));

function start(sharedHeapMb = 3_000, maxOldGenerationSizeMb = 64) {
  const notices: string[] = [];
  const pool = new Pool({
    script: join(outDir, 'worker.cjs'),
    limits: { maxOldGenerationSizeMb, maxYoungGenerationSizeMb: 8 },
    sharedHeapMb,
    spares: 0,
    onRestart: (message) => notices.push(message),
  });
  onTestFinished(() => pool.close());
  const run = (name: string, options = {}, lane = 'a') => pool.run(lane, name, null, options);

  /** Settles once the job is reporting progress. */
  const underWay = (name: string) =>
    new Promise<{ cancel: () => void; failure: Promise<unknown> }>((resolve) => {
      const controller = new AbortController();
      const onProgress = () => resolve({ cancel: () => controller.abort(), failure });
      const failure = run(name, { signal: controller.signal, onProgress }).catch((e) => e);
    });
  return { notices, run, underWay };
}

it('answers in one lane while another is busy', async () => {
  const { run, underWay } = start();
  await underWay('long');
  expect(await run('thread', {}, 'b')).toMatch(/^\d+$/);
});

it('cancels a job that pulses without losing its thread, and never starts one cancelled in line', async () => {
  const { run, underWay } = start();
  const thread = await run('thread');
  const { cancel, failure } = await underWay('long');
  const waiting = new AbortController();
  const fatal = run('die', { signal: waiting.signal }).catch((thrown) => thrown);
  waiting.abort();
  cancel();
  expect([await failure, await fatal]).toMatchObject([
    { code: 'cancelled' },
    { code: 'cancelled' },
  ]);
  expect(await run('thread')).toBe(thread);
});

it('ends the thread of a cancelled job that does not pulse, quietly', async () => {
  const { notices, run, underWay } = start();
  const thread = await run('thread');
  const { cancel, failure } = await underWay('deaf');
  cancel();
  expect(await failure).toMatchObject({ code: 'cancelled' });
  expect(await run('thread')).not.toBe(thread);
  expect(notices).toEqual([]);
});

it.each([
  ['die', 'internal', /stopped unexpectedly.*restarted/],
  ['hoard', 'limit', /ran out of memory.*restarted/],
])('tells of a job that does %s, and runs the next on a new thread', async (name, code, notice) => {
  const { notices, run } = start();
  const [failure, next] = await Promise.all([run(name).catch((thrown) => thrown), run('thread')]);
  expect(failure).toMatchObject({ code });
  expect(next).toMatch(/^\d+$/);
  expect(notices).toEqual([expect.stringMatching(notice)]);
});

it('stops a job whose typed arrays outgrow the bound, and gives the memory back', async () => {
  const { run } = start();
  const thread = await run('thread');
  await expect(run('hoardBuffers')).rejects.toThrow('more memory');
  expect(await run('thread')).not.toBe(thread);
});

it.each([
  ['recurse', 'limit'],
  ['fault', 'internal'],
])('turns what %s throws into a failure, on the same thread', async (name, code) => {
  const { run } = start();
  const thread = await run('thread');
  await expect(run(name)).rejects.toMatchObject({ code });
  expect(await run('thread')).toBe(thread);
});

it('stops a job at the shared bound, though its own thread has room', async () => {
  await expect(start(3_000, 1_000).run('keepThree')).resolves.toBe('null');
  await expect(start(150, 1_000).run('keepThree')).rejects.toMatchObject({ code: 'limit' });
});

it("adds up the threads' heaps, spares a small one, and forgets one that has ended", () => {
  const table = heapTable();
  const [a, b, small] = [0, 1, 2].map(() => takeSlot(table, 1_000));
  const record = (slot: typeof a, megabytes: number) => recordHeap(slot, megabytes * 2 ** 20);
  expect([record(small, 10), record(a, 590), record(b, 600), record(small, 10)]).toEqual([
    0, 0.601, 1.2, 0,
  ]);
  freeSlot(a);
  expect(record(b, 600)).toBe(0.61);
});
