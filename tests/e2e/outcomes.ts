import type { Page } from '@playwright/test';
import { expect } from './fixtures.ts';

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
