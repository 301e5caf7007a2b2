import { expect, test } from 'vitest';
import { check, run } from '../../../core/index.ts';
import { movableRange, setParameters } from '../../../core/syntax/parameters.ts';
import { parse } from '../../../core/syntax/parser.ts';

const COIN = `param p = 0.36 from 0 to 1 -- the chance of |0>
param θ = 0°
param β = sqrt(1 - p) exp(iθ)
def main = measure[1] (sqrt(p)|0> + β|1>)`;

test.each([
  ['60°', { from: 0, to: 2 * Math.PI, unit: 'degrees' }],
  ['-pi/4', { from: -2 * Math.PI, to: 2 * Math.PI, unit: 'pi' }],
  ['0 from 0 to 90°', { from: 0, to: Math.PI / 2, unit: 'degrees' }],
  ['0', { from: 0, to: 1, unit: 'plain' }],
  ['cos(30°)', { from: 0, to: 1, unit: 'plain' }],
  ['-25', { from: -100, to: 100, unit: 'plain' }],
  ['0.8i', undefined],
  ['2a', undefined],
  ['1/0', undefined],
])('param x = %s moves over %j', (scalar, range) => {
  expect(movableRange(parse(`param a = 1\nparam x = ${scalar}`).document.parameters[1])).toEqual(
    range,
  );
});

test('setting parameters rewrites their scalars, and nothing else', () => {
  expect(setParameters(COIN, { θ: '30°', p: 0.25 })).toBe(
    COIN.replace('0.36', '0.25').replace('0°', '30°'),
  );
});

test('the API sets parameters, and those that use them follow', () => {
  expect(run(COIN, { set: { p: '1/4' } }).outcomes).toMatchObject([
    { probability: expect.closeTo(0.25, 12) },
    { probability: expect.closeTo(0.75, 12) },
  ]);
});

test.each([
  [{ q: 1 }, 'no parameter called q. Its parameters are p, θ, β.'],
  [{ p: '|0>' }, 'is no scalar'],
  [{ p: 'β' }, 'is no scalar'],
  [{ p: NaN }, 'is no scalar'],
  [{ p: '1 -- ' }, 'is no scalar'],
  [{ p: '1\ndef other = |0>' }, 'is no scalar'],
])('%j is a wrong call', (set, message) => {
  expect(() => check(COIN, { set })).toThrow(message);
});

test.each([
  ['param a = 1 from 1 to 0', 'scalar'],
  ['param a = 1 from 0 to i', 'scalar'],
  ['param a = 1 from 0', 'syntax'],
  ['param a = |0>', 'syntax'],
  ['param pi = 3\nparam a = 1', 'syntax'],
  ['param a = b\nparam b = 1', 'scope'],
  ['param b = 1/0\nparam a = 2b', 'scalar'],
])('%j gives one %s error, and main does not run', (declarations, code) => {
  expect(run(`${declarations}\ndef main = a|0>`)).toMatchObject({
    outcomes: [],
    diagnostics: [{ code }],
  });
});
