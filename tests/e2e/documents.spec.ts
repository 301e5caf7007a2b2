import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import {
  append,
  button,
  chooseInFileMenu,
  editor,
  keptDrafts,
  title,
  unsavedMark,
} from './documents-helpers.ts';
import { expect, expectAccessible, test } from './fixtures.ts';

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
  await expect(title(await studio.open({ settings: null }))).toHaveText('teleportation.lsx');
});

test('leaving unsaved work asks first, and the file stays among the recent', async ({ studio }) => {
  const page = await studio.open({ text: '|0>', name: 'mine.lsx' });
  const question = page.getByRole('dialog', { name: 'Save the changes to mine.lsx?' });
  await append(page, ' @ |1>');
  await button(page, 'New').click();
  await question.getByRole('button', { name: 'Cancel' }).click();
  await expect(editor(page)).toHaveText('|0> @ |1>');

  await button(page, 'New').click();
  await question.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(title(page)).toHaveText('Untitled.lsx');
  await append(page, '-- unwanted');
  await chooseInFileMenu(page, 'Open recent', 'mine.lsx');
  await button(page, 'Don’t save').click();
  await expect(editor(page)).toHaveText('|0> @ |1>');
  await expect.poll(() => keptDrafts(studio)).toEqual([]);
});

test('a change on disk is noticed, and never overwritten silently', async ({ studio }) => {
  const page = await studio.open({ text: '|0>' });
  const file = studio.file!;
  writeFileSync(file, '|1> -- theirs');
  await expect(editor(page)).toHaveText('|1> -- theirs');
  await expect(unsavedMark(page)).toBeHidden();

  await append(page, ' and mine');
  writeFileSync(file, '|+> -- theirs again');
  await expect(page.getByText('changed on disk, and you have unsaved changes')).toBeVisible();
  await button(page, 'Save').click();
  await expect(button(page, 'Overwrite')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Cancel').click();
  expect(readFileSync(file, 'utf8')).toBe('|+> -- theirs again');
  await button(page, 'Save').click();
  await button(page, 'Overwrite').click();
  await expect(unsavedMark(page)).toBeHidden();
  expect(readFileSync(file, 'utf8')).toBe('|1> -- theirs and mine');

  rmSync(file);
  await expect(page.getByText('has been deleted or moved')).toBeVisible();
  await expect(unsavedMark(page)).toBeVisible();
  mkdirSync(file);
  await button(page, 'Save').click();
  await button(page, 'Overwrite').click();
  await expect(page.getByText('it is a folder. Your work is still here.')).toBeVisible();
  await expect(editor(page)).toHaveText('|1> -- theirs and mine');
  await expect(unsavedMark(page)).toBeVisible();
});

test('a dropped file opens, and a binary one is refused', async ({ studio }) => {
  const page = await studio.open();
  await expect(title(page)).toHaveText('teleportation.lsx');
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
    await chooseInFileMenu(page, 'Save as…');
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

  test('without pickers it uploads and downloads, even with the host gone', async ({ studio }) => {
    const page = await studio.open({ text: '|0>' });
    await page.evaluate(() => (window.showOpenFilePicker = window.showSaveFilePicker = undefined));
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(page, 'Open').click(),
    ]);
    await chooser.setFiles(studio.write('up.lsx', '|1>\r\n'));
    await expect(title(page)).toHaveText('up.lsx');
    await append(page, '-- mine');

    // The browser itself logs each failed attempt to connect again.
    await page.removeAllListeners('console', { behavior: 'ignoreErrors' });
    await studio.killHost();
    await expect(page.getByText('Save your latest changes here')).toBeVisible();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Save as…').click(),
    ]);
    expect(download.suggestedFilename()).toBe('up.lsx');
    expect(readFileSync(await download.path(), 'utf8')).toBe('|1>\r\n-- mine');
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
