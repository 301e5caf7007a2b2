import { expect, test } from 'vitest';
import { parse } from '../../../core/syntax/parser.ts';
import { TOUR_STEPS } from '../../../renderer/help/tour.ts';

test.each([
  ['def main = H _\ndef H = \\x:B. x ? |-> : |+>', 'Drag'],
  ['def main = |+>', 'Measure'],
  ['def main = measure[1] |+>', 'Add a basis'],
])('with %j the tour is at %s', (text, title) => {
  const { document } = parse(text);
  expect(TOUR_STEPS.find(({ done }) => !done(document))?.title).toBe(title);
});
