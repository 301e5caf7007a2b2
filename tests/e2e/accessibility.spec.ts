import type { Page } from '@playwright/test';
import { expect, expectAccessible, test } from './fixtures.ts';
import { type Visit, visitDialogs, visitPanes } from './views.ts';

const TEXT = `basis Y = { |R> = (|0> + i*|1>)/sqrt(2), |L> = (|0> - i*|1>)/sqrt(2) }
def copy = \\x:B. x @ x
def main = measure[1, Y] copy (0.6|0> + 0.8|1>)`;

/** A theme changes only colours, so in the dark one only the rules on colour run again. */
function inBothThemes(page: Page): Visit {
  return async (part) => {
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await expectAccessible(page, { part, coloursOnly: colorScheme === 'dark' });
    }
  };
}

test('axe finds nothing in any pane, light or dark', async ({ studio }) => {
  test.slow();
  const page = await studio.open({ text: TEXT, settings: { tourSeen: false } });
  await visitPanes(page, inBothThemes(page));
});

test('axe finds nothing in any dialog or menu, light or dark', async ({ studio }) => {
  test.slow();
  const page = await studio.open({ text: TEXT });
  await visitDialogs(page, inBothThemes(page));
});

test('Tab goes round the whole window, and the focus always shows', async ({ studio }) => {
  const page = await studio.open({ text: TEXT });
  await page.getByRole('button', { name: 'Bases', exact: true }).click();
  await page.setViewportSize({ width: 1600, height: 1000 });
  await page.getByRole('button', { name: 'File', exact: true }).focus();

  const stops = [];
  do {
    await page.keyboard.press('Tab');
    stops.push(await page.evaluate(describeFocus));
  } while (stops.at(-1)?.name !== 'File' && stops.length < 200);

  expect(stops.at(-1)?.name).toBe('File');
  const panes = new Set(stops.map(({ pane }) => pane));
  for (const name of ['Palette', 'Term', 'Text', 'Reduction', 'Outcomes']) {
    expect(panes).toContain(name);
  }
  expect(stops.filter(({ shows }) => !shows)).toEqual([]);
});

/** The ring may be drawn on the element, on a frame around it, or on a part of it. */
function describeFocus() {
  const element = document.activeElement!;
  const { parentElement: parent } = element;
  const near = [element, parent, parent?.parentElement, ...element.querySelectorAll('*')];
  const ringed = near.some((one) => one && getComputedStyle(one).outlineStyle !== 'none');
  const { top, left, bottom, right } = element.getBoundingClientRect();
  const inView = bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
  return {
    name: element.ariaLabel ?? element.textContent.trim().slice(0, 40),
    pane: element.closest<HTMLElement>('[data-pane]')?.dataset.pane,
    // Between the last stop and the first, the focus is with the browser.
    shows: element === document.body || (ringed && inView),
  };
}
