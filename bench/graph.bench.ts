/**
 * The reduction graph at scale, in the built app with the Reduction pane filling a 1280×720 window.
 *
 * The program tosses five coins and then teleports, so its Steps view is 128 branches wide and some
 * 200 rows tall, and the budget of nodes sets its size.
 *
 * - Drawing: from a click on Steps to the first frame that shows 2,000 nodes. That includes reducing,
 *   labelling and laying out on the worker. The Overview is shown in between, so that each of the five
 *   rounds starts afresh.
 * - Panning: 10,000 nodes are dragged in a circle, one move to a frame, at the first zoom, zoomed out
 *   to where the most nodes still have elements, and with the whole graph in view. The figure is the
 *   time between animation frames, which cannot fall below the display's 16.7 ms.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { withStudio } from '../build/driver/studio.ts';
import { PROJECT } from '../build/paths.ts';
import { DEFAULT_BUDGETS } from '../core/limits.ts';
import { type Figure, percentile } from './figure.ts';

const PROGRAM = readFileSync(join(PROJECT, 'examples', 'teleportation.lsx'), 'utf8').replace(
  'def main = ',
  'def main = let coins:B^5 = π⁵ |+++++⟩ in coins ⊗ ',
);

function withGraph<Result>(
  graphNodes: number,
  use: (pane: Locator, page: Page) => Promise<Result>,
): Promise<Result> {
  const settings = { budgets: { ...DEFAULT_BUDGETS, graphNodes } };
  return withStudio({ text: PROGRAM, settings }, async (page) => {
    const pane = page.getByRole('region', { name: 'Reduction' });
    await pane.getByRole('button', { name: 'Fill the window' }).click();
    await pane.locator('[data-view=overview]').waitFor({ timeout: 120_000 });
    return use(pane, page);
  });
}

/** Milliseconds from a click on a view's button until a frame has shown what matches `selector`. */
function show(pane: Locator, name: string, selector: string): Promise<number> {
  return pane.getByRole('radio', { name }).evaluate(async (radio: HTMLElement, selector) => {
    const frame = (): Promise<number> => new Promise(requestAnimationFrame);
    const start = performance.now();
    radio.click();
    while (!document.querySelector(selector)) await frame();
    await frame();
    return performance.now() - start;
  }, selector);
}

function panFrames(surface: Locator): Promise<number[]> {
  return surface.evaluate(async (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const send = (type: string, turn: number): void => {
      const clientX = x + width / 2 + 220 * Math.sin(turn);
      const clientY = y + height / 2 + 220 * (Math.cos(turn) - 1);
      element.dispatchEvent(
        new MouseEvent(type, { clientX, clientY, bubbles: true, view: window }),
      );
    };
    const drawn = (): string => document.querySelector('.graph')?.innerHTML ?? '';
    const [before, frames] = [drawn(), [] as number[]];
    send('mousedown', 0);
    for (let last = await new Promise(requestAnimationFrame); frames.length < 90;) {
      send('mousemove', (frames.length + 1) / 10);
      await new Promise(requestAnimationFrame);
      frames.push(performance.now() - last);
      last += frames[frames.length - 1];
    }
    send('mouseup', 9);
    if (drawn() === before) throw new Error('The graph did not pan.');
    return frames;
  });
}

export default async function* (): AsyncIterable<Figure> {
  const times = await withGraph(2_000, async (pane) => {
    const times: number[] = [];
    for (let round = 0; round < 5; round++) {
      times.push(await show(pane, 'Steps', '[data-view=steps][data-nodes="2000"] [data-node]'));
      await show(pane, 'Overview', '[data-view=overview]');
    }
    return times;
  });
  const name = 'Reduce, lay out and draw a graph of 2,000 nodes, median';
  yield { name, value: percentile(times, 50), unit: 'ms', atMost: 1000 };

  yield* await withGraph(10_000, async (pane, page) => {
    await show(pane, 'Steps', '[data-view=steps][data-nodes="10000"]');
    await pane.getByRole('img', { name: 'Minimap' }).click({ position: { x: 20, y: 25 } });
    const surface = pane.getByRole('application');
    const figures: Figure[] = [];
    for (const [zoom, keys] of [
      ['close up', ''],
      ['zoomed out', '--'],
      ['whole', '0'],
    ]) {
      for (const key of keys) {
        await surface.press(key);
        await page.waitForTimeout(500);
      }
      const value = percentile(await panFrames(surface), 50);
      figures.push({
        name: `Pan a graph of 10,000 nodes, ${zoom}, median frame`,
        value,
        unit: 'ms',
        atMost: 33,
      });
    }
    return figures;
  });
}
