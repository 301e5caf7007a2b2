import { z } from 'zod';
import { importQasm as imported } from '../../../core/formats/qasm/import.ts';
import { defineJob } from '../job.ts';

export const importQasm = defineJob({
  lane: 'batch',
  request: z.object({ source: z.string() }),
  handle: ({ source }) => imported(source),
});
