import { expect, test } from 'vitest';
import { parse } from '../../../core/syntax/parser.ts';
import { tokenize } from '../../../core/syntax/lexer.ts';
import { ketSuggestions, nameSuggestions } from '../../../renderer/text/suggestions.ts';
import { SYMBOL_ENTRIES } from '../../../renderer/text/symbols.ts';

function namesAtHole(text: string) {
  const { document } = parse(text);
  return nameSuggestions(document, text.indexOf('_'), 'ascii', () => 'defined').map(
    ({ label, detail }) => `${label}: ${detail}`,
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
