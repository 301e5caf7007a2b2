import { z } from 'zod';
import { expandReport } from '../../../core/expand/document.ts';
import { exportReport } from '../../../core/formats/export.ts';
import { EXTENSIONS, FORMATS, type Format, type Subject } from '../../../core/formats/kinds.ts';
import { importQasm as imported } from '../../../core/formats/qasm/import.ts';
import { ANGLE_NAMES } from '../../../core/geometry/angles.ts';
import { budgetsSchema, defineJob, styleSchema } from '../job.ts';
import { graphRequest, jointNames } from './graph.ts';

export const importQasm = defineJob({
  lane: 'batch',
  request: z.object({ source: z.string() }),
  handle: ({ source }) => imported(source),
});

export const expand = defineJob({
  lane: 'batch',
  request: z.object({
    text: z.string(),
    term: z.string().optional(),
    notation: styleSchema.shape.notation.optional(),
  }),
  handle: ({ text, ...options }, { program, pulse }) =>
    expandReport(program(text), { ...options, pulse }),
});

export const exportFile = defineJob({
  lane: 'batch',
  request: graphRequest.extend({
    what: z.enum(Object.keys(FORMATS) as Subject[]),
    format: z.enum(Object.keys(EXTENSIONS) as Format[]),
    budgets: budgetsSchema.optional(),
    seed: z.int().optional(),
    names: jointNames,
    treeFolds: z
      .object({ folded: z.array(z.int()).readonly(), ladders: z.array(z.int()).readonly() })
      .optional(),
    colours: z
      .array(z.tuple([z.string(), z.string().regex(/^#[\da-f]{6}$/i)]).readonly())
      .readonly()
      .optional(),
    node: z.int().optional(),
    parameter: z.string().optional(),
    basis: z.string().optional(),
    angle: z.enum(ANGLE_NAMES).optional(),
  }),
  handle: ({ text, ...options }, { program, pulse }) =>
    exportReport(program(text), { ...options, pulse }),
});
