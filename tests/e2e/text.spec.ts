import type { Page } from '@playwright/test';
import { editor, pane } from './documents-helpers.ts';
import { expect, test } from './fixtures.ts';

/** Types the start of a word, and picks its completion. */
async function complete(page: Page, start: string, option: string | RegExp) {
  await page.keyboard.type(start);
  await page.getByRole('option', { name: option }).click();
}

test('typing a term shows its type and its outcomes', async ({ studio }) => {
  const page = await studio.open({ text: '' });
  await editor(page).click();
  await page.keyboard.type('measure[1] (\\x:B. x @ x) (0.6|0> + 0.8|1>)');
  await expect(pane(page, 'Term')).toContainText('B × S(B)');
  for (const shown of ['9/25', '|00⟩', '16/25', '|11⟩']) {
    await expect(pane(page, 'Outcomes')).toContainText(shown);
  }
});

test('errors are underlined at all their places, and types show on hover', async ({ studio }) => {
  const page = await studio.open({ text: 'def main = \\y:S(B). y @ y\ndef plus = |+>' });
  await expect(editor(page).locator('.cm-lintRange')).toHaveText(['y', 'y']);
  await editor(page).locator('.cm-lintRange-error').hover();
  await expect(page.locator('.cm-tooltip-hover')).toContainText('cannot be copied');
  await page.mouse.move(0, 0);
  await editor(page).getByText('plus').hover();
  await expect(page.getByRole('tooltip')).toHaveText('plus : X');
});

test('completes symbols, bases, variables, names and kets', async ({ studio }) => {
  const text = 'basis Circ = { |up> = |0>, |down> = |1> }\ndef other = |0>\ndef main = ';
  const page = await studio.open({ text });
  await editor(page).press('ControlOrMeta+End');
  await complete(page, '\\', /lambda/);
  await complete(page, 'qubit:C', /^Circ/);
  await complete(page, '. qu', /^qubit/);
  await complete(page, ' \\ot', /otimes/);
  await complete(page, ' oth', /^other/);
  await complete(page, ' @ |d', '|down⟩');
  await expect(editor(page).locator('.cm-line').last()).toHaveText(
    'def main = λqubit:Circ. qubit ⊗ other @ |down⟩',
  );
});

test('text and tree share one selection and one history', async ({ studio }) => {
  const text = 'def main = |0> @ |+>';
  const page = await studio.open({ text });
  const plus = pane(page, 'Term').getByRole('treeitem', { name: /^ket \|\+⟩/ });
  await editor(page).getByText('|+>').click();
  await expect(plus).toHaveAttribute('aria-selected', 'true');

  await pane(page, 'Term')
    .getByRole('treeitem', { name: /^ket \|0⟩/ })
    .click();
  await editor(page).focus();
  // The editor shows its selection a moment after it gets the focus.
  await page.waitForFunction(() => getSelection()?.toString() === '|0>');
  await page.keyboard.type('|1>');
  await expect(editor(page)).toHaveText('def main = |1> @ |+>');

  await plus.click();
  await page.keyboard.press('Delete');
  await expect(editor(page)).not.toContainText('|+>');
  await editor(page).press('ControlOrMeta+Z');
  await expect(editor(page)).toHaveText('def main = |1> @ |+>');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(editor(page)).toHaveText(text);
});

test('the text follows the tab of the tree', async ({ studio }) => {
  const page = await studio.open({ text: `def main = far${'\n'.repeat(200)}def far = |1>` });
  await page.getByRole('tab', { name: 'far' }).click();
  await expect(editor(page).getByText('|1>')).toBeInViewport();
});

test('a long document is checked again after typing', async ({ studio }) => {
  const filler = Array.from({ length: 3000 }, (_, n) => `def filler${n} = |0> @ |1> -- ${n}`);
  const page = await studio.open({ text: ['def main = |0>', ...filler].join('\n') });
  await editor(page).getByText('main').click();
  await page.keyboard.press('End');
  await page.keyboard.type(' @ filler2999 @ |+>');
  await expect(pane(page, 'Term')).toContainText('B × B × B × X');
});
