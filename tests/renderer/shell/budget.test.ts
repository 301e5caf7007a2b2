import { expect, test } from 'vitest';
import { readBudget } from '../../../renderer/shell/budget.ts';

test.each([
  [' 2000 ', 2000],
  ['1,000,000', 1e6],
  ['1\u00a0000', 1000],
  ['2.5e3', 2500],
  ['2^24', 2 ** 24],
])('reads %s', (typed, value) => {
  expect(readBudget(typed)).toBe(value);
});

test.each(['', '0', '-5', '1,5', '1.000', '2^99', 'many', '0x10'])('refuses "%s"', (typed) => {
  expect(readBudget(typed)).toBeUndefined();
});
