import { type ResourceLimits, Worker } from 'node:worker_threads';
import { errorCode, type CallFailure } from '../failure.ts';
import { freeSlot, type HeapSlot } from './heap.ts';
import {
  CANCELLED,
  OUT_OF_MEMORY,
  type WorkerMessage,
  type JobResult,
  type WorkerData,
} from './protocol.ts';

/** How long a cancelled job may go on before its thread is ended. */
const GRACE_MS = 300;

export interface JobOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (steps: number) => void;
}

interface Running extends JobOptions {
  finish(result: JobResult): void;
}

/** One worker thread, which runs one job at a time. */
export class Thread {
  readonly #worker: Worker;
  readonly #cancelled = new Int32Array(new SharedArrayBuffer(4));
  #running: Running | undefined;
  #lastId = 0;
  #alive = true;

  /** `onDeath` is told when the thread dies under a job. */
  constructor(
    script: string,
    resourceLimits: ResourceLimits,
    heap: HeapSlot,
    onDeath: (why: CallFailure) => void,
  ) {
    const workerData: WorkerData = { cancelled: this.#cancelled, heap };
    this.#worker = new Worker(script, { workerData, resourceLimits });
    this.#worker.on('message', (report: WorkerMessage) => this.#receive(report));
    let failure: CallFailure = { code: 'internal', message: 'The engine stopped unexpectedly.' };
    this.#worker.on('error', (error: Error) => {
      failure =
        errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY'
          ? { code: 'limit', message: OUT_OF_MEMORY }
          : { code: 'internal', message: `The engine stopped: ${error.message}.` };
    });
    this.#worker.on('exit', () => {
      freeSlot(heap);
      this.#alive = false;
      if (this.#running) onDeath(failure);
      this.#running?.finish({ failure });
    });
  }

  get alive(): boolean {
    return this.#alive;
  }

  /** Settles when the thread is free again, or dead. */
  run(name: string, request: unknown, options: JobOptions): Promise<JobResult> {
    const id = ++this.#lastId;
    let deadline: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      Atomics.store(this.#cancelled, 0, id);
      deadline = setTimeout(() => void this.end(), GRACE_MS);
    };
    return new Promise((resolve) => {
      this.#worker.postMessage({ id, name, request });
      options.signal?.addEventListener('abort', cancel);
      const finish = (result: JobResult): void => {
        clearTimeout(deadline);
        options.signal?.removeEventListener('abort', cancel);
        this.#running = undefined;
        resolve(result);
      };
      this.#running = { ...options, finish };
    });
  }

  async end(): Promise<void> {
    this.#alive = false;
    this.#running?.finish({ failure: CANCELLED });
    await this.#worker.terminate();
  }

  #receive(report: WorkerMessage): void {
    if (report.kind === 'progress') return this.#running?.onProgress?.(report.steps);
    this.#running?.finish(report.result);
    if (report.bloated) void this.end();
  }
}
