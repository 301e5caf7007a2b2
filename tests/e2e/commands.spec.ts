import { editor, pane } from './documents-helpers.ts';
import { bothWays, expect, test } from './fixtures.ts';

test('the commands that have no button run from the command palette', async ({ studio }) => {
  const page = await studio.open({ text: 'def main = measure[1] (3/5|0> + 4/5i|1>)' });
  const tab = (name: string | RegExp) => page.getByRole('tab', { name });
  async function run(title: string) {
    await page.keyboard.press('ControlOrMeta+K');
    await page.getByRole('combobox', { name: 'Search the commands' }).fill(title);
    await page.keyboard.press('Enter');
  }

  await run('Show the problems');
  await expect(tab(/^Problems/)).toHaveAttribute('aria-selected', 'true');
  await bothWays(async (use) => {
    await run('Show the derivation');
    await expect(tab('Derivation')).toHaveAttribute('aria-selected', 'true');
    await use(tab('Text'));
    await expect(editor(page)).toBeVisible();
  });

  await editor(page).locator('.cm-lintRange-warning').click();
  await run('Choose a reading');
  await expect(page.getByRole('menu', { name: 'Readings' }).getByRole('menuitem')).toHaveCount(2);
  await page.keyboard.press('Escape');

  await run('Switch between light and dark');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await run('Go to Outcomes');
  await expect(page.locator('[data-pane=Outcomes]:focus-within')).toBeVisible();
  await run('Fill the window');
  await expect(pane(page, 'Term')).toBeHidden();

  await run('Play the reduction');
  const position = pane(page, 'Reduction').getByRole('slider').first();
  await expect(position).not.toHaveValue('0');

  for (const [title, topic] of [
    ['Glossary', 'Glossary'],
    ['Keyboard shortcuts', 'Shortcuts'],
  ]) {
    await run(title);
    await expect(tab(topic)).toHaveAttribute('aria-selected', 'true');
    await page.keyboard.press('Escape');
    await expect(tab(topic)).toBeHidden();
  }
});
