import { z } from 'zod';
import { drawGraph, stepDetail } from '../../../core/graph/graph.ts';
import { jointReport } from '../../../core/graph/joint.ts';
import { DIRECTIONS, VIEWS } from '../../../core/graph/picture.ts';
import { defineJob, documentRequest } from '../job.ts';

const node = z.int().nonnegative();
const condition = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('value'),
    name: z.string(),
    equals: z.string(),
    negated: z.boolean().optional(),
  }),
  z.object({ kind: z.literal('branch'), branch: z.string() }),
]);

/** A document with `GraphOptions`. */
export const graphRequest = documentRequest.extend({
  view: z.enum(VIEWS).optional(),
  nodes: z.int().positive().optional(),
  opened: z.array(z.string()).readonly().optional(),
  fold: z.boolean().optional(),
  pinned: node.optional(),
  given: z.array(condition).readonly().optional(),
  viewport: z.object({ width: z.number().positive(), height: z.number().positive() }).optional(),
  direction: z.enum(DIRECTIONS).optional(),
  values: z.boolean().optional(),
  brief: z.boolean().optional(),
  depth: z.int().nonnegative().optional(),
  folds: z
    .array(z.tuple([z.string(), z.boolean()]).readonly())
    .readonly()
    .optional(),
  reveal: z.union([z.string(), node]).optional(),
  expanded: z.boolean().optional(),
  through: z.string().optional(),
  growth: z
    .array(
      z.discriminatedUnion('kind', [
        z.object({ kind: z.enum(['trail', 'open']), node }),
        z.object({ kind: z.literal('spread'), nodes: z.int().positive() }),
      ]),
    )
    .readonly()
    .optional(),
});

export const graph = defineJob({
  lane: 'graph',
  request: graphRequest,
  handle: ({ text, ...options }, { program, pulse }) =>
    drawGraph(program(text), { ...options, pulse }) ?? null,
});

/** The names of the columns of a joint table. */
export const jointNames = z.array(z.string()).min(1).readonly().optional();

export const joint = defineJob({
  lane: 'graph',
  request: graphRequest.extend({ names: jointNames }),
  handle: ({ text, ...options }, { program, pulse }) =>
    jointReport(program(text), { ...options, pulse }),
});

export const graphStep = defineJob({
  lane: 'graph',
  request: graphRequest.extend({ node }),
  handle: ({ text, node, ...options }, { program, pulse }) =>
    stepDetail(program(text), { ...options, pulse }, node) ?? null,
});
