import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from '../../../core/syntax/parser.ts';
import { scalarNodes } from '../../../core/syntax/scalar.ts';
import { scopeAt } from '../../../core/syntax/scope.ts';
import { walk } from '../../../core/syntax/walk.ts';
import { highlight } from '../../../renderer/ui/highlight.ts';
import type { Piece } from '../../../renderer/ui/piece.ts';
import { documentFrom, FORMS } from '../../core/generate/documents.ts';
import { EXAMPLES } from '../../examples/texts.ts';

function where(text: string, wanted: (piece: Piece) => unknown, kind: 'term' | 'type' = 'term') {
  return highlight(text, kind)
    .filter(wanted)
    .map(({ from, to }) => text.slice(from, to));
}

test.each([
  ['\\x:X. X x', ['X']],
  ['c ? X : Y', []],
  ['c ? (t : B) : Y', ['B']],
  ['c ? \\x:B. x : X', ['B']],
  ['(c ? t · r : S(Y))', ['Y']],
  ['def X : B => Y = X', ['B', 'Y']],
  ['let y:Q|0> * Z = Z in y', ['Z']],
  ['measure[1, Y] π²_Z c ?_X Y : Z', ['Y', '_Z', '_X']],
  ['basis Y = { |R> = |0>, |L> = |1> }', ['Y']],
  ['t ; measure X on 1 ; X on 2 ; measure on 1 ; measure Y', ['X', 'Y']],
  ['def f[a, U : B => X] : Y = twice[X] Rz[a]', ['B', 'X', 'Y']],
  ['c ? let (a, b):B * X = t in a : Y', ['B', 'X']],
  ['basis W = { |a> = t, |b> = t, |c> = t, |d> = t } def f = c ?_W X : X : X : X', ['W', '_W']],
])('tells bases from terms of the same name in %s', (text, bases) => {
  expect(where(text, ({ role }) => role === 'basis')).toEqual(bases);
});

test.each([
  ['param p = 0.3 from 0 to 1', 'param from to'],
  ['CNOT on 2 3 if 1', 'on if'],
  ['param from = 1 param to = from from from to from', 'param param from to'],
  ['def param = from to def main = param on', 'def def'],
  ['t ; H on 1 if 2 = |+> and 3 ; reset on 1 ; keep 2', 'on if and reset on keep'],
  ['def keep = t def reset = t def main = if and ; keep ; reset ; (reset) on 1', 'def def def on'],
  ['\\on:B. t ; f on ; keep 1', '\\ keep'],
  ['π¹ Rx[π/2] (cos(π θ) π t)', 'π ¹ π'],
])('in %s the keywords are %s', (text, words) => {
  expect(where(text, ({ role }) => role === 'keyword').join(' ')).toBe(words);
});

test.each([
  ['e tan(1) t', 'e tan 1'],
  ['def e = t def tan = t def main = e tan(t)', ''],
  ['(\\e:B. e) e ; H on 1', 'e'],
  ['tan t', ''],
])('in %s the scalars are "%s"', (text, words) => {
  expect(where(text, ({ role }) => role === 'scalar').join(' ')).toBe(words);
});

test('a stretch of a document knows the parameters that are declared outside it', () => {
  const scope = scopeAt(parse('param θ = 1').document);
  const roles = highlight('iθ', 'term', scope).map(({ role }) => role);
  expect(roles).toEqual(['scalar', 'parameter']);
});

test('parameters are coloured exactly where the parser reads one', () => {
  const hiding = `param p = 1 param q = 2
    def f[q : B => B, r] = (\\p:B. q p) (p r t) + (let (p, r) = p t in p r) + (c ? \\p:B. p : ip t)`;
  const generated = Array.from({ length: 80 }, (_, seed) => documentFrom(seed, { forms: FORMS }));
  for (const text of [hiding, ...Object.values(EXAMPLES), ...generated]) {
    const { definitions } = parse(text).document;
    const read = definitions
      .flatMap(({ body }) => walk(body))
      .flatMap((node) => {
        if (node.kind === 'scalar') return scalarNodes(node.expr);
        return node.kind === 'scale' && node.spelling ? scalarNodes(node.spelling.expr) : [];
      })
      .flatMap((leaf) => ('span' in leaf && leaf.span ? leaf.span.from : []));
    const coloured = highlight(text, 'term')
      .filter(({ role }) => role === 'parameter')
      .map(({ from }) => from)
      .filter((at) => definitions.some(({ span }) => span.from <= at && at < span.to));
    expect(new Set(coloured), text).toEqual(new Set(read));
  }
});

test('marks exactly what lies under an S', () => {
  const marked = where('B × S(S(X) × (B)) ⇒ S', ({ superposed }) => superposed, 'type');
  expect(marked.join('')).toBe('S(S(X) × (B))');
});

test('gives each qubit of a compact ket its own label', () => {
  expect(highlight('|0−,R⟩', 'term').map(({ name }) => name)).toEqual(['0', '-', 'R']);
});

test('the pieces of any text cover it once, in order', () => {
  const unit = fc.constantFrom(
    ...'SQBxie()[];=:?·λπ|01,>⟩ \n-\u200b',
    ...['𝔹', 'def ', '_X', 'param ', 'let ', ' in ', ' on ', ' if ', 'measure', 'keep '],
  );
  const kinds = fc.constantFrom('term' as const, 'type' as const);
  const property = fc.property(fc.string({ unit, maxLength: 30 }), kinds, (text, kind) => {
    expect(where(text, () => true, kind).join('')).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
