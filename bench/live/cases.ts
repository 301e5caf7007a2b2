import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Locator, Page } from '@playwright/test';
import { PROJECT } from '../../build/paths.ts';
import { GATES, gateDefinition } from '../../core/library/gates.ts';
import { FRAME_MS, type Log, oneByOne, watch } from './clock.ts';

export interface LiveCase {
  readonly name: string;
  readonly text: string;
  /** The delay of each event, in milliseconds. */
  times(page: Page): Promise<number[]>;
}

const [UNMEASURED, MEASURED] = [12, 48];
const [STROKES, MOVES] = [4, 150];

function teleportation(main: string): string {
  const example = readFileSync(join(PROJECT, 'examples/teleportation.lsx'), 'utf8');
  return example.replace(/^def main\b.*$/m, main);
}

async function middleOf(part: Locator): Promise<{ x: number; y: number }> {
  const box = await part.boundingBox();
  if (!box) throw new Error('What is to be dragged is not in view.');
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** The angle θ of a frame, whose first outcome has probability cos²(θ/2)/4. */
const degreesOf = (outcomes: string): number =>
  (360 / Math.PI) * Math.acos(Math.sqrt(4 * parseFloat(outcomes)));

/** For each move that changed the angle, the time until the outcomes showed it or a later one. */
function dragDelays({ events, frames }: Log): number[] {
  const moves = events.filter(({ value }, at) => at > 0 && value !== events[at - 1].value);
  let answered = 0;
  const delays = frames.flatMap((frame) => {
    const shown = degreesOf(frame.value);
    const last = moves.findIndex(
      ({ value }, at) => at >= answered && Math.abs(parseFloat(value) - shown) < 0.006,
    );
    if (last < 0) return [];
    const covered = moves.slice(answered, last + 1);
    answered = last + 1;
    return covered.map((move) => frame.time - move.time);
  });
  if (answered === 0 || answered < moves.length)
    throw new Error('The outcomes did not arrive at cos²(θ/2)/4.');
  return delays;
}

/** Drags to and fro at 60 moves a second, with Shift so that nothing snaps. The first stroke warms up. */
async function strokes(
  page: Page,
  field: string,
  from: { x: number; y: number },
  by: { x: number; y: number },
): Promise<number[]> {
  const delays: number[][] = [];
  await page.mouse.move(from.x, from.y);
  await page.keyboard.down('Shift');
  await page.mouse.down();
  for (let stroke = 0; stroke <= STROKES; stroke++) {
    const log = await watch(page, 'pointermove', `[aria-label="${field}"]`);
    for (let move = 1; move <= MOVES; move++) {
      const share = stroke % 2 ? 1 - move / (MOVES + 10) : move / MOVES;
      const moving = page.mouse.move(from.x + share * by.x, from.y + share * by.y);
      await Promise.all([moving, pause(FRAME_MS)]);
    }
    await page.waitForTimeout(1000);
    delays.push(dragDelays(await log.jsonValue()));
  }
  return delays.slice(1).flat();
}

const key: LiveCase = {
  name: 'a key',
  text: teleportation('def main = teleport (0.6|0⟩ + 0.8 exp(i 1)|1⟩)'),
  async times(page) {
    await page.locator('.cm-line', { hasText: 'def main' }).click();
    await page.keyboard.press('End');
    for (let left = 0; left < ')|1⟩)'.length; left++) await page.keyboard.press('ArrowLeft');
    // Four digits are typed into the phase, and taken back off the clock.
    const times: number[] = [];
    for (let turn = 0; turn < UNMEASURED + MEASURED; turn += 4) {
      const digits = [...String(1111 + 37 * turn).replaceAll('0', '5')];
      // A key is held as by a finger, which also keeps the driver off the cores while the clock runs.
      times.push(
        ...(await oneByOne(page, 'keydown', 4, (at) =>
          page.keyboard.press(digits[at], { delay: 60 }),
        )),
      );
      for (let left = digits.length; left > 0; left--) await page.keyboard.press('Backspace');
      await page.waitForTimeout(500);
    }
    return times.slice(UNMEASURED);
  },
};

const basis: LiveCase = {
  name: 'a drag of a basis',
  text: teleportation(`basis U = { |u⟩ = 0.8|0⟩ + 0.6|1⟩, |v⟩ = 0.6|0⟩ − 0.8|1⟩ }
def main = π³_U ⇑ teleport |0⟩`),
  async times(page) {
    await page.getByRole('button', { name: 'Bases', exact: true }).click();
    await page.waitForTimeout(1000);
    const tip = await middleOf(page.locator('[data-ket="u"]'));
    return strokes(page, 'θ in degrees', tip, { x: 0, y: 50 });
  },
};

const parameter: LiveCase = {
  name: 'a drag of a parameter',
  text: teleportation(`param θ = 90° from 0° to 180°
def main = π³ ⇑ teleport (cos(θ/2)|0⟩ + sin(θ/2)|1⟩)`),
  async times(page) {
    const thumb = await middleOf(page.getByRole('slider', { name: 'θ' }));
    return strokes(page, 'Value of θ', thumb, { x: 130, y: 0 });
  },
};

const used = GATES.filter(({ name }) => ['H', 'NOT', 'Z', 'CNOT'].includes(name));

const gate: LiveCase = {
  name: 'a drag of a gate',
  text: `def main = (0.6|0⟩ + 0.8i|1⟩) ⊗ |00⟩
  ; H on 2 ; CNOT on 2 3 ; CNOT on 1 2 ; H on 1
  ; measure on 1 2 ; NOT on 3 if 2 ; Z on 3 if 1
${used.map(gateDefinition).join('\n')}`,
  async times(page) {
    const button = (name: string): Locator => page.getByRole('button', { name, exact: true });
    const entry = await middleOf(
      page.getByRole('region', { name: 'Palette' }).getByRole('button', { name: 'H', exact: true }),
    );
    const ends = await Promise.all(
      [1, 2, 3].map((wire) => middleOf(button(`End of qubit ${wire}`))),
    );
    await page.mouse.move(entry.x, entry.y);
    await page.mouse.down();
    await page.mouse.move(ends[2].x, ends[2].y, { steps: 5 });
    await page.waitForTimeout(1000);
    const times = await oneByOne(page, 'pointermove', UNMEASURED + MEASURED, (turn) =>
      page.mouse.move(ends[turn % 3].x, ends[turn % 3].y),
    );
    return times.slice(UNMEASURED);
  },
};

export const LIVE_CASES = [key, basis, parameter, gate];
