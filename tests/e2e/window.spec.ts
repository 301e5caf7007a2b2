import type { Page } from '@playwright/test';
import { pane } from './documents-helpers.ts';
import { expect, test } from './fixtures.ts';

const PANES = ['Palette', 'Term', 'Text', 'Reduction', 'Outcomes'];

const box = async (page: Page, name: string) => (await pane(page, name).boundingBox())!;

test('panes resize by pointer and keys, fill the window, and come back', async ({ studio }) => {
  let page = await studio.open({ text: '|0>' });
  for (const name of PANES) await expect(pane(page, name)).toBeInViewport({ ratio: 1 });
  const before = await box(page, 'Term');

  await page.getByRole('separator', { name: 'Width of the term' }).hover();
  await page.mouse.down();
  await page.mouse.move(before.x + before.width - 100, 300, { steps: 3 });
  await page.mouse.up();
  await page.getByRole('separator', { name: 'Height of the term' }).press('ArrowUp');
  const resized = await box(page, 'Term');
  expect(Math.abs(resized.width - (before.width - 100))).toBeLessThan(6);
  expect(resized.height).toBeLessThan(before.height);

  await page.getByRole('button', { name: 'Fill the window with Outcomes' }).click();
  expect((await box(page, 'Outcomes')).width).toBeGreaterThan(1250);
  await expect(pane(page, 'Term')).toBeHidden();
  await page.getByRole('button', { name: 'Show all panes' }).click();

  await page.getByRole('button', { name: 'Bases', exact: true }).click();
  const dock = (await page.getByRole('dialog', { name: 'Bases' }).boundingBox())!;
  const outcomes = await box(page, 'Outcomes');
  expect(outcomes.x + outcomes.width).toBeLessThanOrEqual(dock.x);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Bases', exact: true })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Bases' })).toBeVisible();
  await expect(pane(page, 'Palette')).toBeVisible();
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Fill the window with Text' }).click();
  await expect.poll(() => studio.settings().layout.filled).toBe('Text');
  page = await studio.restart();
  await page.getByRole('button', { name: 'Show all panes' }).click();
  expect(await box(page, 'Term')).toEqual(resized);
});

test('the settings apply at once, and are kept', async ({ studio }) => {
  let page = await studio.open({ text: 'def main = measure[1] (0.6|0> + 0.8|1>)' });
  await expect(pane(page, 'Outcomes')).toContainText('9/25');
  await page.keyboard.press('ControlOrMeta+K');
  await page.keyboard.type('sett');
  await page.keyboard.press('Enter');

  const dialog = page.getByRole('dialog', { name: 'Settings' });
  for (const name of ['Dark', 'ASCII', 'Decimal'])
    await dialog.getByRole('radio', { name }).click();
  await expect(pane(page, 'Outcomes')).toContainText('0.36');
  await expect(pane(page, 'Outcomes')).toContainText('|0>');

  const budget = dialog.getByRole('textbox', { name: 'Distinct outcomes' });
  await budget.fill('lots');
  await budget.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('whole number');
  await budget.fill('1');
  await budget.press('Enter');
  await expect(pane(page, 'Outcomes')).toContainText('budget of 1 outcome');

  await expect.poll(() => studio.settings().budgets.outcomes).toBe(1);
  page = await studio.restart();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
