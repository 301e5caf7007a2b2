import type { Page } from '@playwright/test';
import type { UseControl } from './controls/operate.ts';

export const textOf = (page: Page) =>
  page.getByRole('region', { name: 'Text' }).getByRole('textbox');
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/** By the toolbar, since a field that has the focus keeps Ctrl+Z for itself. */
export async function undo(page: Page, count = 1) {
  for (let step = 0; step < count; step++)
    await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
}

/** Goes down the menu of presets. */
export async function choose(page: Page, use: UseControl, ...path: string[]) {
  await use(button(page, 'Presets'));
  for (const name of path) await use(page.getByRole('menuitem', { name, exact: true }));
}

export async function openBases(page: Page) {
  await page.getByRole('button', { name: 'Bases', exact: true }).click();
  return page.getByRole('dialog', { name: 'Bases', exact: true });
}

export async function addPreset(page: Page, name: string) {
  await page.getByRole('button', { name: 'Presets' }).click();
  await page.getByRole('menuitem', { name }).click();
}

/** Where a ket's end lies on the sphere, in the window. */
export async function tipOf(page: Page, label: string) {
  const box = (await page.locator(`[data-ket="${label}"]`).boundingBox())!;
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export async function enter(page: Page, field: string, text: string) {
  const input = page
    .getByRole('dialog', { name: 'Bases' })
    .getByRole('textbox', { name: field, exact: true });
  await input.fill(text);
  await input.press('Enter');
}
