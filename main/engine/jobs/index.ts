import type { Job } from '../job.ts';

/** Everything that the engine can do, by the name that `engine.call` takes. */
export const JOBS = {} satisfies Record<string, Job>;

export type Jobs = typeof JOBS;
