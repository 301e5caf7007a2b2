import { getHeapStatistics } from 'node:v8';
import { parentPort, resourceLimits, workerData } from 'node:worker_threads';
import { Halt, haltedAt } from '../../core/diagnostic.ts';
import type { Pulse } from '../../core/limits.ts';
import { type CallFailure, failureOf, HostError } from '../failure.ts';
import { recordHeap } from './heap.ts';
import {
  CANCELLED,
  type JobMessage,
  OUT_OF_MEMORY,
  type WorkerMessage,
  type JobResult,
  type WorkerData,
} from './protocol.ts';

const PROGRESS_MS = 100;
const MEMORY_CHECK_MS = 10;
const HEAP_BYTES = (resourceLimits.maxOldGenerationSizeMb ?? Infinity) * 2 ** 20;

/** Makes this thread an engine worker that answers each job with `perform`. */
export function serve(perform: (job: JobMessage, pulse: Pulse) => unknown): void {
  parentPort?.on('message', (job: JobMessage) => {
    let result: JobResult;
    try {
      const pulse = pulseFor(job.id);
      pulse(0);
      result = { json: JSON.stringify(perform(job, pulse) ?? null) };
    } catch (thrown) {
      result = { failure: jobFailure(thrown) };
    }
    report({ kind: 'done', result, bloated: memoryShare() > 0.6 });
  });
}

function pulseFor(id: number): Pulse {
  const { cancelled } = workerData as WorkerData;
  let reportedAt = performance.now();
  let measuredAt = reportedAt;
  return (steps) => {
    if (Atomics.load(cancelled, 0) === id) throw new HostError(CANCELLED.code, CANCELLED.message);
    const now = performance.now();
    if (now - measuredAt < MEMORY_CHECK_MS) return;
    measuredAt = now;
    if (memoryShare() > 1) throw new Halt('limit', OUT_OF_MEMORY);
    if (now - reportedAt < PROGRESS_MS) return;
    reportedAt = now;
    report({ kind: 'progress', steps });
  };
}

/**
 * The memory in use, where 1 is as much as a job may have. That is short of V8's own limit, which
 * does not count typed arrays, and at which one large allocation can end the whole process.
 */
function memoryShare(): number {
  const {
    used_heap_size: heap,
    external_memory: external,
    total_heap_size: size,
  } = getHeapStatistics();
  const shared = recordHeap((workerData as WorkerData).heap, size);
  return Math.max(heap / (0.75 * HEAP_BYTES), (heap + external) / (1.1 * HEAP_BYTES), shared);
}

function jobFailure(thrown: unknown): CallFailure {
  if (
    thrown instanceof RangeError &&
    /string length|allocation|maximum size/i.test(thrown.message)
  ) {
    return { code: 'limit', message: OUT_OF_MEMORY };
  }
  try {
    const { code, message } = haltedAt({ from: 0, to: 0 }, thrown);
    return { code: code === 'limit' ? 'limit' : 'invalid', message };
  } catch {
    return failureOf(thrown);
  }
}

function report(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}
