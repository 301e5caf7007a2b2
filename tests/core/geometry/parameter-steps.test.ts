import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ParameterSteps } from '../../../core/geometry/parameter-steps.ts';
import { movableRange } from '../../../core/syntax/parameters.ts';
import { parse } from '../../../core/syntax/parser.ts';
import { anyNotation } from './support.ts';

const declared = (text: string) => parse(`param p = ${text}`).document.parameters[0];
const stepsOf = (text: string) => new ParameterSteps(movableRange(declared(text))!, 'symbols');

test.each([
  ['0.3', 0.338, '1/3'],
  ['0.3', 0.492, '1/2'],
  ['0.3', 0.368, '0.37'],
  ['0.3', 7, '1'],
  ['-0.3', -0.26, '−1/4'],
  ['60°', 0.8, '45°'],
  ['60°', 0.66, '38°'],
  ['π/3', 2.1, '2π/3'],
  ['π/3', 0, '0π'],
  ['π/3', 1.44, '0.46π'],
  ['40 from 0 to 1000', 507, '500'],
])('from %s, the slider at %d writes %s', (start, at, text) => {
  expect(stepsOf(start).nearest(at, true).text).toBe(text);
});

test('keys go to the next fine step, or to the next simple value', () => {
  const steps = stepsOf('0.3');
  const next = [
    steps.next(1 / 3, 1),
    steps.next(1 / 3, -1),
    steps.next(1 / 3, 1, true),
    steps.next(0.29, 1),
    steps.next(1, 1),
  ];
  expect(next.map(({ text }) => text)).toEqual(['0.34', '0.33', '1/2', '0.3', '1']);
});

test('every stop lies in the range, and its text has its value', () => {
  const range = fc.constantFrom(
    '0.3',
    '-7',
    '30°',
    '-pi/4',
    '1e-9 from 0 to 2e-9',
    '5 from 1/7 to 1e30',
    '1° from -1 to 45°',
  );
  const property = fc.property(
    range,
    fc.double({ min: -0.1, max: 1.1, noNaN: true }),
    fc.boolean(),
    anyNotation,
    (text, share, snapping, notation) => {
      const steps = new ParameterSteps(movableRange(declared(text))!, notation);
      const { from, to } = steps.range;
      const stop = steps.nearest(from + share * (to - from), snapping);
      expect(stop.value >= from && stop.value <= to).toBe(true);
      expect(Math.abs(declared(stop.text).scalar.value.re - stop.value)).toBeLessThan(
        1e-12 * (to - from),
      );
    },
  );
  fc.assert(property, { seed: 13, numRuns: 500 });
});
