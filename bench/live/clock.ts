// Times taken in the page, from the user's event to the end of the frame that shows its result.
import type { JSHandle, Page } from '@playwright/test';
import { percentile } from '../figure.ts';

export const FRAME_MS = 1000 / 60;

/** What a part of the page read, and when. */
export interface Reading {
  readonly time: number;
  readonly value: string;
}

export interface Log {
  /** Each event, with what the field read once it was handled. */
  readonly events: Reading[];
  /** Each state of the outcomes, once a frame has shown it. */
  readonly frames: Reading[];
}

/** Logs the events of one type, and each change of the outcomes or of the element `#empty`. */
export function watch(page: Page, type: string, field = 'body'): Promise<JSHandle<Log>> {
  return page.evaluateHandle(
    ([type, selector]) => {
      const log: Log = { events: [], frames: [] };
      const field = document.querySelector<HTMLInputElement>(selector);
      const pane = document.querySelector('[data-pane="Outcomes"]');
      if (!field || !pane) throw new Error('The field or the outcomes are missing.');
      const drawn = (value: string): void => {
        // A task queued from a frame's callback runs once that frame is drawn.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => log.frames.push({ time: performance.now(), value });
        requestAnimationFrame(() => port2.postMessage(null));
      };
      const read = (): string =>
        [...pane.querySelectorAll<HTMLElement>('[data-probability], [data-term]')]
          .map((part) => part.dataset.probability ?? part.textContent)
          .join(' ');
      let last = read();
      new MutationObserver(() => last !== (last = read()) && drawn(last)).observe(pane, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ['data-probability'],
      });
      document.querySelector('#empty')?.addEventListener('input', () => drawn(''));
      // A slider's own handler runs after the pointer's event, so the field is read in the frame.
      addEventListener(type, ({ timeStamp: time }) =>
        requestAnimationFrame(() => log.events.push({ time, value: field.value })),
      );
      return log;
    },
    [type, field],
  );
}

/** For events that lie far apart, each with one result: the time to the first frame after it. */
export function separateDelays({ events, frames }: Log): number[] {
  return events.map(({ time }, at) => {
    const frame = frames.find((one) => one.time > time);
    if (!frame || frame.time > (events.at(at + 1)?.time ?? Infinity))
      throw new Error('An event changed nothing before the next.');
    return frame.time - time;
  });
}

/** Acts `count` times, each time waiting for the result and then for the page to come to rest. */
export async function oneByOne(
  page: Page,
  type: string,
  count: number,
  act: (turn: number) => Promise<unknown>,
): Promise<number[]> {
  const log = await watch(page, type);
  for (let turn = 0; turn < count; turn++) {
    await act(turn);
    // The rests differ, so that the events fall on every part of a frame.
    await page.waitForTimeout(300 + ((7 * turn) % 17));
    await page.waitForFunction(
      ({ events, frames }) => (frames.at(-1)?.time ?? 0) > events[events.length - 1].time,
      log,
    );
  }
  return separateDelays(await log.jsonValue());
}

/** The median for a key typed in an empty text box that is put into the page, and at least a frame. */
export async function emptyBoxTime(page: Page): Promise<number> {
  await page.evaluate(() => {
    const box = Object.assign(document.createElement('textarea'), { id: 'empty' });
    box.style.cssText = 'position: fixed; top: 0; left: 50%; z-index: 99';
    document.body.append(box);
    box.focus();
  });
  const times = await oneByOne(page, 'keydown', 20, (turn) =>
    page.keyboard.press(turn % 2 ? 'Backspace' : 'a', { delay: 60 }),
  );
  await page.locator('#empty').evaluate((box) => box.remove());
  return Math.max(FRAME_MS, percentile(times, 50));
}
