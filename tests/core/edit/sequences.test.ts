import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { sameTree } from '../../../core/edit/compare.ts';
import { addDefinition, deleteDefinition, redefine } from '../../../core/edit/definitions.ts';
import { drop, planOf, type DragPayload } from '../../../core/edit/drop.ts';
import { attempt, Refusal, type Edit } from '../../../core/edit/edit.ts';
import { formalFields } from '../../../core/edit/formals.ts';
import { makeParameter, renameParameters } from '../../../core/edit/parameters.ts';
import { setProperties } from '../../../core/edit/properties.ts';
import { duplicate, extract, inline, remove, unwrap } from '../../../core/edit/refactor.ts';
import { hasScalar } from '../../../core/edit/scalars.ts';
import { reprint } from '../../../core/edit/reprint.ts';
import { isBinder, namesBoundBy, reading, type SyntaxNode } from '../../../core/edit/slots.ts';
import type { IndexedSource } from '../../../core/edit/source.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import { parse, parseTerm } from '../../../core/syntax/parser.ts';
import { Buffer } from '../../../renderer/state/buffer.svelte.ts';
import { open, targetsIn } from './helpers.ts';

// Every tree that an edit means to write passes through `reprint`.
vi.mock('../../../core/edit/reprint.ts', { spy: true });

const STARTS = [
  '',
  '-- only a comment',
  '(|0>+|1>)/sqrt(2) -- bare',
  `-- head
basis Y = { |R> = (|0> + i*|1>)/sqrt(2), |L> = (|0> - i*|1>)/sqrt(2) }
def f : B => X = \\x:B. -- one
  x ? |-> -- two
    : ( -- three
  |+> )
def main = measure[1, Y] (let y:B = f(|0>) in y@y@|0,R>) -- four
  + 2π*a-cos(45°).|01> - -b`,
  'def g=λx:B.λy:S(B).(?x·y)x⊗2|0⟩⊗g λx:X.x --tight\ndef main=π¹_X⇑ˡ(g|+⟩:B)−0⃗/√2',
  `param θ = 60° -- angle
param p = 0.3 from 0 to 1
basis W = { |a> = |00>, |b> = |01>, |c> = |10>, |d> = exp(iθ)|11> }
def twice[U : B => S(B), φ] = \\x:B. exp(iφ) U (U x) -- again
def main = let (m, q) = sqrt(p)|01> -- start
  ; twice[f, θ/2] on 1 if 2 = |+> -- first
  ; measure X on 2;reset on 1 ; (\\(u, v):B*B. v @ u)
  ; keep 2 1 in let r = q in |a> ?_W m : r : twice[_, 2θ] q : -θ r`,
];
const CONSTRUCTS = [
  ...['let (x, y) = _ in _', '\\(x, y):B*B. _'],
  ...['\\x:B. _', 'let x:X = _ in _', '_ _', '_ ? _ : _', '(?_X _ : _)', '_ + _', '_ @ _', '-_'],
  ...[
    '1/√2 _',
    '_ / 2',
    'π¹ _',
    'castl _',
    'hd _',
    '(_ : B)',
    '|0>',
    '|->',
    '|01>',
    'zero',
    'error',
    '_ ; _',
    '_ ; keep 1',
  ],
];
const NAMES = ['x', 'y', 'f', 'a', "x'", 'main'];

const nodesOf = (source: IndexedSource) =>
  source.definitions.flatMap(({ body }) => [...reading(body)]);
const pick = <T>(items: readonly T[], index: number) => items[index % items.length];

function act(source: IndexedSource, [kind, a, b, c]: number[]): Edit {
  const nodes = nodesOf(source);
  const node = pick(nodes, a).id;
  const definition = pick(source.definitions, b);
  const dropped = (payload: DragPayload) => {
    const targets = targetsIn(source, definition.body, payload);
    return drop(source, payload, targets.length > 0 ? pick(targets, c) : { node });
  };
  const construct = () => dropped({ kind: 'construct', text: pick(CONSTRUCTS, a) });
  const move = () => dropped({ kind: 'subtree', node, copy: false });
  return pick(
    [
      ...[construct, construct, construct, construct, move, move, move],
      () => dropped({ kind: 'subtree', node, copy: true }),
      () => dropped({ kind: 'gate', name: pick(['H', 'Bell', 'T', 'Rz'], a) }),
      () => dropped({ kind: 'text', text: `${pick(NAMES, a)} - 0.50i |1>` }),
      () => dropped({ kind: 'variable', binder: pick(nodes.filter(isBinder), a)?.id ?? node }),
      ...[remove, unwrap, duplicate, inline].map((action) => () => action(source, node)),
      () => extract(source, node, pick(NAMES, b)),
      () => setProperties(source, node, { name: pick(NAMES, b), type: 'S(B*X)', basis: 'X' }),
      () => setProperties(source, node, { scalar: pick(['-1', '1+i', 'π', '2^-1'], b), count: 2 }),
      () =>
        setProperties(source, node, {
          on: pick(['', '2', '3 1'], b),
          controls: pick(['', '4'], c),
        }),
      () => {
        const binder = pick(nodes.filter(isBinder), a) ?? source.site(node).term;
        const kept = namesBoundBy(binder).map(({ id, name }) => ({ id, text: name.text }));
        const names = [...kept.slice(b % 2), { text: pick(NAMES, c) }];
        return setProperties(source, binder.id, { names, type: pick(['', 'B^3'], c) });
      },
      () => makeParameter(source, pick(nodes.filter(hasScalar), a)?.id ?? node, pick(NAMES, b)),
      () =>
        renameParameters(
          source,
          source.document.parameters.map((_, at) => pick(NAMES, a + at)),
        ),
      () => {
        const formals = [
          ...formalFields(source, definition).slice(a % 2),
          { name: pick(NAMES, c) },
        ];
        return redefine(source, definition, definition.name.text, '', formals);
      },
      () => addDefinition(source, pick(NAMES, a)),
      () => redefine(source, definition, pick(NAMES, a), pick(['', 'X'], c)),
      () => redefine(source, definition, definition.name.text, pick(['', 'B => B'], a)),
      () => deleteDefinition(source, definition),
    ],
    kind,
  )();
}

function commentsOf(text: string) {
  return parse(text)
    .document.comments.map(({ from, to }) => text.slice(from, to).trim())
    .sort();
}

const step = fc.array(fc.nat(1000), { minLength: 4, maxLength: 4 });
const sequences = [
  fc.constantFrom(...STARTS),
  fc.array(step, { maxLength: 25, size: 'max' }),
] as const;

test('after any edits the text parses back to the tree, and undo restores each version', () => {
  let trees = 0;
  fc.assert(
    fc.property(...sequences, fc.boolean(), (start, steps, ascii) => {
      const buffer = new Buffer();
      buffer.load(start);
      const versions = [start];
      for (const choice of steps) {
        vi.mocked(reprint).mockClear();
        const edit = attempt(() => act(open(buffer.text, ascii ? 'ascii' : 'symbols'), choice));
        if (edit instanceof Refusal) {
          expect(edit.message).not.toContain('cannot be written');
          continue;
        }
        if (edit.changes.length === 0) continue;
        buffer.apply(edit.changes, { label: 'Edit' });
        versions.push(buffer.text);
        const { document, diagnostics } = parse(buffer.text);
        expect(diagnostics, buffer.text).toEqual([]);
        for (const [, meant] of vi.mocked(reprint).mock.calls) {
          const read = document.definitions.some(({ body }) => sameTree(body, meant));
          expect(read, buffer.text).toBe(true);
          trees++;
        }
        expect(commentsOf(buffer.text)).toEqual(commentsOf(start));
      }
      for (const version of versions.reverse()) {
        expect(buffer.text).toBe(version);
        buffer.undo();
      }
    }),
    { seed: 3, numRuns: 150 },
  );
  expect(trees).toBeGreaterThan(1000);
});

test('what is dropped is read back from the text as it was, scalars spelt the same', () => {
  const spellings = (root: SyntaxNode) =>
    [...reading(root)].flatMap((term) => (term.kind === 'scale' ? term.spelling?.text : []));
  let compared = 0;
  fc.assert(
    fc.property(...sequences, (start, steps) => {
      const buffer = new Buffer();
      buffer.load(start);
      for (const [copy, a, b, c] of steps) {
        const source = open(buffer.text);
        const fresh = parseTerm(pick(CONSTRUCTS.slice(4), a)).value as Term;
        const term = copy % 2 ? fresh : pick(nodesOf(source), a);
        const payload: DragPayload =
          term === fresh
            ? { kind: 'construct', text: pick(CONSTRUCTS.slice(4), a) }
            : { kind: 'subtree', node: term.id, copy: copy % 4 === 0 };
        const target = pick(targetsIn(source, pick(source.definitions, b).body, payload), c);
        if (!target) continue;
        const edit = attempt(() => drop(source, payload, target));
        if (edit instanceof Refusal) {
          expect(edit.message).not.toContain('cannot be written');
          continue;
        }
        const { effect } = planOf(source, payload, target);
        const { changes, focus, notes } = edit;
        buffer.apply(changes, { label: 'Drop' });
        // These change the term by design: wrapping, joining a list or an application, renaming.
        const joins = ['sum', 'tensor', 'if', 'chain', 'step', 'scalar'].includes(term.kind);
        if (effect === 'wrap' || effect === 'apply' || joins || notes.length > 0) continue;
        const body = open(buffer.text).definition(focus?.definition ?? '')?.body as Term;
        const landed = [...reading(body)][focus?.position ?? -1];
        // So does making a step of a function, or a template's argument of a multiple.
        if (landed.kind === 'step' || landed.kind === 'scalar') continue;
        expect(sameTree(landed, term), buffer.text).toBe(true);
        expect(spellings(landed)).toEqual(spellings(term));
        compared++;
      }
    }),
    { seed: 5, numRuns: 150 },
  );
  expect(compared).toBeGreaterThan(500);
});
