import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportReport } from '../../../core/formats/export.ts';
import type { Subject } from '../../../core/formats/kinds.ts';
import {
  formatAngle,
  formatCoefficient,
  formatFixed,
  formatPercent,
  formatProbability,
  formatScalar,
} from '../../../core/numbers/format.ts';
import { magnitude, polar, scalar } from '../../../core/numbers/scalar.ts';
import { load } from '../../../core/program.ts';
import { TIDY_STYLE, type NumberFormat } from '../../../core/style.ts';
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
  expect(formatProbability(1 - 1.234e-6, TIDY_STYLE)).toBe('≈0.999999');
  expect(formatPercent(1 - 1.234e-6)).toBe('≈99.9999%');
  expect(formatScalar(scalar(0.9999995), TIDY_STYLE)).toBe('0.9999995');
  expect([formatProbability(1 - 1e-11, TIDY_STYLE), formatPercent(1 - 1e-11)]).toEqual([
    '≈1',
    '≈100%',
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

test.each([
  ['0.5', '1/2', '0.5'],
  ['0.50001', '≈0.5', '≈0.5'],
  ['-0.49999', '≈−0.5', '≈−0.5'],
  ['sqrt(0.5)', '1/√2', '≈0.7071'],
  ['0.6 + 0.123456i', '≈0.6+0.1235i', '≈0.6+0.1235i'],
  ['123456.5', '≈123457', '≈123457'],
])('%s is read as %s, and in decimals as %s', (typed, tidy, decimal) => {
  const shown = (numbers: NumberFormat) =>
    formatScalar(read(typed), { notation: 'symbols', numbers });
  expect([shown('tidy'), shown('decimal')]).toEqual([tidy, decimal]);
  expect(shown('unmarked')).toBe(decimal.replace('≈', ''));
});

test('every kind of number is marked where it is rounded, and only there', () => {
  expect([0.25, 1 / 3].map((p) => formatPercent(p))).toEqual(['25%', '≈33.33%']);
  expect(formatPercent(1 / 3, 'ascii')).toBe('~33.33%');
  expect([Math.PI / 4, -0.5, 0.12345678].map((a) => formatAngle(a, TIDY_STYLE))).toEqual([
    'π/4',
    '−0.5',
    '≈0.1235',
  ]);
  expect([-1e-17, 0.5, -Math.SQRT1_2, 0.001].map((x) => formatFixed(x, 2))).toEqual([
    '0',
    '0.5',
    '≈−0.71',
    '≈0',
  ]);
  expect(formatCoefficient(scalar(-0.123456, 0.6), TIDY_STYLE)).toEqual({
    negative: true,
    text: '≈(0.1235−0.6i)',
  });
});

test('a number with no mark is the number itself', () => {
  const part = fc
    .integer({ min: -200_000, max: 200_000 })
    .chain((digits) => fc.constantFrom(digits / 1e5, Math.round(digits / 1e4) / 10));
  fc.assert(
    fc.property(part, part, fc.constantFrom('tidy', 'decimal'), (re, im, numbers) => {
      const shown = formatScalar(scalar(re, im), { notation: 'symbols', numbers });
      const back = read(shown.replace('≈', ''));
      expect(Math.hypot(back.re - re, back.im - im) > 1e-12).toBe(shown.startsWith('≈'));
    }),
    { seed: 2026, numRuns: 1000 },
  );
});

test('an exported term keeps the digits of its source, and an exported trace marks what it rounds', () => {
  const program = load('π¹ (0.123456789|0⟩ + |1⟩)');
  const latex = (what: Subject) => exportReport(program, { what, style: TIDY_STYLE }).content;
  expect(latex('term')).toContain('0.123456789');
  expect(latex('derivation')).toContain('0.123456789');
  expect(latex('trace')).toContain('{\\approx}0.1235');
});
