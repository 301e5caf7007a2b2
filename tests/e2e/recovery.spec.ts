import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { append, button, editor, keptDrafts, title, unsavedMark } from './documents-helpers.ts';
import { expect, test } from './fixtures.ts';

test('unsaved work survives a killed process, twice, and saves to its file', async ({ studio }) => {
  let page = await studio.open({ text: '|0>' });
  await append(page, ' @ (');
  for (let kills = 0; kills < 2; kills++) {
    await expect
      .poll(() => keptDrafts(studio))
      .toMatchObject([{ suspect: false, draft: { text: '|0> @ (' } }]);
    page = await studio.restart();
    await expect(editor(page)).toHaveText('|0> @ (');
    await expect(unsavedMark(page)).toBeVisible();
  }
  expect(readFileSync(studio.file!, 'utf8')).toBe('|0>');
  await button(page, 'Save').click();
  await expect(unsavedMark(page)).toBeHidden();
  expect(readFileSync(studio.file!, 'utf8')).toBe('|0> @ (');
});

test('work that stopped the last start is offered, and then opens paused', async ({ studio }) => {
  const draft = { name: 'heavy.lsx', text: '|1> -- heavy', lineEnding: '\n', file: null };
  const record = { version: 1, pid: null, editedAt: 0, suspect: true, draft };
  mkdirSync(join(studio.dataFolder, 'recovery'));
  studio.write(`data/recovery/${randomUUID()}.json`, JSON.stringify(record));
  const page = await studio.open();
  await expect(title(page)).toHaveText('teleportation.lsx');
  await button(page, 'Recover').click();
  await expect(editor(page)).toHaveText('|1> -- heavy');
  await button(page, 'Resume').click();
  await expect.poll(() => keptDrafts(studio)).toMatchObject([{ suspect: false }]);
});

test('damaged settings are set aside with a message', async ({ studio }) => {
  studio.write('data/settings.json', '{ "version": 1, "theme": ');
  const page = await studio.open({ text: '|0>', settings: null });
  await expect(page.getByText(/settings\.json is damaged.*kept as/)).toBeVisible();
});
