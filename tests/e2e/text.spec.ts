import type { Page } from '@playwright/test';
import { SYMBOL_ENTRIES } from '../../renderer/text/symbols.ts';
import { button, editor, pane } from './documents-helpers.ts';
import { bothWays, expect, test } from './fixtures.ts';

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

test('problems are underlined, hovering gives types and values, and the panes light each other', async ({
  studio,
}) => {
  const lines = [
    'param turn = 90° from 0° to 180°',
    'def clone = \\y:S(B). y @ y',
    'def plus = let (bit, rest) = measure[1] |++> in rest',
    'def main = |00> ; reset on 1 ; keep 2',
  ];
  const page = await studio.open({ text: lines.join('\n') });
  const word = (text: string) => editor(page).getByText(text, { exact: true }).first();
  const steps = pane(page, 'Term').getByRole('option');
  await expect(editor(page).locator('.cm-lintRange')).toHaveText(['y', 'y']);
  await editor(page).locator('.cm-lintRange-error').hover();
  await expect(page.locator('.cm-tooltip-hover')).toContainText('cannot be copied');
  for (const [text, shown] of [
    ['turn', /^turn = 90° .*from 0° to 180°/],
    ['plus', 'plus : S(B)'],
    ['rest', 'rest : S(B)'],
    ['keep', /keep 2\s+After this step the state has type S\(B\)/],
  ] as const) {
    await page.mouse.move(0, 0);
    await expect(page.locator('.cm-tooltip-hover')).toBeHidden();
    await word(text).hover();
    await expect(page.getByRole('tooltip')).toHaveText(shown);
  }

  const lights = (reason: string, text: string) =>
    expect
      .poll(async () => {
        const light = await page.locator(`.cm-lit-${reason}`).boundingBox();
        return Math.abs(light!.x - (await word(text).boundingBox())!.x);
      })
      .toBeLessThan(2);
  await steps.first().hover();
  await lights('pointed', 'reset');
  await button(page, 'Step forward').click();
  await lights('running', 'reset');
});

test('completes symbols, bases, variables, names, kets, steps and gates', async ({ studio }) => {
  const text = 'basis Circ = { |up> = |0>, |down> = |1> }\ndef other = |0>\ndef main = ';
  const page = await studio.open({ text });
  const main = editor(page).locator('.cm-line').filter({ hasText: 'def main' });
  await editor(page).press('ControlOrMeta+End');
  await complete(page, '\\', /lambda/);
  await complete(page, 'qubit:C', /^Circ/);
  await complete(page, '. qu', /^qubit/);
  await complete(page, ' \\ot', /otimes/);
  await complete(page, ' oth', /^other/);
  await complete(page, ' @ |d', '|down⟩');
  await expect(main).toHaveText('def main = λqubit:Circ. qubit ⊗ other @ |down⟩');

  // A gate comes with its definition, as one undo step.
  await complete(page, ' ; Tof', /^Toffoli/);
  await expect(editor(page)).toContainText('def CNOT');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(editor(page)).toHaveText(/; Tof$/);

  await editor(page).fill('param angle = 1\ndef main = |00>');
  await complete(page, ' ; U', /^U\[θ, φ, γ\]/);
  await complete(page, 'an', /^angle/);
  await page.keyboard.press('Tab');
  await page.keyboard.type('2');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await complete(page, ' o', /^on/);
  await complete(page, '1 ; ', /^measure/);
  await page.keyboard.type(' ');
  await expect(page.getByRole('option', { name: /^on/, selected: true })).toBeVisible();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(main).toHaveText('def main = |00> ; U[angle, 2, π] on 1 ; measure X');
  await expect(pane(page, 'Term')).toContainText('X × X');
});

test('the text’s tools and a warning’s readings, by pointer and by key', async ({ studio }) => {
  const text = 'def main = 3/5|0> + 4/5i|1>';
  const page = await studio.open({ text });
  const warning = editor(page).locator('.cm-lintRange-warning');
  const search = page.locator('.cm-search');
  const tool = (name: string) => search.getByRole('button', { name, exact: true });
  const matches = page.locator('.cm-searchMatch');
  const selected = page.locator('.cm-searchMatch-selected');

  await bothWays(async (use, by) => {
    await expect(warning).toHaveText('4/5i');
    await page.mouse.move(0, 0);
    await warning.hover();
    await use(page.getByRole('button', { name: /Write \(4\/5\) i/ }));
    await expect(editor(page)).toHaveText('def main = 3/5|0> + (4/5) i|1>');
    await expect(warning).toHaveCount(0);
    await page.keyboard.press('ControlOrMeta+Z');

    await warning.click();
    await page.keyboard.press('ControlOrMeta+.');
    await use(page.getByRole('menuitem', { name: 'Write 4/(5i)' }));
    await expect(editor(page)).toHaveText('def main = 3/5|0> + 4/(5i)|1>');

    await editor(page).fill('-- ');
    const symbols = by === 'key' ? SYMBOL_ENTRIES : SYMBOL_ENTRIES.slice(0, 1);
    for (const index of symbols.keys()) {
      await use(button(page, 'Insert a symbol'));
      await use(page.getByRole('menuitem').nth(index));
      await expect(editor(page)).toBeFocused();
    }
    await expect(editor(page)).toHaveText(`-- ${symbols.map(({ glyph }) => glyph).join('')}`);

    await editor(page).fill('-- up Up upper u.');
    await use(button(page, 'Find and replace in the text'));
    await search.getByLabel('Find').fill('');
    await search.getByLabel('Find').pressSequentially('u.');
    await expect(matches).toHaveText(['u.']);
    for (const [option, found] of [
      ['regexp', ['up', 'Up', 'up', 'u.']],
      ['match case', ['up', 'up', 'u.']],
      ['by word', ['up', 'u.']],
    ] as const) {
      await use(search.getByRole('checkbox', { name: option }));
      await expect(matches).toHaveText(found);
    }
    await use(tool('next'));
    await expect(selected).toHaveText('up');
    await use(tool('previous'));
    await expect(selected).toHaveText('u.');
    await search.getByLabel('Replace').fill('');
    await search.getByLabel('Replace').pressSequentially('on');
    await use(tool('replace'));
    await expect(editor(page)).toHaveText('-- up Up upper on');
    for (const name of ['match case', 'by word']) await use(search.getByRole('checkbox', { name }));
    await use(tool('replace all'));
    await expect(editor(page)).toHaveText('-- on on onper on');
    await use(search.getByRole('checkbox', { name: 'regexp' }));
    await use(tool('close'));
    await expect(search).toBeHidden();
    await editor(page).fill(text);
  });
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
