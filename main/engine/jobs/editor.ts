import { z } from 'zod';
import { drop, type DragPayload } from '../../../core/edit/drop.ts';
import { withChanges } from '../../../core/edit/edit.ts';
import { fixesFor, type Fix } from '../../../core/edit/fixes.ts';
import { IndexedSource } from '../../../core/edit/source.ts';
import { verdictOn, type DropVerdict } from '../../../core/edit/verify.ts';
import { derive } from '../../../core/proofs/derivation.ts';
import { defineJob, styleSchema } from '../job.ts';

/** Each trial checks the document again, so these jobs stop when their time is up. */
const TIME_MS = { drops: 25, fixes: 1500 };
const DERIVATION = { termLimit: 32, nodeLimit: 300 };

const request = z.object({ text: z.string(), style: styleSchema });

const payload: z.ZodType<DragPayload, DragPayload> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('construct'), text: z.string() }),
  z.object({ kind: z.literal('text'), text: z.string(), wraps: z.boolean().optional() }),
  z.object({ kind: z.enum(['definition', 'gate']), name: z.string() }),
  z.object({ kind: z.literal('variable'), binder: z.int() }),
  z.object({ kind: z.literal('subtree'), node: z.int(), copy: z.boolean() }),
]);

const changes = z.array(z.object({ from: z.int(), to: z.int(), insert: z.string() }));

const trial = z.object({
  payload,
  target: z.object({ node: z.int(), gap: z.int().nonnegative().optional() }),
  prelude: changes,
});

/** Verdicts on the first few drops: at least one. */
export const tryDrops = defineJob({
  lane: 'preview',
  request: request.extend({ drops: z.array(trial) }),
  handle({ text, style, drops }, context) {
    const program = context.program(text);
    const source = new IndexedSource(text, program.document, style.notation);
    const end = performance.now() + TIME_MS.drops;
    const verdicts: DropVerdict[] = [];
    for (const { payload, target, prelude } of drops) {
      verdicts.push(verdictOn(program, () => withChanges(drop(source, payload, target), prelude)));
      if (performance.now() > end) break;
    }
    return verdicts;
  },
});

/** The verdict on one edit that the window has already worked out. */
export const tryChanges = defineJob({
  lane: 'preview',
  request: z.object({ text: z.string(), changes }),
  handle: (asked, { program }): DropVerdict =>
    verdictOn(program(asked.text), () => ({ changes: asked.changes, notes: [] })),
});

/** The fixes of the first diagnostics, in their order. */
export const fixes = defineJob({
  lane: 'preview',
  request,
  handle({ text, style }, { program: load, pulse }) {
    const program = load(text);
    const source = new IndexedSource(text, program.document, style.notation);
    const end = performance.now() + TIME_MS.fixes;
    const found: Fix[][] = [];
    for (const diagnostic of program.diagnostics) {
      found.push(fixesFor(program, source, diagnostic, () => pulse(found.length)));
      if (performance.now() > end) break;
    }
    return found;
  },
});

export const derivation = defineJob({
  lane: 'preview',
  request: request.extend({ node: z.int() }),
  handle: ({ text, style, node }, { program }) =>
    derive(program(text), node, style, DERIVATION) ?? null,
});
