import type { Page } from '@playwright/test';
import { expect, expectAccessible } from './fixtures.ts';

export function outcomeRows(page: Page) {
  return page.getByRole('region', { name: 'Outcomes' }).locator('[data-outcome]');
}

/** Waits until the Outcomes pane lists just these, each as its probability and its term. */
export async function expectOutcomes(page: Page, expected: string[][]) {
  const read = () =>
    outcomeRows(page).evaluateAll((rows) =>
      rows.map((row) =>
        ['[data-probability]', '[data-term]'].map((part) =>
          row.querySelector(part)?.textContent.trim(),
        ),
      ),
    );
  await expect.poll(read).toEqual(expected);
}

/** Runs axe on the Outcomes pane and the Bases panel, in dark and in light. */
export async function auditResults(page: Page) {
  const part = ':is([data-pane="Outcomes"], [role="dialog"][aria-label="Bases"])';
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expectAccessible(page, { part, coloursOnly: colorScheme === 'dark' });
  }
}

export async function firstProbability(page: Page) {
  const shown = outcomeRows(page).first().locator('[data-probability]');
  return Number(await shown.getAttribute('data-probability'));
}
