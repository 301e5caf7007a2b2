import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPercent, formatProbability, formatScalar } from '../../../core/numbers/format.ts';
import { magnitude, polar, scalar } from '../../../core/numbers/scalar.ts';
import { TIDY_STYLE } from '../../../core/style.ts';
import { parseScalar } from '../../../core/syntax/parser.ts';

function read(text: string) {
  const { value, diagnostics } = parseScalar(text);
  expect(diagnostics, text).toEqual([]);
  return value!;
}

test.each([
  ['sqrt(0.5)', '1/√2'],
  ['0.5 + 0.5i', '(1+i)/2'],
  ['cos(pi/4) + i*sin(45°)', 'exp(iπ/4)'],
  ['sin(60°)', '√3/2'],
  ['cos(pi/2)', '0'],
  ['-0', '0'],
  ['exp(i*pi)', '−1'],
  ['sqrt(-1)', 'i'],
  ['0.1 + 0.2 - 0.3', '0'],
  ['1e-20', '1e-20'],
  ['0.6 - 0.8i', '0.6−0.8i'],
])('%s shows as %s', (typed, shown) => {
  expect(formatScalar(read(typed))).toBe(shown);
});

test('a probability is a fraction where it can be', () => {
  expect([0.25, 0.6 ** 2, 1 / 3].map((p) => formatProbability(p))).toEqual(['1/4', '9/25', '1/3']);
});

test('what is almost 1 does not show as 1', () => {
  expect(formatProbability(1 - 1.234e-6, TIDY_STYLE)).toBe('0.999999');
  expect(formatPercent(1 - 1.234e-6)).toBe('99.9999%');
  expect(formatScalar(scalar(0.9999995), TIDY_STYLE)).toBe('0.9999995');
  expect([formatProbability(1 - 1e-11, TIDY_STYLE), formatPercent(1 - 1e-11)]).toEqual([
    '1',
    '100%',
  ]);
});

test('whatever is shown exactly reads back as the same number', () => {
  const part = fc.double({ min: -1e9, max: 1e9, noNaN: true });
  const small = fc.integer({ min: 1, max: 24 });
  const scalars = fc.oneof(
    fc.tuple(part, part).map(([re, im]) => scalar(re, im)),
    fc
      .tuple(small, small, small, small)
      .map(([a, b, c, d]) => polar(Math.sqrt(a / b), (Math.PI * c) / d)),
    fc.tuple(small, small, small).map(([a, b, c]) => scalar((a - Math.sqrt(b)) / c, (12 - a) / c)),
  );
  const notations = fc.constantFrom('symbols', 'ascii');
  fc.assert(
    fc.property(scalars, notations, (value, notation) => {
      const back = read(formatScalar(value, { notation, numbers: 'exact' }));
      const error = Math.hypot(back.re - value.re, back.im - value.im);
      expect(error).toBeLessThanOrEqual(2e-12 * magnitude(value));
    }),
    { seed: 2026, numRuns: 3000 },
  );
});
