import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { Recovery } from '../../../main/storage/recovery.ts';
import { scratchFolder } from '../scratch.ts';

const draft = { name: 'a.lsx', text: 'def main = (', lineEnding: '\n', file: null } as const;

async function withDraft() {
  const folder = scratchFolder();
  const warnings: string[] = [];
  const recovery = new Recovery(folder, (message) => warnings.push(message));
  onTestFinished(() => recovery.close());
  const [id, window] = [randomUUID(), {}];
  await recovery.keep(id, draft, window);
  return { folder, warnings, recovery, id, window, path: join(folder, 'recovery', `${id}.json`) };
}

it('offers a draft only once its window is gone, and to one window', async () => {
  const { recovery, id, window } = await withDraft();
  expect(await recovery.list()).toEqual([]);
  recovery.release(window);
  expect(await recovery.list()).toMatchObject([{ id, name: 'a.lsx', suspect: false }]);
  expect(await recovery.take(id, {})).toEqual(draft);
  await expect(recovery.take(id, {})).rejects.toThrow('open elsewhere');
});

it('suspects a draft whose window took it and never kept it again', async () => {
  const { recovery, id, window } = await withDraft();
  recovery.release(window);
  await recovery.take(id, window);
  recovery.release(window);
  expect(await recovery.list()).toMatchObject([{ suspect: true }]);
  await recovery.keep(id, draft, window);
  recovery.release(window);
  expect(await recovery.list()).toMatchObject([{ suspect: false }]);
});

it("leaves another living process its draft, unless that is only the writer's id reused", async () => {
  const { recovery, window, path } = await withDraft();
  recovery.release(window);
  const record = JSON.parse(readFileSync(path, 'utf8'));
  writeFileSync(path, JSON.stringify({ ...record, pid: process.ppid }));
  expect(await recovery.list()).toEqual([]);
  utimesSync(path, new Date(0), new Date(0));
  expect(await recovery.list()).toHaveLength(1);
});

it('sets a damaged draft aside, with a message', async () => {
  const { folder, warnings, recovery, window, path } = await withDraft();
  recovery.release(window);
  writeFileSync(path, '{"version":1,');
  expect(await recovery.list()).toEqual([]);
  const [kept] = readdirSync(join(folder, 'recovery'));
  expect(kept).toMatch(/\.damaged$/);
  expect(warnings).toEqual([expect.stringContaining(kept)]);
});
