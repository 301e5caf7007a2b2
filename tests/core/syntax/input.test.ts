import { describe, expect, test } from 'vitest';
import { load } from '../../../core/program.ts';
import { checkReport } from '../../../core/reports/check.ts';
import { runReport } from '../../../core/reports/run.ts';

const CLEAN = [
  '-- A comment.',
  'def é : B ⇒ X = λx:B. x ? |−⟩ · |+⟩',
  'def main = π¹ ⇑ ((0.6|0⟩ − 0.8|1⟩) ⊗ é |1⟩)',
  '',
].join('\n');

describe('as people save and paste it, a document gives the same result', () => {
  const expected = runReport(load(CLEAN));

  test('which is the right one', () => {
    expect(expected.outcomes.map(({ probability }) => probability)).toEqual([0.36, 0.64]);
  });

  test.each([
    ['CRLF', '\n', '\r\n'],
    ['CR', '\n', '\r'],
    ['tabs', ' ', '\t'],
    ['non-breaking spaces', ' ', '\u00a0'],
    ['zero-width spaces', '|', '\u200b|\u200b'],
    ['a byte-order mark', '-- A', '\ufeff-- A'],
    ['no final newline', '|1⟩)\n', '|1⟩)'],
    ['an accent decomposed in one place', 'é |', 'e\u0301 |'],
    ['hyphens', '−', '-'],
    ['en dashes', '−', '–'],
    ['an em dash for --', '--', '—'],
    ['the divides sign', '|', '∣'],
    ['a CJK bracket', '⟩', '\u3009'],
    ['an old angle bracket', '⟩', '\u232a'],
    ['a mathematical lambda', 'λ', '𝜆'],
    ['a mathematical pi', 'π', '𝜋'],
    ['a big tensor', '⊗', '⨂'],
    ['a single arrow', '⇒', '→'],
    ['an ASCII arrow', '⇒', '->'],
    ['blackboard letters', 'B ⇒ X', '𝔹 ⇒ 𝕏'],
  ])('%s', (_, from, to) => {
    expect(CLEAN).toContain(from);
    expect(runReport(load(CLEAN.replaceAll(from, to)))).toEqual(expected);
  });
});

test.each([
  ['0,6|0> + 0.8|1>', 'syntax', 1, /decimal comma.*0\.6/],
  ['f |0|1>', 'syntax', 3, /bar inside a ket.*\|01>/],
  ['\\x. x', 'syntax', 2, /type.*x:B/],
  ['Def main = |0>', 'syntax', 1, /lower case.*def/],
  ['def main = HD |00>', 'syntax', 12, /lower case.*hd/],
  ['def flip = |0>\ndef main = flpi', 'scope', 12, /Did you mean flip/],
  ['CNOT |00>', 'scope', 1, /gate of the library.*palette/],
  ['|0', 'syntax', 1, /not closed/],
  ['(|0>', 'syntax', 1, /never closed/],
  [
    '\\x:S(B). x @ x',
    'linearity',
    14,
    /^x is used twice, but a superposition of type S\(B\) cannot be copied\.$/,
  ],
])('%j gets a message with the cause and the mend', (text, code, column, message) => {
  expect(checkReport(load(text)).diagnostics).toMatchObject([
    { code, column, message: expect.stringMatching(message) },
  ]);
});

test('checking goes on after an error, and reports each at its place', () => {
  const text = 'def a = (|0> +\ndef b = hd |0>\ndef c = \\x:S(B). |0>\ndef d = |1>';
  const { diagnostics, definitions } = checkReport(load(text));
  expect(diagnostics.map(({ line, code }) => [line, code])).toEqual([
    [1, 'syntax'],
    [2, 'type'],
    [3, 'linearity'],
  ]);
  expect(definitions.at(-1)).toEqual({ name: 'd', type: 'B' });
});
