import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { openBases } from './bases.ts';
import {
  append,
  button,
  chooseInFileMenu,
  editor,
  keptDrafts,
  title,
  unsavedMark,
} from './documents-helpers.ts';
import { bothWays, byKey, byPointer, expect, expectAccessible, test } from './fixtures.ts';

test('a half-built document is saved with its line endings, and reopens', async ({ studio }) => {
  let page = await studio.open({
    text: Buffer.from('\ufeff-- é\r\ndef main = |0⟩\r\n', 'utf16le'),
  });
  await expect(unsavedMark(page)).toBeHidden();
  await append(page, 'def f = λx:B. (_ ⊗');
  await expect(unsavedMark(page)).toBeVisible();
  await expect.poll(() => keptDrafts(studio)).toHaveLength(1);
  await page.keyboard.press('ControlOrMeta+S');
  await expect(unsavedMark(page)).toBeHidden();
  expect(readFileSync(studio.file!, 'utf8')).toBe('-- é\r\ndef main = |0⟩\r\ndef f = λx:B. (_ ⊗');
  await expect.poll(() => keptDrafts(studio)).toEqual([]);

  page = await studio.restart();
  await expect(editor(page)).toContainText('def f = λx:B. (_ ⊗');
  await expect(unsavedMark(page)).toBeHidden();
});

test('a start without a file opens the last one, unless it is gone', async ({ studio }) => {
  await studio.open({ text: '|1>', name: 'last.lsx' });
  const file = studio.file!;
  const remembered = () => expect.poll(() => studio.settings().layout.file).toBe(file);
  await remembered();
  await expect(title(await studio.open({ settings: null }))).toHaveText('last.lsx');
  await remembered();
  rmSync(file);
  await expect(title(await studio.open({ settings: null }))).toHaveText(
    'teleportation-circuit.lsx',
  );
});

test('New, Open, Save and the recent files, with the question about unsaved work', async ({
  studio,
}) => {
  const page = await studio.open({ text: '|0>', name: 'mine.lsx' });
  const file = studio.file!;
  const answer = (name: string) =>
    page
      .getByRole('dialog', { name: 'Save your changes?' })
      .getByRole('button', { name, exact: true });
  let text = '|0> --';
  await append(page, ' --');
  await bothWays(async (use, by) => {
    const edit = async (more: string) => {
      await append(page, more);
      text += more;
    };
    for (const save of [
      () => use(button(page, 'Save')),
      () => chooseInFileMenu(page, use, /^Save(?! as)/),
    ]) {
      await edit(` ${by}`);
      await save();
      await expect(unsavedMark(page)).toBeHidden();
      expect(readFileSync(file, 'utf8')).toBe(text);
    }

    await edit(' more');
    for (const way of ['Cancel', 'Close']) {
      await use(button(page, 'New'));
      await use(answer(way));
      await expect(answer(way)).toBeHidden();
      await expect(editor(page)).toHaveText(text);
    }
    await chooseInFileMenu(page, use, /^New/);
    await use(answer('Save'));
    await expect(title(page)).toHaveText('Untitled.lsx');
    await append(page, '-- unwanted');
    await chooseInFileMenu(page, use, 'Open recent', 'mine.lsx');
    await use(answer('Don’t save'));
    await expect(editor(page)).toHaveText(text);
    await expect.poll(() => keptDrafts(studio)).toEqual([]);

    await studio.choose(studio.write('a.lsx', '|+>'), () => use(button(page, 'Open')));
    await expect(editor(page)).toHaveText('|+>');
    await studio.choose(studio.write('b.lsx', '|->'), () => chooseInFileMenu(page, use, 'Open…'));
    await expect(editor(page)).toHaveText('|->');
    const copy = await studio.saved(() => chooseInFileMenu(page, use, 'Save as…'));
    expect(copy).toMatchObject({ name: 'b.lsx', text: '|->' });

    await chooseInFileMenu(page, use, 'Open recent', 'mine.lsx');
    await expect(editor(page)).toHaveText(text);
    await chooseInFileMenu(page, use, 'Open recent', 'Clear recent');
    const recent = () => JSON.parse(readFileSync(`${studio.dataFolder}/recent.json`, 'utf8')).files;
    await expect.poll(recent).toEqual([]);
  });
});

test('a change on disk is noticed, and never overwritten silently', async ({ studio }) => {
  const page = await studio.open({ text: '|0>' });
  const file = studio.file!;
  writeFileSync(file, '|1> -- theirs');
  await expect(editor(page)).toHaveText('|1> -- theirs');
  await expect(unsavedMark(page)).toBeHidden();

  await bothWays(async (use, by) => {
    await append(page, ' and mine');
    writeFileSync(file, `|+> -- ${by}`);
    await expect(page.getByText('changed on disk, and you have unsaved changes')).toBeVisible();
    await use(button(page, 'Load from disk'));
    await expect(editor(page)).toHaveText(`|+> -- ${by}`);

    await append(page, ' and mine');
    writeFileSync(file, '|-> -- theirs again');
    for (const way of ['Cancel', 'Close']) {
      await use(button(page, 'Save'));
      await expect(button(page, 'Overwrite')).toBeVisible();
      if (by === 'key' && way === 'Close') await expectAccessible(page, { part: '[role=dialog]' });
      await use(page.getByRole('dialog').getByRole('button', { name: way }));
      await expect(button(page, 'Overwrite')).toBeHidden();
      expect(readFileSync(file, 'utf8')).toBe('|-> -- theirs again');
    }
    await use(button(page, 'Save'));
    await use(button(page, 'Overwrite'));
    await expect(unsavedMark(page)).toBeHidden();
    expect(readFileSync(file, 'utf8')).toBe(`|+> -- ${by} and mine`);
  });

  const text = '|+> -- key and mine';
  rmSync(file);
  await expect(page.getByText('has been deleted or moved')).toBeVisible();
  await expect(unsavedMark(page)).toBeVisible();
  mkdirSync(file);
  await button(page, 'Save').click();
  await button(page, 'Overwrite').click();
  await expect(page.getByText('it is a folder. Your work is still here.')).toBeVisible();
  await expect(editor(page)).toHaveText(text);
  await expect(unsavedMark(page)).toBeVisible();
  await expect.poll(() => keptDrafts(studio)).toMatchObject([{ draft: { text } }]);
  const copy = await studio.saved(() => byKey(button(page, 'Save as…')));
  expect(copy.text).toBe(text);
});

test('the user chooses the encoding of a file that is not in Unicode', async ({ studio }) => {
  const legacy = (hex: string) => Buffer.concat([Buffer.from('|1> -- '), Buffer.from(hex, 'hex')]);
  // Two letters might be Western accents, but five in a row are not.
  const page = await studio.open({ text: legacy('e4e0'), name: 'short.lsx' });
  const dialog = page.getByRole('dialog', { name: 'Choose an encoding' });
  const reading = (name: string) => dialog.getByRole('button', { name });
  await bothWays(async (use, by) => {
    if (by === 'key')
      await studio.choose(studio.write('other.lsx', legacy('e4e0')), () =>
        use(button(page, 'Open')),
      );
    await expect(editor(page)).toHaveText('|1> -- äà');
    await use(button(page, 'Reopen with encoding…'));
    await use(reading('Cyrillic (Windows-1251) |1> -- да'));
    await expect(editor(page)).toHaveText('|1> -- да');
    await chooseInFileMenu(page, use, 'Reopen with encoding…');
    await use(reading('Greek'));
    await expect(editor(page)).toHaveText('|1> -- δΰ');
    await chooseInFileMenu(page, use, 'Reopen with encoding…');
    await use(reading('Close'));
    await expect(dialog).toBeHidden();
    await expect(editor(page)).toHaveText('|1> -- δΰ');
    if (by === 'key') return;
    await append(page, ' \x01');
    await use(button(page, 'Save'));
    await expect(unsavedMark(page)).toBeHidden();
    expect(readFileSync(studio.file!, 'utf8')).toBe('\ufeff|1> -- δΰ \x01');
  });

  await studio.choose(studio.write('long.lsx', legacy('eaf3e1e8f2')), () =>
    button(page, 'Open').click(),
  );
  await expect(dialog).toBeVisible();
  await expectAccessible(page, { part: '[role=dialog]' });
  await reading('кубит').click();
  await expect(editor(page)).toHaveText('|1> -- кубит');
  await expect(unsavedMark(page)).toBeHidden();
});

test('a dropped file opens, and a binary one is refused', async ({ studio }) => {
  const page = await studio.open();
  await expect(title(page)).toHaveText('teleportation-circuit.lsx');
  const input = await page.context().newCDPSession(page);
  async function drop(path: string) {
    const { x, y } = (await editor(page).boundingBox())!;
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await input.send('Input.dispatchDragEvent', { type, x: x + 20, y: y + 20, data });
    }
  }
  await drop(studio.write('picture.png', Buffer.from([0x89, 0, 0, 1, 2, 3])));
  await expect(page.getByText('picture.png is not a text file')).toBeVisible();
  await byKey(button(page, 'Dismiss'));
  await expect(page.getByText('is not a text file')).toBeHidden();
  await expect(unsavedMark(page)).toBeHidden();
  await drop(studio.write('old.lsx', Buffer.from('|1> -- caf\xe9', 'latin1')));
  await expect(title(page)).toHaveText('old.lsx');
  await expect(editor(page)).toHaveText('|1> -- café');
});

test('a circuit opens as a new document, and a faulty one names its line', async ({ studio }) => {
  const circuit = 'OPENQASM 2.0;\ninclude "qelib1.inc";\nqreg q[1];\nh q[0];\n';
  let page = await studio.open({ text: circuit, name: 'coin.qasm' });
  await expect(title(page)).toHaveText('coin.lsx');
  await expect(editor(page)).toContainText('def main');
  page = await studio.open({ text: `${circuit}h r[0];`, name: 'faulty.qasm' });
  await expect(page.getByText('faulty.qasm, line 5: ')).toBeVisible();
});

test.describe('in a browser', () => {
  test.skip(({ host }) => host !== 'browser', 'Electron has dialogs of its own.');

  /** No test can work the system's picker, so it picks a file of the page's private storage. */
  const pickPrivately = (page: Page) =>
    page.evaluate(async () => {
      const folder = await navigator.storage.getDirectory();
      const handle = await folder.getFileHandle('picked.lsx', { create: true });
      window.showSaveFilePicker = async () => handle;
      window.showOpenFilePicker = async () => [handle];
    });

  test('a picked file is saved in place, and opened again', async ({ studio }) => {
    const page = await studio.open({ text: '|0>' });
    await pickPrivately(page);
    await chooseInFileMenu(page, byPointer, 'Save as…');
    await expect(title(page)).toHaveText('picked.lsx');
    await append(page, ' @ |1>');
    await button(page, 'Save').click();
    await expect(unsavedMark(page)).toBeHidden();
    await button(page, 'New').click();
    await expect(title(page)).toHaveText('Untitled.lsx');
    await button(page, 'Open').click();
    await expect(editor(page)).toHaveText('|0> @ |1>');
    expect(readFileSync(studio.file!, 'utf8')).toBe('|0>');
  });

  test('a download counts as a save only once it is confirmed, and needs no host', async ({
    studio,
  }) => {
    const page = await studio.open({ text: '|0>' });
    const question = page.getByRole('dialog', { name: 'Has the download arrived?' });
    const answer = (name: string) => question.getByRole('button', { name });
    const upload = async () => {
      await studio.choose(studio.write('up.lsx', '|1>\r\n'), () => button(page, 'Open').click());
      await expect(title(page)).toHaveText('up.lsx');
      await append(page, '-- mine');
    };
    await bothWays(async (use) => {
      await upload();
      await studio.saved(() => use(button(page, 'Save')));
      await expect
        .poll(() => keptDrafts(studio))
        .toMatchObject([{ draft: { text: '|1>\n-- mine' } }]);
      await expect(unsavedMark(page)).toBeVisible();
      await use(button(page, 'It has arrived'));
      await expect(unsavedMark(page)).toBeHidden();
      await expect.poll(() => keptDrafts(studio)).toEqual([]);

      await append(page, ' too');
      await studio.saved(() => use(button(page, 'Save')));
      for (const way of ['Cancel', 'Close']) {
        await use(button(page, 'New'));
        await use(answer(way));
        await expect(question).toBeHidden();
        await expect(title(page)).toHaveText('up.lsx');
      }
      await use(button(page, 'New'));
      expect((await studio.saved(() => use(answer('Download again')))).text).toBe(
        '|1>\r\n-- mine too',
      );
      await use(answer('It has arrived'));
      await expect(title(page)).toHaveText('Untitled.lsx');
    });

    await upload();
    // The browser itself logs each failed attempt to connect again.
    await page.removeAllListeners('console', { behavior: 'ignoreErrors' });
    await studio.killHost();
    await expect(page.getByText('Save your latest changes here')).toBeVisible();
    const download = await studio.saved(() => button(page, 'Save as…').click());
    expect(download).toMatchObject({ name: 'up.lsx', text: '|1>\r\n-- mine' });
  });

  test('two windows each save a basis to the library, and both remain', async ({ studio }) => {
    const text = (name: string) =>
      `basis ${name} = { |p> = 0.6|0> + 0.8|1>, |q> = 0.8|0> - 0.6|1> }`;
    const first = await studio.open({ text: text('Y') });
    const second = await first.context().newPage();
    await second.goto(first.url());
    await studio.choose(studio.write('z.lsx', text('Z')), () => button(first, 'Open').click());
    await expect(title(first)).toHaveText('z.lsx');
    const library = () => studio.settings().library.map(({ name }) => name);
    for (const [page, names] of [
      [first, ['Z']],
      [second, ['Z', 'Y']],
    ] as const) {
      await openBases(page);
      await button(page, 'Save to your library').click();
      await expect.poll(library).toEqual(names);
    }
    await second.getByRole('tab', { name: 'Library' }).click();
    await expect(
      second.getByRole('list', { name: 'Your library' }).getByRole('listitem'),
    ).toHaveCount(2);
  });

  test('closing with unsaved work asks first', async ({ studio }) => {
    const page = await studio.open({ text: '|0>' });
    await append(page, ' @ |1>');
    const [question] = await Promise.all([
      page.waitForEvent('dialog'),
      page.close({ runBeforeUnload: true }),
    ]);
    expect(question.type()).toBe('beforeunload');
    await question.dismiss();
    await expect(editor(page)).toHaveText('|0> @ |1>');
  });
});
