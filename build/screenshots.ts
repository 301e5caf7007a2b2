// `npm run screenshots`: follows docs/tutorial.md in the built app, and retakes docs/images/.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import { editorOf } from '../tests/e2e/editing.ts';
import { withStudio } from './driver/studio.ts';
import { PROJECT } from './paths.ts';

/** Long enough for trees and graphs to glide into place. */
const SETTLE_MS = 1_000;

const pane = (page: Page, name: string): Locator => page.getByRole('region', { name, exact: true });
const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();

/** Takes the box around some parts of the window, or all of it. */
async function picture(page: Page, name: string, ...parts: Locator[]): Promise<void> {
  await page.waitForTimeout(SETTLE_MS);
  const boxes = (await Promise.all(parts.map((part) => part.boundingBox()))).filter((box) => !!box);
  const [x, y] = [Math.min(...boxes.map(({ x }) => x)), Math.min(...boxes.map(({ y }) => y))];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) - y;
  const clip = parts.length > 0 ? { x, y, width, height } : undefined;
  await page.screenshot({ path: join(PROJECT, 'docs', 'images', `${name}.png`), clip });
}

/** Moves the pointer off whatever would show a card or a tooltip. */
function rest(page: Page): Promise<void> {
  return page.mouse.move(0, 0);
}

async function firstLaunch(page: Page): Promise<void> {
  await expect(pane(page, 'Outcomes')).toContainText('1/4');
  await expect(pane(page, 'Reduction')).toContainText('1/4');
  await page.getByRole('tab', { name: 'Bell' }).click();
  await rest(page);
  await picture(page, 'studio');
}

async function building(page: Page): Promise<void> {
  const { drag, entry, hold, hole, outcomes, text } = editorOf(page);
  await press(page, 'New');
  for (const name of ['apply', 'λx:B', '⊗', 'x', 'x']) await drag(entry(name), hole);
  await hold(entry('|+⟩'), hole);
  await expect(outcomes).toContainText('|11⟩');
  await picture(page, 'drag');
  await page.mouse.up();
  await expect(text).toHaveText('def main = (λx:B. x ⊗ x) |+⟩');
}

async function cloning(page: Page): Promise<void> {
  await editorOf(page).text.fill('def main = (λx:S(B). x ⊗ x) |+⟩');
  await page.getByRole('tab', { name: /^Problems/ }).click();
  await expect(pane(page, 'Text')).toContainText('cannot be copied');
  await rest(page);
  await picture(page, 'problem', pane(page, 'Term'), pane(page, 'Text'));
  await press(page, 'Undo');
}

async function reducing(page: Page): Promise<void> {
  const { drag, entry, node, outcomes } = editorOf(page);
  await drag(entry('π¹'), node(/^application/));
  await expect(outcomes).toContainText('1/2');
  await press(page, 'Fill the window with Reduction');
  await page.getByRole('radio', { name: 'Steps' }).click();
  await press(page, 'Step forward');
  await rest(page);
  await picture(page, 'steps', pane(page, 'Reduction'));
  await page.getByRole('radio', { name: 'Overview' }).click();
  await press(page, 'Show all panes');
}

async function measuring(page: Page): Promise<void> {
  const { outcomes, text } = editorOf(page);
  await page.getByRole('tab', { name: 'Text', exact: true }).click();
  await text.fill('def main = |0>');
  for (const name of ['Bases', 'Add basis', 'Measure main in U']) await press(page, name);
  await expect(outcomes).toContainText('3/4');
  await rest(page);
  await picture(page, 'basis');
}

await withStudio({ viewport: { width: 1360, height: 780 } }, async (page, studio) => {
  await firstLaunch(page);
  await page.setViewportSize({ width: 1180, height: 660 });
  for (const part of [building, cloning, reducing, measuring]) await part(page);
  assert.deepEqual(studio.complaints, []);
});
