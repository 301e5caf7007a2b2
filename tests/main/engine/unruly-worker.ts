// A worker whose jobs misbehave in each way that the pool must survive.
import { threadId } from 'node:worker_threads';
import type { Pulse } from '../../../core/limits.ts';
import { serve } from '../../../main/engine/serve.ts';

function hoard() {
  for (const kept = []; ;) kept.push({ words: new Array(100).fill(kept.length) });
}

const arrays: number[][] = [];
const keep = () => arrays.push(new Array(10_000_000).fill(0.5));

const jobs: Record<string, (pulse: Pulse) => unknown> = {
  thread: () => threadId,
  long: (pulse) => {
    for (let steps = 0; ; steps++) pulse(steps);
  },
  deaf: (pulse) => {
    // A pulse this late reports progress, which tells the test that the job has begun.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 120);
    pulse(1);
    for (;;);
  },
  die: () => process.exit(1),
  hoard,
  keepThree: (pulse) => {
    for (; keep() <= 3; pulse(0)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 15);
  },
  hoardBuffers: (pulse) => {
    for (const kept = []; ; pulse(0)) kept.push(new Float64Array(2 ** 16).fill(1));
  },
  recurse: function recurse(pulse): unknown {
    return [recurse(pulse)];
  },
  fault: () => JSON.parse('{'),
};

serve(({ name }, pulse) => jobs[name](pulse));
