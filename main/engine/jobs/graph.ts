import { z } from 'zod';
import { drawGraph, stepDetail } from '../../../core/graph/graph.ts';
import { VIEWS } from '../../../core/graph/picture.ts';
import { defineJob, documentRequest } from '../job.ts';

const node = z.int().nonnegative();

/** A document with `GraphOptions`. */
export const graphRequest = documentRequest.extend({
  view: z.enum(VIEWS).optional(),
  nodes: z.int().positive().optional(),
  opened: z.array(z.string()).readonly().optional(),
  fold: z.boolean().optional(),
  pinned: node.optional(),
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

export const graphStep = defineJob({
  lane: 'graph',
  request: graphRequest.extend({ node }),
  handle: ({ text, node, ...options }, { program, pulse }) =>
    stepDetail(program(text), { ...options, pulse }, node) ?? null,
});
