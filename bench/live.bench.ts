// How soon the outcomes of teleportation follow the user, in the built app at 1280×720 with every
// pane live. The clock runs in the page, from the event to the end of the frame that shows the new
// outcomes. Each median is also divided by that of a key typed in an empty text box of the same
// page, which counts as at least one frame.
//
// A key types a digit into the phase of the qubit that is sent. A basis, in which the result is
// measured, and a parameter, the angle of that qubit, are dragged at 60 moves a second; a move is
// answered by the first frame that shows its angle or a later one. A gate is carried from the end of
// one wire of the circuit to the next, which previews its outcomes.
import { withStudio } from '../build/driver/studio.ts';
import { type Figure, percentile } from './figure.ts';
import { LIVE_CASES } from './live/cases.ts';
import { emptyBoxTime } from './live/clock.ts';

export default async function* (): AsyncIterable<Figure> {
  for (const one of LIVE_CASES) {
    const [unit, times] = await withStudio({ text: one.text }, async (page) => {
      await page.locator('[data-outcome]').nth(3).waitFor({ state: 'attached' });
      await page.waitForTimeout(1000);
      return [await emptyBoxTime(page), await one.times(page)] as const;
    });
    const [name, median] = [`From ${one.name} to the new outcomes`, percentile(times, 50)];
    yield { name: `${name}, median`, value: median, unit: 'ms' };
    yield { name: `${name}, 95th percentile`, value: percentile(times, 95), unit: 'ms' };
    yield { name: `${name}, ÷ an empty box`, value: median / unit, unit: '×', atMost: 2 };
  }
}
