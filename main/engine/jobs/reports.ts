import { z } from 'zod';
import { analyse as analysisOf } from '../../../core/reports/analysis.ts';
import { checkReport } from '../../../core/reports/check.ts';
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

export const trace = defineJob({
  lane: 'batch',
  request: runRequest.extend({ seed: z.int().optional() }),
  handle: ({ text, ...options }, { program, pulse }) =>
    traceReport(program(text), { ...options, pulse }),
});
