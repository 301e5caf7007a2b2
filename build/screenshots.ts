// `npm run screenshots`: follows docs/tutorial.md in the built app, and retakes docs/images/.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { followTutorial } from '../tests/e2e/tutorial.ts';
import { withStudio } from './driver/studio.ts';
import { PROJECT } from './paths.ts';

/** Long enough for trees and graphs to glide into place. */
const SETTLE_MS = 1_000;

/** Takes the box around some parts of the window, or all of it. */
async function picture(page: Page, name: string, parts: Locator[]): Promise<void> {
  await page.waitForTimeout(SETTLE_MS);
  const boxes = (await Promise.all(parts.map((part) => part.boundingBox()))).filter((box) => !!box);
  const [x, y] = [Math.min(...boxes.map(({ x }) => x)), Math.min(...boxes.map(({ y }) => y))];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) - y;
  const clip = parts.length > 0 ? { x, y, width, height } : undefined;
  await page.screenshot({ path: join(PROJECT, 'docs', 'images', `${name}.png`), clip });
}

await withStudio(
  { settings: null, viewport: { width: 1440, height: 820 } },
  async (page, studio) => {
    await followTutorial(page, async (name, ...parts) => {
      await picture(page, name, parts);
      if (name === 'studio') await page.setViewportSize({ width: 1280, height: 720 });
    });
    assert.deepEqual(studio.complaints, []);
  },
);
