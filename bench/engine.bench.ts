// Starts an endless trace on the built worker, sixty times. Each time it measures a check of
// teleportation in another lane, then cancels the trace and measures its lane's next answer.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, PROJECT } from '../build/paths.ts';
import { DEFAULT_STYLE } from '../core/style.ts';
import { Engine } from '../main/engine/engine.ts';
import { type Figure, percentile } from './figure.ts';

const TELEPORTATION = readFileSync(join(PROJECT, 'examples', 'teleportation.lsx'), 'utf8');

/** Each definition uses the one before twice, so that the trace never ends. */
const ENDLESS = [
  'def f0 = \\x:B. x',
  ...Array.from({ length: 50 }, (_, n) => `def f${n + 1} = \\x:B. f${n} (f${n} x)`),
  'def main = f50 |0>',
].join('\n');

/** Settles once the run reports progress, with what cancels it. */
function startEndless(engine: Engine): Promise<AbortController> {
  const controller = new AbortController();
  const request = { text: ENDLESS, budgets: { steps: Number.MAX_SAFE_INTEGER } };
  return new Promise((resolve, reject) => {
    const options = { signal: controller.signal, onProgress: () => resolve(controller) };
    engine.run('trace', request, options).catch(reject);
  });
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export default async function* (): AsyncIterable<Figure> {
  const engine = new Engine({ dist: DIST, spares: 2 });
  const [checks, cancels]: number[][] = [[], []];
  for (let edit = 0; edit < 60; edit++) {
    const running = await startEndless(engine);
    const text = `${TELEPORTATION}-- ${edit}`;
    checks.push(await timed(() => engine.call('analyse', { text, style: DEFAULT_STYLE })));
    running.abort();
    cancels.push(await timed(() => engine.call('trace', { text: '|0>' })));
  }
  await engine.close();
  const figure = (name: string, samples: number[]): Figure => ({
    name: `${name}, 95th percentile`,
    value: percentile(samples, 95),
    unit: 'ms',
    atMost: 50,
  });
  yield figure('Check teleportation during a long run', checks);
  yield figure('Cancel a long run and answer the next', cancels);
}
