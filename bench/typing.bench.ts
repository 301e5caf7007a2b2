// Types into a comment of a 5 MB document in the browser host, and measures in the page the time
// from each key to the next frame, then the longest task while the text is parsed and checked.
import { withStudio } from '../build/driver/studio.ts';
import { type Figure, percentile } from './figure.ts';

const SIZE = 5_000_000;
const KEYS = 40;
const KEY_GAP_MS = 120;
/** Long enough for the window to parse the text and hear from the checker. */
const SETTLE_MS = 12_000;

function longDocument(): string {
  const lines = ['-- typed here: ', 'def main = measure[1] |+>'];
  for (let size = 0, n = 0; size < SIZE; n++) {
    lines.push(`def gate${n} = \\x:B * B. hd x @ (hd x ? (tl x ? |0> : |1>) : tl x) -- gate ${n}`);
    size += lines[lines.length - 1].length + 1;
  }
  return lines.join('\n');
}

export default async function* (): AsyncIterable<Figure> {
  yield* await withStudio({ text: longDocument() }, async (page) => {
    await page.locator('.cm-line', { hasText: 'typed here' }).click({ timeout: 120_000 });
    await page.waitForTimeout(SETTLE_MS);
    const samples = await page.evaluateHandle(() => {
      const found = { keys: [] as number[], stalls: [0] };
      addEventListener('keydown', ({ timeStamp }) =>
        requestAnimationFrame(() => found.keys.push(performance.now() - timeStamp)),
      );
      new PerformanceObserver((list) =>
        found.stalls.push(...list.getEntries().map(({ duration }) => duration)),
      ).observe({ type: 'longtask' });
      return found;
    });
    await page.keyboard.type('x'.repeat(KEYS), { delay: KEY_GAP_MS });
    await page.waitForTimeout(SETTLE_MS);
    const { keys, stalls } = await samples.jsonValue();
    return [
      { name: 'Key to frame in 5 MB, p95', value: percentile(keys, 95), unit: 'ms', atMost: 50 },
      { name: 'Longest stall once typing pauses', value: Math.max(...stalls), unit: 'ms' },
    ];
  });
}
