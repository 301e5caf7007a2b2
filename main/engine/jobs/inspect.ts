import { z } from 'zod';
import { ANGLE_NAMES } from '../../../core/geometry/angles.ts';
import { amplitudePage, fullTerm, qubitPage } from '../../../core/inspect/details.ts';
import { imagesOf } from '../../../core/inspect/images.ts';
import { matrixOf } from '../../../core/inspect/matrix.ts';
import { outcomeList, shotList } from '../../../core/inspect/outcomes.ts';
import { sweepCsv } from '../../../core/formats/sweep-csv.ts';
import { stateAt } from '../../../core/inspect/state-at.ts';
import { sweepOf } from '../../../core/inspect/sweep.ts';
import { LIMITS, type Pulse } from '../../../core/limits.ts';
import type { Program } from '../../../core/program.ts';
import { defineJob, runRequest, type Job, type Lane } from '../job.ts';

const place = z.int().nonnegative();
const listRequest = runRequest.extend({ at: place, likeliestFirst: z.boolean() });
const outcomeRequest = runRequest.extend({ index: place });
const sweepAxis = z.union([
  z.object({
    basis: z.string(),
    angle: z.enum(ANGLE_NAMES),
    angles: z.record(z.enum(ANGLE_NAMES), z.number()),
  }),
  z.object({ basis: z.string(), kets: z.tuple([place, place]).readonly() }),
  z.object({
    parameter: z.string(),
    range: z.object({ from: z.number(), to: z.number(), unit: z.enum(['degrees', 'pi', 'plain']) }),
  }),
]);

function onProgram<Schema extends z.ZodType<{ text: string }>, Answer>(
  lane: Lane,
  request: Schema,
  inspect: (program: Program, options: z.output<Schema> & { pulse: Pulse }) => Answer,
): Job<Schema, Answer> {
  return defineJob({
    lane,
    request,
    handle: (options, { program, pulse }) => inspect(program(options.text), { ...options, pulse }),
  });
}

/** Those about one outcome share the lane of `outcomes`, whose worker still holds the run. */
export const INSPECTING = {
  outcomes: onProgram('run', listRequest, outcomeList),
  previewOutcomes: onProgram('preview', listRequest, outcomeList),
  outcomeTerm: onProgram('run', outcomeRequest, fullTerm),
  amplitudes: onProgram(
    'run',
    outcomeRequest.extend({ basis: z.string(), at: place }),
    amplitudePage,
  ),
  qubits: onProgram('run', outcomeRequest.extend({ at: place }), qubitPage),
  matrix: onProgram(
    'run',
    outcomeRequest.extend({ basis: z.string(), row: place, column: place }),
    matrixOf,
  ),
  stateAt: onProgram('preview', runRequest.extend({ chain: place, steps: place }), stateAt),
  images: onProgram('batch', runRequest, imagesOf),
  shots: onProgram(
    'batch',
    listRequest.extend({
      shots: z.int().positive().max(LIMITS.shots),
      seed: z.int(),
      keys: z.array(z.string()),
    }),
    shotList,
  ),
  sweep: onProgram(
    'batch',
    runRequest.extend({
      axis: sweepAxis,
      at: z.number().optional(),
      title: z.string(),
    }),
    (program, options) => {
      const sweep = sweepOf(program, options);
      return { ...sweep, csv: sweepCsv(sweep, options.title) };
    },
  ),
};
