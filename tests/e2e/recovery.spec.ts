import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  append,
  button,
  chooseInFileMenu,
  editor,
  keptDrafts,
  title,
  unsavedMark,
} from './documents-helpers.ts';
import { bothWays, expect, test } from './fixtures.ts';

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

test('work that stopped the last start is offered, and opens paused or is discarded', async ({
  studio,
}) => {
  const folder = join(studio.dataFolder, 'recovery');
  function leave(name: string, editedAt: number) {
    const draft = { name, text: `|1> -- ${name}`, lineEnding: '\n', file: null };
    const record = { version: 1, pid: null, editedAt, suspect: true, draft };
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${randomUUID()}.json`), JSON.stringify(record));
  }
  const names = () => keptDrafts(studio).map(({ draft }) => draft.name);

  await bothWays(async (use) => {
    ['older.lsx', 'heavy.lsx', 'unwanted.lsx'].forEach(leave);
    let page = await studio.open();
    await use(button(page, 'Discard'));
    await expect.poll(names).not.toContain('unwanted.lsx');

    page = await studio.restart();
    await expect(title(page)).toHaveText('teleportation-circuit.lsx');
    await use(button(page, 'Recover'));
    await expect(editor(page)).toHaveText('|1> -- heavy.lsx');
    await use(button(page, 'Resume'));
    await expect
      .poll(() => keptDrafts(studio))
      .toContainEqual(expect.objectContaining({ suspect: false }));

    await chooseInFileMenu(page, use, 'Recover unsaved work', 'older.lsx');
    await use(button(page, 'Don’t save'));
    await expect(editor(page)).toHaveText('|1> -- older.lsx');
    await use(button(page, 'New'));
    await use(button(page, 'Don’t save'));
    await expect.poll(names).toEqual([]);
  });
});

test('damaged settings are set aside with a message', async ({ studio }) => {
  studio.write('data/settings.json', '{ "version": 1, "theme": ');
  const page = await studio.open({ text: '|0>', settings: null });
  await expect(page.getByText(/settings\.json is damaged.*kept as/)).toBeVisible();
  await button(page, 'Dismiss').click();
  await expect(page.getByText(/is damaged/)).toBeHidden();
});
