import { percentile } from '../figure.ts';

const REPEAT_MS = 3_000;

/** Repeats `work` for three seconds, and gives its median time in milliseconds and its last result. */
export function timed<Result>(work: () => Result): [number, Result] {
  globalThis.gc?.();
  for (const times: number[] = [], end = performance.now() + REPEAT_MS; ;) {
    const start = performance.now();
    const result = work();
    times.push(performance.now() - start);
    if (performance.now() > end) return [percentile(times, 50), result];
  }
}
