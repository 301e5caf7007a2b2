import { z } from 'zod';
import { analyse as analysisOf } from '../../../core/reports/analysis.ts';
import { checkReport } from '../../../core/reports/check.ts';
import { runReport, sampleReport } from '../../../core/reports/run.ts';
import { traceReport } from '../../../core/reports/trace.ts';
import { defineJob, documentRequest, runRequest, styleSchema } from '../job.ts';

export const analyse = defineJob({
  lane: 'check',
  request: z.object({ text: z.string(), style: styleSchema }),
  handle: ({ text, style }, { program }) => analysisOf(program(text), style),
});

export const check = defineJob({
  lane: 'check',
  request: documentRequest,
  handle: ({ text, ...options }, { program }) => checkReport(program(text), options),
});

const outcomesRequest = runRequest.extend({ amplitudes: z.boolean().optional() });

export const run = defineJob({
  lane: 'run',
  request: outcomesRequest,
  handle: ({ text, ...options }, { program, pulse }) =>
    runReport(program(text), { ...options, pulse }),
});

export const sample = defineJob({
  lane: 'batch',
  request: outcomesRequest.extend({ shots: z.int().positive(), seed: z.int() }),
  handle: ({ text, ...options }, { program, pulse }) =>
    sampleReport(program(text), { ...options, pulse }),
});

export const trace = defineJob({
  lane: 'batch',
  request: runRequest.extend({ seed: z.int().optional() }),
  handle: ({ text, ...options }, { program, pulse }) =>
    traceReport(program(text), { ...options, pulse }),
});
