import type { ResourceLimits } from 'node:worker_threads';
import { HostError } from '../failure.ts';
import { Queue } from '../queue.ts';
import { heapTable, takeSlot } from './heap.ts';
import { CANCELLED, type JobResult } from './protocol.ts';
import { type JobOptions, Thread } from './thread.ts';

export interface PoolOptions {
  /** The absolute path of the worker's bundle. */
  readonly script: string;
  readonly limits: ResourceLimits;
  /** The bound on all the threads' heaps together. */
  readonly sharedHeapMb: number;
  /** Threads kept started, so that a new lane or a restart need not wait for one. */
  readonly spares: number;
  readonly onRestart?: (message: string) => void;
}

interface LaneState {
  readonly queue: Queue;
  thread?: Thread;
}

/** A thread for each lane, replaced whenever it dies. */
export class Pool {
  readonly #options: PoolOptions;
  readonly #lanes = new Map<string, LaneState>();
  readonly #spares: Thread[];
  readonly #heaps = heapTable();
  #closed = false;

  constructor(options: PoolOptions) {
    this.#options = options;
    this.#spares = Array.from({ length: options.spares }, () => this.#start());
  }

  /** Starts a lane's thread ahead of its first job. */
  prepare(lane: string): void {
    this.#lane(lane).thread ??= this.#take();
  }

  /** The answer, as JSON. */
  async run(lane: string, name: string, request: unknown, options: JobOptions): Promise<string> {
    const state = this.#lane(lane);
    const result = await state.queue.add(async (): Promise<JobResult> => {
      if (this.#closed || options.signal?.aborted) return { failure: CANCELLED };
      if (!state.thread?.alive) state.thread = this.#take();
      return state.thread.run(name, request, options);
    });
    if ('failure' in result) throw new HostError(result.failure.code, result.failure.message);
    return result.json;
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.endThreads();
  }

  /** Cancels what is running. Later jobs get new threads, which load the script afresh. */
  async endThreads(): Promise<void> {
    const working = [...this.#lanes.values()].flatMap(({ thread }) => thread ?? []);
    await Promise.all([...working, ...this.#spares].map((thread) => thread.end()));
  }

  #lane(lane: string): LaneState {
    const state = this.#lanes.get(lane) ?? { queue: new Queue() };
    this.#lanes.set(lane, state);
    return state;
  }

  #take(): Thread {
    const spare = this.#spares.shift();
    if (spare && this.#spares.length === 0) this.#spares.push(this.#start());
    return spare?.alive ? spare : this.#start();
  }

  #start(): Thread {
    const { script, limits, sharedHeapMb, onRestart } = this.#options;
    return new Thread(script, limits, takeSlot(this.#heaps, sharedHeapMb), ({ code, message }) => {
      const cause = code === 'limit' ? 'The engine ran out of memory.' : message;
      onRestart?.(`${cause} It has been restarted, and your document is unharmed.`);
    });
  }
}
