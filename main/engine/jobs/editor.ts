import { z } from 'zod';
import type { DragPayload } from '../../../core/edit/drop.ts';
import { tryDrop, type DropVerdict } from '../../../core/edit/fit.ts';
import { fixesFor, type Fix } from '../../../core/edit/fixes.ts';
import { namesBoundBy, reading } from '../../../core/edit/slots.ts';
import { IndexedSource } from '../../../core/edit/source.ts';
import { verdictOn, type EditVerdict } from '../../../core/edit/verify.ts';
import { derive } from '../../../core/proofs/derivation.ts';
import { typeText } from '../../../core/reports/subject.ts';
import { defineJob, styleSchema } from '../job.ts';

/** Each trial checks the document again, so these jobs stop when their time is up. */
const TIME_MS = { drops: 25, fixes: 1500 };
const DERIVATION = { termLimit: 32, nodeLimit: 300 };

const request = z.object({ text: z.string(), style: styleSchema });

const payload: z.ZodType<DragPayload, DragPayload> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('construct'), text: z.string() }),
  z.object({ kind: z.literal('text'), text: z.string(), wraps: z.boolean().optional() }),
  z.object({ kind: z.enum(['definition', 'gate', 'formal']), name: z.string() }),
  z.object({ kind: z.literal('variable'), binder: z.int() }),
  z.object({ kind: z.literal('subtree'), node: z.int(), copy: z.boolean() }),
]);

const changes = z.array(z.object({ from: z.int(), to: z.int(), insert: z.string() }));

const trial = z.object({
  payload,
  target: z.object({
    node: z.int(),
    gap: z.int().nonnegative().optional(),
    on: z.array(z.int().positive()).readonly().optional(),
    cast: z.boolean().optional(),
  }),
  prelude: changes,
});

/** Verdicts on the first few drops: at least one. `term` is the definition whose run may warn. */
export const tryDrops = defineJob({
  lane: 'preview',
  request: request.extend({ term: z.string(), drops: z.array(trial) }),
  handle({ text, style, term, drops }, context) {
    const program = context.program(text);
    const source = new IndexedSource(text, program.document, style.notation);
    const end = performance.now() + TIME_MS.drops;
    const verdicts: DropVerdict[] = [];
    for (const tried of drops) {
      verdicts.push(tryDrop(program, source, tried, term));
      if (performance.now() > end) break;
    }
    return verdicts;
  },
});

/** The verdict on one edit that the window has already worked out. */
export const tryChanges = defineJob({
  lane: 'preview',
  request: z.object({ text: z.string(), term: z.string(), changes }),
  handle: (asked, { program }): EditVerdict =>
    verdictOn(program(asked.text), () => ({ changes: asked.changes, notes: [] }), asked.term),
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

/** The type of each name of a binder. */
export const boundTypes = defineJob({
  lane: 'preview',
  request: request.extend({ definition: z.string(), position: z.int().nonnegative() }),
  handle({ text, style, definition, position }, context) {
    const program = context.program(text);
    const body = program.definitions.get(definition)?.definition.body;
    const binder = body && [...reading(body)].at(position);
    const names = binder ? namesBoundBy(binder) : [];
    return names.map(({ id }) => typeText(program.facts.get(id)?.bound, program, style));
  },
});

export const derivation = defineJob({
  lane: 'preview',
  request: request.extend({ node: z.int() }),
  handle: ({ text, style, node }, { program }) =>
    derive(program(text), node, style, DERIVATION) ?? null,
});
