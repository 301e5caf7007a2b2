import { z } from 'zod';
import type { Pulse } from '../../core/limits.ts';
import type { Program } from '../../core/program.ts';
import { NUMBER_FORMATS } from '../../core/style.ts';

/**
 * Each lane has a worker of its own and runs its jobs in turn, so a job waits only for its lane.
 * - `check`: whatever is about as quick as type checking.
 * - `run`: the document's outcomes.
 * - `graph`: the reduction graph.
 * - `preview`: short runs during a gesture.
 * - `batch`: samples, sweeps, exports and other work that the user asks for and waits on.
 */
export type Lane = 'check' | 'run' | 'graph' | 'preview' | 'batch';

export interface JobContext {
  /** The text, parsed and checked. The latest few are remembered. */
  readonly program: (text: string) => Program;
  /** For a `Meter`. It reports progress, and throws once the job is cancelled. */
  readonly pulse: Pulse;
}

export interface Job<Schema extends z.ZodType = z.ZodType, Answer = unknown> {
  readonly lane: Lane;
  readonly request: Schema;
  /** Runs on the lane's worker. The answer must survive `JSON.stringify`. */
  handle(request: z.output<Schema>, context: JobContext): Answer;
}

export function defineJob<Schema extends z.ZodType, Answer>(
  job: Job<Schema, Answer>,
): Job<Schema, Answer> {
  return job;
}

export const styleSchema = z.object({
  notation: z.enum(['symbols', 'ascii']),
  numbers: z.enum(NUMBER_FORMATS),
});

const count = z.int().positive();
export const budgetsSchema = z
  .object({ steps: count, amplitudes: count, outcomes: count })
  .partial();

/** A document, with the definition to use instead of `main` and the way to print. */
export const documentRequest = z.object({
  text: z.string(),
  term: z.string().optional(),
  style: styleSchema.optional(),
});

export const runRequest = documentRequest.extend({ budgets: budgetsSchema.optional() });
