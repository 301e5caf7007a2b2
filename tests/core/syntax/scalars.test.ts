import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, parseScalar, parseScalarTree, parseTerm } from '../../../core/syntax/parser.ts';
import { printFactor, printScalar } from '../../../core/syntax/print-scalar.ts';
import { evaluateScalar, literalScalar } from '../../../core/syntax/scalar.ts';
import { scopeAt } from '../../../core/syntax/scope.ts';

const SCOPE = scopeAt(parse('param θ = 0.7\nparam p = 3').document);
const SEEDED = { seed: 2026, numRuns: 1500 };

const { scalar: tokenLists } = fc.letrec<{ scalar: string[] }>((tie) => ({
  scalar: fc.oneof(
    { maxDepth: 4 },
    fc
      .constantFrom('2', '3', '0.5', '90', '1e-2', 'i', 'pi', 'π', 'e', 'θ', 'p')
      .map((token) => [token]),
    fc
      .tuple(
        tie('scalar'),
        fc.constantFrom('+', '-', '*', '/', '/', '^', '·', '', '', ''),
        tie('scalar'),
      )
      .map(([left, sign, right]) => [...left, sign, ...right].filter(Boolean)),
    fc.tuple(fc.constantFrom('-', '√'), tie('scalar')).map(([sign, body]) => [sign, ...body]),
    fc.tuple(tie('scalar'), fc.constantFrom('°', '²')).map(([body, sign]) => [...body, sign]),
    fc
      .tuple(fc.constantFrom('', 'sqrt', 'cos', 'exp', 'tan', 'abs'), tie('scalar'))
      .map(([name, body]) => [name, '(', ...body, ')'].filter(Boolean)),
  ),
}));

/** Whether two tokens would become one name, one number or a comment without a space between. */
function wouldJoin(tokens: string[], at: number) {
  const [before, left, right] = [tokens[at - 2], tokens[at - 1], tokens[at]];
  if (left === 'i' && ['π', 'θ', 'p'].includes(right)) return /^\p{L}/u.test(before ?? '');
  if (/\d$/.test(left))
    return /^\d/.test(right) || (right === 'e' && /^[+-]$/.test(tokens[at + 1]));
  const name = /\p{L}$/u.test(left) && left !== 'π';
  return (name && /^[\p{L}\d]/u.test(right)) || (left === right && /^[-²]$/.test(left));
}

test('spaces between the tokens of a scalar never change its value', () => {
  let read = 0;
  const spacings = fc.infiniteStream(fc.constantFrom('', '', ' ', '\t', '\n '));
  const property = fc.property(tokenLists, spacings, (tokens, spaces) => {
    const wide = parseScalar(tokens.join(' '), SCOPE);
    const text = tokens
      .map(
        (token, at) =>
          (at === 0 ? '' : spaces.next().value || (wouldJoin(tokens, at) ? ' ' : '')) + token,
      )
      .join('');
    const other = parseScalar(text, SCOPE);
    expect(other.diagnostics.length > 0, text).toBe(wide.diagnostics.length > 0);
    if (wide.diagnostics.length > 0) return;
    read++;
    expect(other.value, text).toEqual(wide.value);
  });
  fc.assert(property, SEEDED);
  expect(read).toBeGreaterThan(SEEDED.numRuns / 2);
});

test.each(['symbols', 'ascii'] as const)(
  'a scalar printed in %s reads back as its value',
  (notation) => {
    const property = fc.property(tokenLists, (tokens) => {
      const { value: tree, diagnostics } = parseScalarTree(tokens.join(' '), SCOPE);
      fc.pre(diagnostics.length === 0);
      const { expr, value } = tree!;
      expect(evaluateScalar(expr)).toEqual(value);
      expect(evaluateScalar(literalScalar(value))).toEqual(value);
      const text = printScalar(expr, notation);
      expect(parseScalar(text, SCOPE), text).toMatchObject({ value, diagnostics: [] });
      const term = `${printFactor(expr, notation)} |0>`;
      expect(parseTerm(term, SCOPE), term).toMatchObject({
        value: { scalar: value },
        diagnostics: [],
      });
      const argument = `f[${text}]`;
      expect(parseTerm(argument, SCOPE), argument).toMatchObject({
        value: { args: [{ value }] },
        diagnostics: [],
      });
    });
    fc.assert(property, SEEDED);
  },
);

test.each([
  ['4/5i', 0, 0.8],
  ['√3i', 0, Math.sqrt(3)],
  ['2i^2', -2, 0],
  ['90/2°', Math.PI / 4, 0],
  ['90/-2°', -Math.PI / 4, 0],
  ['2^3°', (8 * Math.PI) / 180, 0],
  ['60°/30°', 2, 0],
  ['30°/2', Math.PI / 12, 0],
  ['90/(2°)', 90 / (Math.PI / 90), 0],
  ['iθ^2', 0, 0.49],
  ['tan(pi/4) + ln(e^2) + abs(3 + 4i)', 8, 0],
  ['asin(1) + acos(-1) + atan(1)', 1.75 * Math.PI, 0],
  ['conj(1 + 2i)', 1, -2],
  ['ln(-1)', 0, Math.PI],
  ['acos(sqrt(2)^2/2)', 0, 0],
])('%s is %d + %d i', (text, re, im) => {
  expect(parseScalar(text, SCOPE)).toMatchObject({
    value: { re: expect.closeTo(re, 12), im: expect.closeTo(im, 12) },
    diagnostics: [],
  });
});

test.each(['tan(90°)', 'ln(0)', '1/(p - 3)'])('%s is no finite number', (text) => {
  expect(parseScalar(text, SCOPE).diagnostics).toMatchObject([{ code: 'scalar' }]);
});
