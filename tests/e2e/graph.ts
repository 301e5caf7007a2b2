import type { Locator, Page } from '@playwright/test';
import { expect } from './fixtures.ts';

/** The parts of the Reduction pane. */
export function reduction(page: Page) {
  const pane = page.getByRole('region', { name: 'Reduction' });
  const surface = pane.getByRole('application', { name: 'Reduction graph' });
  const button = (name: string | RegExp) => pane.getByRole('button', { name, exact: true });
  return {
    pane,
    surface,
    button,
    current: surface.locator('[aria-current=step]'),
    count: pane.getByTestId('step-count'),
    term: pane.getByRole('group', { name: 'Selected term' }),
    fill: () => button('Fill the window with Reduction').click(),
    async view(name: string, id: string) {
      await pane.getByRole('radio', { name }).click();
      await expect(surface).toHaveAttribute('data-view', id);
    },
  };
}

export async function liesIn(part: Locator, whole: Locator) {
  const [a, b] = [(await part.boundingBox())!, (await whole.boundingBox())!];
  return (
    a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height
  );
}

export async function retype(page: Page, text: string) {
  await page.locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

/** In pixels of the screen, the smallest text that shows in the graph or in its headings. */
export function smallestText(pane: Locator) {
  return pane.locator('.graph').evaluate((graph) => {
    const scene = graph.querySelector('.graph-scene');
    const scale = scene ? new DOMMatrix(getComputedStyle(scene).transform).a : 1;
    const sizes = [...graph.querySelectorAll('span, strong')]
      .filter((one) => one.textContent.trim() && !one.firstElementChild)
      .filter((one) => one.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
      .map(
        (one) => parseFloat(getComputedStyle(one).fontSize) * (scene?.contains(one) ? scale : 1),
      );
    return Math.round(100 * Math.min(...sizes)) / 100;
  });
}
