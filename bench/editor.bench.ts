// Both figures are taken inside the page of the built app, at 1280×720, with every pane live.
//
// The edit: in the tree of teleportation, `main` is replaced with a term that was never run before,
// of another type and with other outcomes. The clock runs from the key press until the frame that
// shows both has been drawn.
//
// The drag: a gate is carried over a tree of 510 nodes, all in view, with a move in every frame. So
// the aim and the ghost keep changing, while the places that fit light up. In a text of this length
// the preview waits until the aim rests, which it does after every 50 moves.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { withStudio } from '../build/driver/studio.ts';
import { PROJECT } from '../build/paths.ts';
import { editorOf } from '../tests/e2e/editing.ts';
import { type Figure, percentile } from './figure.ts';

const TELEPORTATION = readFileSync(join(PROJECT, 'examples', 'teleportation.lsx'), 'utf8');
const EDITS = { unmeasured: 10, measured: 100 };
const MOVES = 300;

/** Runs in the page. Gives the time from the next key until the type and the outcomes have changed. */
function nextAnswer(): { time: Promise<number> } {
  const parts = ['[data-signature]', '[data-outcome] [data-term]'];
  const read = (part: string): string | undefined => document.querySelector(part)?.textContent;
  const before = parts.map(read);
  const time = new Promise<number>((resolve) => {
    let pressed = 0;
    addEventListener('keydown', (event) => (pressed = event.timeStamp), { once: true });
    const observer = new MutationObserver(() => {
      if (parts.some((part, at) => [undefined, before[at]].includes(read(part)))) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  return { time };
}

async function editTimes(page: Page): Promise<number[]> {
  const { tree, outcomes, press } = editorOf(page);
  await outcomes.getByRole('listitem').first().waitFor();
  await tree.focus();
  const times: number[] = [];
  for (let edit = 1; edit <= EDITS.unmeasured + EDITS.measured; edit++) {
    const sent = `teleport (0.6|0⟩ + 0.8 exp(${edit}i) |1⟩)`;
    await press('Home', 'Shift+Enter');
    await page.keyboard.insertText(edit % 2 ? `${sent} ⊗ |0⟩` : sent);
    await page.waitForTimeout(300);
    const answer = await page.evaluateHandle(nextAnswer);
    // Held as by a finger, which also keeps the driver off the cores while the clock runs.
    await page.keyboard.press('Enter', { delay: 100 });
    times.push(await answer.evaluate(({ time }) => time));
  }
  return times.slice(EDITS.unmeasured);
}

function conditionals(depth: number): string {
  if (depth === 0) return '⇑ |0⟩';
  return `|${depth % 2}⟩ ? (${conditionals(depth - 1)}) · (${conditionals(depth - 1)})`;
}

/** Runs in the page. Gathers the length of each frame in which the pointer moved. */
function watchFrames(): number[] {
  const frames: number[] = [];
  let [last, moved] = [0, false];
  addEventListener('pointermove', () => (moved = true));
  requestAnimationFrame(function tick(now) {
    if (moved && last > 0) frames.push(now - last);
    [last, moved] = [now, false];
    requestAnimationFrame(tick);
  });
  return frames;
}

async function frameTimes(page: Page): Promise<number[]> {
  const { tree, pane, entry, node, hold } = editorOf(page);
  await tree.getByRole('treeitem').nth(500).waitFor({ state: 'attached' });
  await pane.getByRole('button', { name: 'Fit the tree' }).click();
  await page.waitForTimeout(1000);
  const root = await node(/^conditional/).boundingBox();
  if (!root) throw new Error('The tree is not drawn.');
  await hold(entry('H'), root);
  const frames = await page.evaluateHandle(watchFrames);
  for (let move = 0; move < MOVES; move++) {
    await page.mouse.move(root.x + 220 * Math.sin(move / 30), root.y + 15 + (move % 20));
    if (move % 50 === 49) await page.waitForTimeout(100);
  }
  await tree.locator('[data-fits]').first().waitFor();
  return frames.jsonValue();
}

export default async function* (): AsyncIterable<Figure> {
  const unit = 'ms';
  const edits = await withStudio({ text: TELEPORTATION }, editTimes);
  const edit = 'An edit of teleportation shows its type and outcomes';
  yield { name: `${edit}, median`, value: percentile(edits, 50), unit };
  yield { name: `${edit}, 95th percentile`, value: percentile(edits, 95), unit, atMost: 50 };

  const frames = await withStudio({ text: `def main = ${conditionals(7)}` }, frameTimes);
  const frame = 'A frame of a drag on a tree of 510 nodes';
  yield { name: `${frame}, median`, value: percentile(frames, 50), unit, atMost: 17 };
  yield { name: `${frame}, 95th percentile`, value: percentile(frames, 95), unit };
}
