// Opens teleportation with its result measured in a basis, and drags that basis on the sphere at 60
// moves a second, in strokes of three seconds. For each move it measures the time from the pointer's
// event to the end of the first frame whose outcomes show that angle, or a later one.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { withStudio } from '../build/driver/studio.ts';
import { PROJECT } from '../build/paths.ts';
import { type Figure, percentile } from './figure.ts';

/** A value that the window took on, and when. */
interface Sighting {
  readonly time: number;
  readonly degrees: number;
}

interface Log {
  /** θ after each move of the pointer, at the time of its event. */
  readonly moves: Sighting[];
  /** The θ that the first outcome's probability implies, once a frame has shown it. */
  readonly shown: Sighting[];
}

const STROKES = 4;
const MOVES_PER_STROKE = 180;
const FRAME_MS = 1000 / 60;

/** Teleports `|0⟩` and measures in U, so that the first outcome has probability cos²(θ/2)/4. */
function documentText(): string {
  const example = readFileSync(join(PROJECT, 'examples/teleportation.lsx'), 'utf8');
  const basis = 'basis U = { |u> = 0.8|0> + 0.6|1>, |v> = 0.6|0> - 0.8|1> }';
  return example.replace(/^def main\b.*$/m, `${basis}\ndef main = measure[3, U] cast teleport |0>`);
}

/** Runs in the page. */
function watch(): Log {
  const log: Log = { moves: [], shown: [] };
  const field = document.querySelector<HTMLInputElement>('[aria-label="θ in degrees"]');
  const first = document.querySelector<HTMLElement>('[data-probability]');
  if (!field || !first) throw new Error('The panel or the outcomes are missing.');
  addEventListener('pointermove', ({ timeStamp }) => {
    log.moves.push({ time: timeStamp, degrees: parseFloat(field.value) });
  });
  new MutationObserver(() => {
    const degrees = (360 / Math.PI) * Math.acos(Math.sqrt(4 * Number(first.dataset.probability)));
    // A task queued from a frame's callback runs once that frame is drawn.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => log.shown.push({ time: performance.now(), degrees });
    requestAnimationFrame(() => port2.postMessage(null));
  }).observe(first, { attributeFilter: ['data-probability'] });
  return log;
}

/** For each move that changed θ, the time until the outcomes showed that θ or a later one. */
function delays({ moves, shown }: Log): number[] {
  const same = (a: Sighting, b: Sighting): boolean => Math.abs(a.degrees - b.degrees) < 0.006;
  const changes = moves.filter((move, index) => index > 0 && !same(move, moves[index - 1]));
  let answered = 0;
  const found = shown.flatMap((frame) => {
    const last = changes.findIndex((move, index) => index >= answered && same(move, frame));
    if (last < 0) return [];
    const covered = changes.slice(answered, last + 1);
    answered = last + 1;
    return covered.map((move) => frame.time - move.time);
  });
  if (answered === 0 || answered < changes.length) {
    throw new Error('The outcomes did not arrive at cos²(θ/2)/4.');
  }
  return found;
}

/** Drags the first ket up or down at 60 moves a second, and waits for the outcomes to settle. */
async function stroke(page: Page, pixels: number): Promise<number[]> {
  const box = await page.locator('[data-ket="u"]').boundingBox();
  if (!box) throw new Error('The sphere is not in view.');
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  const log = await page.evaluateHandle(watch);
  for (let step = 1; step <= MOVES_PER_STROKE; step++) {
    await Promise.all([
      page.mouse.move(x, y + (pixels * step) / MOVES_PER_STROKE),
      pause(FRAME_MS),
    ]);
  }
  await page.waitForFunction(
    ({ moves, shown }) =>
      Math.abs(moves[moves.length - 1].degrees - (shown.at(-1)?.degrees ?? NaN)) < 0.006,
    log,
  );
  await page.mouse.up();
  return delays(await log.jsonValue());
}

export default async function* (): AsyncIterable<Figure> {
  const options = { text: documentText(), settings: { layout: { 'bases.snapping': false } } };
  const samples = await withStudio(options, async (page) => {
    await page.getByRole('button', { name: 'Bases', exact: true }).click();
    await page.locator('[data-outcome]').nth(7).waitFor({ state: 'attached' });
    const strokes: number[][] = [];
    for (let count = 0; count < STROKES; count++)
      strokes.push(await stroke(page, count % 2 ? -70 : 70));
    return strokes.flat();
  });
  const name = 'Outcomes follow a drag of a basis, on teleportation';
  yield { name: `${name} (median)`, value: percentile(samples, 50), unit: 'ms' };
  yield {
    name: `${name} (95th percentile)`,
    value: percentile(samples, 95),
    unit: 'ms',
    atMost: 50,
  };
}
