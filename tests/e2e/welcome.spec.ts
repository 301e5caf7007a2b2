import { button, editor, title } from './documents-helpers.ts';
import { editorOf } from './editing.ts';
import { expect, test } from './fixtures.ts';

test('the first launch is alive, and its tour has the user do each step', async ({ studio }) => {
  let page = await studio.open({ settings: null });
  const { drag, entry, hole, node, outcomes, signature, tree } = editorOf(page);
  const tour = page.getByRole('region', { name: 'Tour' });
  const step = tour.locator('[aria-current=step]');
  const pointedAt = page.locator('[data-pointed-at]');

  await expect(title(page)).toHaveText('teleportation.lsx');
  await expect(node(/^name teleport/)).toBeVisible();
  await expect(signature).toContainText('B × B × S(B)');
  await expect(outcomes.getByText('1/4', { exact: true })).toHaveCount(4);
  await expect(page.getByRole('region', { name: 'Reduction' })).toContainText('1/4');

  await button(page, 'Take the tour').click();
  await expect(tree).toBeFocused();
  await expect(pointedAt).toHaveText('|+⟩');
  await drag(pointedAt, hole);
  await expect(step).toContainText('Measure');
  await expect(pointedAt).toHaveText(await entry('π¹').innerText());
  await drag(pointedAt, node(/^ket/));
  await expect(step).toContainText('Add a basis');
  await expect(outcomes.getByText('1/2', { exact: true })).toHaveCount(2);

  await pointedAt.click();
  await expect(pointedAt).toHaveAccessibleName('Add basis');
  await pointedAt.click();
  await tour.getByRole('button', { name: /^Measure in/ }).click();
  await expect(editor(page)).toContainText(/basis (\w+) = .*def main = π¹_\1 \|\+⟩/);
  await button(page, 'Finish').click();
  await expect(tour).toBeHidden();
  await expect(entry('π¹')).toBeVisible();

  await expect.poll(() => studio.settings().tourSeen).toBe(true);
  page = await studio.restart();
  await expect(page.getByRole('region', { name: 'Tour' })).toBeHidden();
});

test('the tour can be done without a drag, and skipped', async ({ studio }) => {
  const page = await studio.open({ settings: { tourSeen: false, notation: 'ascii' } });
  await button(page, 'Take the tour').click();
  await expect(page.locator('[data-pointed-at]')).toHaveText('|+>');
  await button(page, 'Do it for me').click();
  await button(page, 'Do it for me').click();
  await expect(editor(page)).toContainText('def main = measure[1] |+>');
  await button(page, 'Skip the tour').click();
  await expect(page.locator('[data-pointed-at]')).toHaveCount(0);
});

test('an example opens from the gallery, and a named rule opens the help', async ({ studio }) => {
  const page = await studio.open({ text: '(\\x:B. x) |0>' });
  const help = page.getByRole('dialog', { name: 'Help' });
  await page.getByRole('tab', { name: 'Derivation' }).click();
  await page.getByRole('tabpanel', { name: 'Derivation' }).locator('button.math').first().click();
  await expect(help.getByRole('tab', { selected: true })).toHaveText('Typing rules');
  await expect(help.locator('article[aria-current]')).toBeInViewport();
  await help.getByLabel('Search the help').fill('command palette');
  await expect(help.getByRole('tab', { selected: true })).toHaveText('Shortcuts (1)');
  await help.getByRole('button', { name: 'Close' }).click();

  await button(page, 'Examples').click();
  await page.keyboard.type('deutsch');
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText('deutsch.lsx');
});
