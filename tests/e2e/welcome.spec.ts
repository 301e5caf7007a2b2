import { button, editor, pane, title } from './documents-helpers.ts';
import { bothWays, byKey, expect, expectAccessible, test } from './fixtures.ts';
import { followTutorial } from './tutorial.ts';
import { wiresOf } from './wires.ts';

test('the first launch is a live circuit, and its tour has the user do each step', async ({
  studio,
}) => {
  let page = await studio.open({ settings: null });
  const { drag, entry, node, outcomes, steps, view } = wiresOf(page);
  const tour = page.getByRole('region', { name: 'Tour' });
  const step = tour.locator('[aria-current=step]');
  const pointedAt = page.locator('[data-pointed-at]');
  const target = page.locator('[data-drop-here]');

  await expect(title(page)).toHaveText('teleportation-circuit.lsx');
  await expect(steps.getByRole('option')).toHaveCount(7);
  await expect(outcomes.getByText('1/4', { exact: true })).toHaveCount(4);
  await expect(pane(page, 'Reduction')).toContainText('1/4');

  await button(page, 'Take the tour').click();
  await expect(pointedAt).toHaveText('Circuit');
  await drag(pointedAt, target);
  await view('Tree').click();
  await expect(tour).toContainText('The next step is on the wires');
  await expect(pointedAt).toHaveText('Wires');
  await pointedAt.click();
  for (const name of ['H', 'CNOT', 'π¹']) {
    await expect(pointedAt).toHaveText(await entry(name).innerText());
    await drag(pointedAt, target);
  }
  await expect(outcomes.getByText('1/2', { exact: true })).toHaveCount(2);
  await expect(step).toContainText('See the tree');
  await pointedAt.click();
  await expect(node(/^step H on 1/)).toBeVisible();

  await expect(step).toContainText('Add a basis');
  await pointedAt.click();
  await expect(pointedAt).toHaveAccessibleName('Add basis');
  await pointedAt.click();
  await tour.getByRole('button', { name: /^Measure in/ }).click();
  await expect(editor(page)).toContainText(/basis (\w+) = .*measure on 1 ; measure \1 on 2/);
  await expect(outcomes.getByText('3/8', { exact: true })).toHaveCount(2);
  await button(page, 'Browse the examples').click();
  await page.getByRole('dialog', { name: 'Examples' }).press('Escape');
  await button(page, 'Finish').click();
  await expect(tour).toBeHidden();
  await expect(entry('π¹')).toBeVisible();

  await expect.poll(() => studio.settings().tourSeen).toBe(true);
  page = await studio.restart();
  await expect(page.getByRole('region', { name: 'Tour' })).toBeHidden();
});

test('the tour can be done by one key, and skipped', async ({ studio }) => {
  const page = await studio.open({ settings: { tourSeen: false, notation: 'ascii' } });
  const tour = page.getByRole('region', { name: 'Tour' });
  const restart = async () => {
    await page.keyboard.press('F1');
    await button(page, 'Take the tour').click();
  };
  await byKey(button(page, 'Take the tour'));
  await button(page, 'Skip the tour').click();
  await expect(page.locator('[data-pointed-at], [data-drop-here]')).toHaveCount(0);
  await restart();
  await byKey(button(page, 'Skip the tour'));
  await expect(tour).toBeHidden();

  await restart();
  await button(page, 'Do it for me').click();
  for (const step of ['Superpose', 'Entangle', 'Measure', 'See the tree', 'Add a basis']) {
    await expect(tour.locator('[aria-current=step]')).toContainText(step);
    await byKey(button(page, 'Do it for me'));
  }
  await byKey(tour.getByRole('button', { name: 'Measure in Y' }));
  await expect(editor(page)).toContainText(
    'def main = |000> ; H on 1 ; CNOT on 1 2 ; measure on 1 ; measure Y on 2',
  );
  await expect(button(page, 'Browse the examples')).toBeFocused();
  await page.keyboard.press('Enter');
  await page.getByRole('dialog', { name: 'Examples' }).press('Escape');
  await byKey(button(page, 'Finish'));
  await expect(tour).toBeHidden();
});

test('the help and the gallery, by pointer and by key', async ({ studio }) => {
  const page = await studio.open({ text: '(\\x:B. x) |0>' });
  const help = page.getByRole('dialog', { name: 'Help' });
  const gallery = page.getByRole('dialog', { name: 'Examples' });
  const topic = help.getByRole('tabpanel');
  await page.getByRole('tab', { name: 'Derivation' }).click();
  await page.getByRole('tabpanel', { name: 'Derivation' }).locator('button.math').first().click();
  await expect(help.getByRole('tab', { selected: true })).toHaveText('Typing rules');
  await expect(help.locator('article[aria-current]')).toBeInViewport();
  await expect(help).toContainText('arXiv:2506.16244');
  await help.getByLabel('Search the help').fill('command palette');
  await expect(help.getByRole('tab', { selected: true })).toHaveText('Shortcuts (1)');
  await help.getByLabel('Search the help').fill('bloch');
  await expect(topic.getByRole('term').first()).toHaveText('Bloch sphere');
  await expectAccessible(page, { part: '[role=dialog]' });
  await page.keyboard.press('Escape');

  await bothWays(async (use, by) => {
    await button(page, 'Help').click();
    for (const [name, shown] of [
      ['Glossary', /Call-by-base/],
      ['Typing rules', /measure_all.*added/s],
      ['Reduction rules', /Patterns and steps/],
      ['Shortcuts', /Wires.*Presentation/s],
      ['Syntax', /reset on 2/],
    ] as const) {
      await use(help.getByRole('tab', { name }));
      await expect(topic).toContainText(shown);
    }
    await use(help.getByRole('button', { name: 'Take the tour' }));
    await expect(title(page)).toHaveText('tour.lsx');

    await button(page, 'Examples').click();
    await use(gallery.getByRole('tab', { name: /^Copying/ }));
    await expect(gallery.getByRole('listitem')).toHaveCount(2);
    if (by === 'key') await expectAccessible(page, { part: '[role=dialog]' });
    await use(button(page, 'No cloning'));
    await expect(title(page)).toHaveText('no-cloning.lsx');
  });

  await button(page, 'Examples').click();
  await page.keyboard.type('bell');
  await expect(gallery.getByRole('tab', { name: /^Copying/ })).toHaveText('Copying (0)');
  await page.keyboard.type(' states');
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText('bell.lsx');
});

test('the tutorial can be followed as it is written', async ({ studio }) => {
  await followTutorial(await studio.open({ settings: null }));
});
