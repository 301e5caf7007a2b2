import { join } from 'node:path';
import { validated } from '../failure.ts';
import { SHARED_HEAP_MB } from './heap.ts';
import type { Job } from './job.ts';
import { type JobAnswer, type JobName, type JobRequest, JOBS } from './jobs/index.ts';
import { Pool, type PoolOptions } from './pool.ts';
import type { JobOptions } from './thread.ts';

/** A stack for terms at the limit of nesting, and a heap that keeps a run within 2 GB. */
const WORKER_LIMITS = {
  stackSizeMb: 96,
  maxOldGenerationSizeMb: 1_400,
  maxYoungGenerationSizeMb: 96,
};

export interface EngineOptions extends Pick<PoolOptions, 'spares' | 'onRestart'> {
  /** The folder of the built app. */
  readonly dist: string;
}

export function isJobName(name: string): name is JobName {
  return Object.hasOwn(JOBS, name);
}

/** Runs the jobs of `jobs/` off the main thread. */
export class Engine {
  readonly #pool: Pool;

  constructor({ dist, ...options }: EngineOptions) {
    this.#pool = new Pool({
      ...options,
      script: join(dist, 'worker.cjs'),
      limits: WORKER_LIMITS,
      sharedHeapMb: SHARED_HEAP_MB,
    });
  }

  /** Lets the thread for a job load while its request is still being made. */
  prepare(name: JobName): void {
    this.#pool.prepare(JOBS[name].lane);
  }

  /** Validates the request. The answer is JSON. */
  async run(name: JobName, request: unknown, options: JobOptions = {}): Promise<string> {
    const job: Job = JOBS[name];
    return this.#pool.run(job.lane, name, validated(job.request, request), options);
  }

  async call<Name extends JobName>(
    name: Name,
    request: JobRequest<Name>,
  ): Promise<JobAnswer<Name>> {
    return JSON.parse(await this.run(name, request)) as JobAnswer<Name>;
  }

  restart(): Promise<void> {
    return this.#pool.endThreads();
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}
