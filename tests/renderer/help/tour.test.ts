import { expect, test } from 'vitest';
import { applyChanges } from '../../../core/edit/edit.ts';
import { IndexedSource } from '../../../core/edit/source.ts';
import { load } from '../../../core/program.ts';
import { runReport } from '../../../core/reports/run.ts';
import { parse } from '../../../core/syntax/parser.ts';
import { measureInNewBasis, TOUR_STEPS, TOUR_TEXT } from '../../../renderer/help/tour.ts';

const sourceOf = (text: string) => new IndexedSource(text, parse(text).document, 'symbols');

test.each([
  ['def main = H _\ndef H = \\x:B. x ? |-> : |+>', 'Circuit'],
  ['def main = |+>', 'Circuit'],
  ['def main = |000>', 'Superpose'],
  ['def main = |000> ; H on 1 ; NOT on 2 if 1', 'Measure'],
  ['def main = |000> ; H on 1 ; CNOT on 1 2 ; measure X on 2', 'See the tree'],
])('with %j the tour is at %s', (text, title) => {
  expect(TOUR_STEPS.find(({ done }) => !done(sourceOf(text), false))?.title).toBe(title);
});

test.each([TOUR_TEXT, 'def main = _', '|1>'])('from %j each step’s own edit does it', (start) => {
  let text = start;
  for (const { done, edit } of TOUR_STEPS) {
    expect(done(sourceOf(text), false)).toBe(false);
    text = applyChanges(text, edit?.(sourceOf(text)) ?? []);
    expect(done(sourceOf(text), true)).toBe(true);
  }
  text = applyChanges(text, measureInNewBasis(sourceOf(text)) ?? []);
  expect(measureInNewBasis(sourceOf(text))).toBeUndefined();
  const { outcomes, diagnostics } = runReport(load(text), {});
  expect(diagnostics).toEqual([]);
  expect(outcomes.map(({ probability }) => probability)).toEqual(
    Array(4).fill(expect.closeTo(0.25)),
  );
});
