// Opens an OpenQASM file of 10,000 random gates on 12 qubits in the built app, at 1280×720, by
// dropping it on the window. It watches the page's tasks until the outcomes and the wires show, and
// for three seconds more, and then while the chain is shown as a tree. The longest task is the
// longest time for which the window was stalled.
import { withStudio } from '../build/driver/studio.ts';
import type { Figure } from './figure.ts';
import { randomCircuit } from './simulator/circuits.ts';

const [QUBITS, GATES] = [12, 10_000];

/** Runs in the page. Gives the lengths of the tasks over 50 ms, as they come. */
function dropAndWatch(source: string): number[] {
  const stalls = [0];
  new PerformanceObserver((list) =>
    stalls.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([source], 'long.qasm'));
  document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  return stalls;
}

export default async function* (): AsyncIterable<Figure> {
  yield* await withStudio({ text: 'def main = □' }, async (page) => {
    await page.waitForTimeout(1000);
    const start = performance.now();
    const stalls = await page.evaluateHandle(dropAndWatch, randomCircuit(QUBITS, GATES));
    await page.locator('[data-outcome]').waitFor({ timeout: 120_000 });
    await page.locator('[data-step]').first().waitFor({ state: 'attached' });
    const took = performance.now() - start;
    await page.waitForTimeout(3000);
    await page.getByRole('radio', { name: 'Tree' }).click();
    await page.getByRole('treeitem').first().waitFor();
    await page.waitForTimeout(1000);
    const name = 'Opening 10,000 gates';
    const stall = Math.max(...(await stalls.jsonValue()));
    return [
      { name: `${name}, until the outcomes`, value: took, unit: 'ms' },
      { name: `${name}, the longest stall`, value: stall, unit: 'ms', atMost: 200 },
    ];
  });
}
