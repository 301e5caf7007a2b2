// Taken inside the page of the built app, at 1280×720, with every pane live. A circuit of 20 wires
// and 2,000 steps is scrolled from its start by 40 pixels in every frame, so that new steps keep
// coming into sight.
import type { Page } from '@playwright/test';
import { withStudio } from '../build/driver/studio.ts';
import { GATES, gateDefinition } from '../core/library/gates.ts';
import { wiresOf } from '../tests/e2e/wires.ts';
import { type Figure, percentile } from './figure.ts';

const [WIRES, STEPS] = [20, 2000];
const FRAMES = 600;
const SETTLE_MS = 5000;

function circuit(): string {
  const steps = Array.from({ length: STEPS }, (_, at) => {
    const [one, next] = [(at * 7) % WIRES, (at * 7 + 3) % WIRES].map((wire) => wire + 1);
    return [`NOT on ${one}`, `CNOT on ${one} ${next}`, `T on ${one}`, `Z on ${one} if ${next}`][
      at % 4
    ];
  });
  const used = GATES.filter(({ name }) => ['NOT', 'CNOT', 'T', 'Z'].includes(name));
  return [
    [`def main = |${'0'.repeat(WIRES)}⟩`, ...steps].join('\n  ; '),
    ...used.map(gateDefinition),
  ].join('\n');
}

/** Runs in the page. Gives the length of each frame. */
async function scroll(scroller: Element, count: number): Promise<number[]> {
  const frames: number[] = [];
  let last = await new Promise(requestAnimationFrame);
  while (frames.length < count) {
    scroller.scrollLeft += 40;
    const now = await new Promise(requestAnimationFrame);
    frames.push(now - last);
    last = now;
  }
  return frames;
}

async function frameTimes(page: Page): Promise<number[]> {
  await wiresOf(page).step(1).waitFor();
  await page.waitForTimeout(SETTLE_MS);
  return page.locator('[data-wires]').evaluate(scroll, FRAMES);
}

export default async function* (): AsyncIterable<Figure> {
  const frames = await withStudio({ text: circuit() }, frameTimes);
  const name = 'A frame of a scroll along 20 wires by 2,000 steps';
  yield { name: `${name}, median`, value: percentile(frames, 50), unit: 'ms', atMost: 17 };
  yield { name: `${name}, 95th percentile`, value: percentile(frames, 95), unit: 'ms' };
}
