import { expect, test } from 'vitest';
import { readTyped } from '../../../core/edit/typed.ts';

test.each([
  ['H |0> ', 'H |0>', false],
  ['\\x:X', '\\x:X. _', false],
  ['0.6', '0.6 _', false],
  ['measure[2]', 'measure[2] _', false],
  ['+ |1>', '_ + |1>', false],
  ['@ x @', '_ @ x @ _', false],
  ['? |0>', '_ ? |0> : _', false],
  ['-|1>', '-|1>', false],
  ['|+0', '|+0>', true],
  ['cop', 'cop', true],
])('%s is read as %s', (typed, text, tentative) => {
  expect(readTyped(typed)).toMatchObject({ text, tentative });
});

test.each([' ', ')', '\\x:'])('"%s" is no term yet', (typed) => {
  expect(readTyped(typed)).toBeUndefined();
});
