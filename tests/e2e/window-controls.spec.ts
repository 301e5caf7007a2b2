import type { Page } from '@playwright/test';
import { pane } from './documents-helpers.ts';
import { editorOf } from './editing.ts';
import { bothWays, expect, test } from './fixtures.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const dialog = (page: Page, name: string) => page.getByRole('dialog', { name, exact: true });

test('the toolbar, the settings and the dividers, by pointer and by key', async ({ studio }) => {
  const page = await studio.open({ text: 'def main = measure[1] (0.6|0> + 0.8|1>)' });
  const outcomes = pane(page, 'Outcomes');
  const settings = dialog(page, 'Settings');
  const radio = (name: string) => settings.getByRole('radio', { name });
  const html = page.locator('html');
  await page.locator('.cm-content').press('End');
  await page.keyboard.insertText(' @ |1>');

  await bothWays(async (use, by) => {
    await use(button(page, 'Undo'));
    await expect(outcomes).not.toContainText('|01⟩');
    await use(button(page, 'Redo'));
    await expect(outcomes).toContainText('|01⟩');
    for (const name of ['Examples', 'Help', 'Command palette', 'Bases']) {
      await use(button(page, name));
      await use(dialog(page, name).getByRole('button', { name: 'Close', exact: true }));
      await expect(dialog(page, name)).toBeHidden();
    }

    await use(button(page, 'Settings'));
    for (const [name, theme] of [
      ['Light', 'light'],
      ['Dark', 'dark'],
      ['System', 'light'],
    ]) {
      await use(radio(name));
      await expect(radio(name)).toBeChecked();
      await expect(html).toHaveAttribute('data-theme', theme);
    }
    for (const [name, shown] of [
      ['ASCII', '|01>'],
      ['Symbols', '|01⟩'],
      ['Decimal', '0.36'],
      ['Exact', '9/25'],
    ]) {
      await use(radio(name));
      await expect(outcomes).toContainText(shown);
    }
    await settings.getByRole('textbox', { name: 'Distinct outcomes' }).fill('1');
    await page.keyboard.press('Enter');
    await expect(outcomes).toContainText('budget of 1 outcome');
    await use(button(page, 'Reset budgets'));
    await expect(outcomes).toContainText('16/25');
    await use(settings.getByRole('button', { name: 'Close' }));
    await expect(settings).toBeHidden();
    await use(button(page, 'Settings'));
    await use(button(page, 'Edit bases'));
    await expect(dialog(page, 'Bases')).toBeVisible();
    await page.keyboard.press('Escape');

    for (const name of ['Palette', 'Term', 'Text', 'Reduction', 'Outcomes']) {
      await use(button(page, `Fill the window with ${name}`));
      await expect(pane(page, name === 'Term' ? 'Text' : 'Term')).toBeHidden();
      await use(button(page, 'Show all panes'));
    }
    await expect(pane(page, 'Term')).toBeVisible();

    await page.keyboard.press('ControlOrMeta+K');
    await page.keyboard.type('Pause or resume');
    if (by === 'key') await page.keyboard.press('Enter');
    else await dialog(page, 'Command palette').getByRole('option').click();
    await use(button(page, 'Resume'));
    await expect(page.getByText('Checking and running are paused')).toBeHidden();
  });

  await page.setViewportSize({ width: 1800, height: 900 });
  await button(page, 'Bases').click();
  const dividers = page.getByRole('separator', { name: /^(Width|Height) of/ });
  await expect(dividers).toHaveCount(5);
  for (const divider of await dividers.all()) {
    const share = async () => Number(await divider.getAttribute('aria-valuenow'));
    const [before, { x, y, width, height }] = [await share(), (await divider.boundingBox())!];
    const by = (await divider.getAttribute('aria-label'))?.includes('bases') ? -60 : 60;
    await page.mouse.move(x + width / 2, y + height / 3);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + by, y + height / 3 + by);
    await page.mouse.up();
    await expect.poll(async () => Math.sign((await share()) - before)).toBe(Math.sign(by));
    await divider.press('Home');
    await expect.poll(share).toBeLessThan(before);
    await divider.press('Enter');
    await expect.poll(share).toBe(before);
  }
});

test('no selection of text stops a drag from the palette', async ({ studio }) => {
  const page = await studio.open({ text: 'def main = _ ⊗ _' });
  const { drag, entry, hole, expectText, signature, centre } = editorOf(page);
  const selected = () => page.evaluate(() => getSelection()?.toString());
  const { x, y } = await centre(signature);
  await page.mouse.move(850, 22);
  await page.mouse.down();
  await page.mouse.move(x, y + 100, { steps: 4 });
  await page.mouse.up();
  expect(await selected()).toBe('');
  await drag(entry('|+⟩'), hole);
  await expectText('def main = |+⟩ ⊗ _');

  await page.evaluate(() => getSelection()?.selectAllChildren(document.body));
  await drag(entry('|1⟩'), hole);
  await expectText('def main = |+⟩ ⊗ |1⟩');
});
