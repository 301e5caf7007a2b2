import { Text } from '@codemirror/state';
import { expect, test } from 'vitest';
import { applyChanges } from '../../../core/edit/edit.ts';
import { GATES, gateUse } from '../../../core/library/gates.ts';
import { load } from '../../../core/program.ts';
import { EMPTY_SCOPE } from '../../../core/syntax/scope.ts';
import { expectationAt } from '../../../renderer/text/expectation.ts';
import { gateChanges } from '../../../renderer/text/insertion.ts';
import { parse } from '../../../core/syntax/parser.ts';
import { tokenize } from '../../../core/syntax/lexer.ts';
import { ketSuggestions, nameSuggestions } from '../../../renderer/text/suggestions.ts';
import { SYMBOL_ENTRIES } from '../../../renderer/text/symbols.ts';

function namesAtHole(text: string) {
  const { document } = parse(text);
  const types = { ofDefinition: () => 'defined', ofPatternName: () => 'part' };
  return nameSuggestions(document, text.indexOf('_'), 'ascii', types).map(
    ({ label, displayLabel = label, detail }) => `${displayLabel}: ${detail}`,
  );
}

test('offers the variables in scope and the other definitions', () => {
  const text = 'def H = |0>\ndef main = (\\gone:B. gone) (\\x:S(B). let y:B = _ in y)';
  expect(namesAtHole(text)).toEqual(['H: defined', 'x: S(B)']);
});

test('an inner name hides an outer one', () => {
  expect(namesAtHole('def x = |0>\ndef main = \\x:B. \\x:X. _')).toEqual(['x: X']);
});

test('offers the kets of every basis in the chosen notation', () => {
  const { document } = parse('basis Z = { |u> = |0>, |d> = -|1> }');
  const written = ketSuggestions(document, 'symbols').map(({ apply }) => apply);
  expect(written).toEqual(['|0⟩', '|1⟩', '|+⟩', '|−⟩', '|u⟩', '|d⟩']);
});

test('the language reads every symbol on offer', () => {
  const unread = SYMBOL_ENTRIES.filter(({ glyph }) =>
    tokenize(glyph === '⟩' ? '|0⟩' : glyph).tokens.some(({ kind }) => kind === 'invalid'),
  );
  expect(unread).toEqual([]);
});

test('offers earlier parameters, formals, a pattern’s names, and templates with their formals', () => {
  const text = `param p = 1/4 def R[a, b] = t
    def f[c, U : B => B] = let (x, y) = t in _ param late = 1`;
  expect(namesAtHole(text)).toEqual([
    'R[a, b]: defined',
    'p: parameter = 1/4',
    'c: scalar',
    'U: B => B',
    'x: part',
    'y: part',
  ]);
});

test.each([
  ['t ; ', 'functions measure reset keep'],
  ['t ; measure ', 'bases on'],
  ['t ; measure X ', 'none on'],
  ['t ; measure on 1 ', 'terms'],
  ['t ; Rz[pi / 2] ', 'terms on'],
  ['t ; H on 1 2 ', 'none if'],
  ['t ; H on 1 if 2 = |+> ', 'none and'],
  ['param ', 'new'],
  ['param p = ', 'scalars'],
  ['param p = 2 * ', 'scalars'],
  ['param p = 30° ', 'scalars from'],
  ['param p = 1 from 0 ', 'scalars to'],
  ['def f[a, ', 'new'],
  ['let (a, ', 'new'],
  ['def f[U : ', 'bases'],
  ['measure[1, ', 'bases'],
  ['U[1, ', 'terms'],
])('after "%s" come %s', (before, wanted) => {
  const { names, words } = expectationAt(Text.of([before]), before.length, EMPTY_SCOPE);
  expect([names, ...words].join(' ')).toBe(wanted);
});

test.each(GATES)('completing $name leaves a document that checks', (gate) => {
  for (const text of [gateUse(gate), `def NOT = |0>\ndef main = ${gateUse(gate)} -- end`]) {
    const completed = applyChanges(text, gateChanges(text, gate.name, 'symbols'));
    expect(load(completed).diagnostics).toEqual([]);
  }
});
