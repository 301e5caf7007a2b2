import type { Locator, Page } from '@playwright/test';
import { button } from './documents-helpers.ts';
import { expect } from './fixtures.ts';

/** Looks at one view. `part` selects what has changed since the one before. */
export type Visit = (part: string) => Promise<void>;

const DIALOG = '[role=dialog]';
const pane = (name: string) => `[data-pane=${name}]`;

async function eachOf(choices: Locator, visit: () => Promise<void>) {
  await expect(choices.first()).toBeVisible();
  for (const choice of await choices.all()) {
    await choice.click();
    await visit();
  }
}

/** Shows each tab and mode of each pane in turn. The document must have a basis of its own. */
export async function visitPanes(page: Page, visit: Visit) {
  const within = (name: string) => page.locator(pane(name));
  await expect(within('Outcomes').locator('[data-outcome]').first()).toBeVisible();
  await visit('html');

  await eachOf(within('Text').getByRole('tab'), () => visit(pane('Text')));

  const reduction = within('Reduction');
  await eachOf(reduction.getByRole('radio'), async () => {
    await expect(reduction.getByRole('button', { name: /^start/ })).toBeAttached();
    await visit(pane('Reduction'));
  });
  await reduction.getByRole('radio').first().click();
  await button(page, 'Step forward').click();
  await button(page, 'Show the step as a tree').click();
  await visit(pane('Reduction'));

  await button(page, 'Shots').click();
  await button(page, 'Details').first().click();
  await expect(within('Outcomes').getByRole('table')).toBeVisible();
  await visit(pane('Outcomes'));

  await button(page, 'Bases').click();
  await eachOf(page.locator(DIALOG).getByRole('tab'), () => visit(DIALOG));
  await button(page, 'Bases').click();
}

/** Opens each dialog and menu of the toolbar in turn. */
export async function visitDialogs(page: Page, visit: Visit) {
  for (const name of ['File', 'Examples', 'Export', 'Command palette', 'Settings', 'Help']) {
    await button(page, name).click();
    const shown = page.locator(`${DIALOG}, [role=menu]`);
    await expect(shown).toBeVisible();
    if (name === 'Help') await eachOf(shown.getByRole('tab'), () => visit('#overlays'));
    else await visit('#overlays');
    await page.keyboard.press('Escape');
    await expect(shown).toBeHidden();
  }
}
