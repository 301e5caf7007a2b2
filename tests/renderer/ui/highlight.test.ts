import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highlight, type Piece } from '../../../renderer/ui/highlight.ts';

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
])('tells bases from terms of the same name in %s', (text, bases) => {
  expect(where(text, ({ role }) => role === 'basis')).toEqual(bases);
});

test('marks exactly what lies under an S', () => {
  const marked = where('B × S(S(X) × (B)) ⇒ S', ({ superposed }) => superposed, 'type');
  expect(marked.join('')).toBe('S(S(X) × (B))');
});

test('gives each qubit of a compact ket its own label', () => {
  expect(highlight('|0−,R⟩', 'term').map(({ name }) => name)).toEqual(['0', '-', 'R']);
});

test('the pieces of any text cover it once, in order', () => {
  const unit = fc.constantFrom(...'SQBx():?·λ|01,>⟩ \n-\u200b', '𝔹', 'def ', '_X');
  const kinds = fc.constantFrom('term' as const, 'type' as const);
  const property = fc.property(fc.string({ unit, maxLength: 30 }), kinds, (text, kind) => {
    expect(where(text, () => true, kind).join('')).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
