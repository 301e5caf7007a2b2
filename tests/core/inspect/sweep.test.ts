import { expect, test } from 'vitest';
import { DEGREE, type AngleName } from '../../../core/geometry/angles.ts';
import { sweepOf } from '../../../core/inspect/sweep.ts';
import { load } from '../../../core/program.ts';

const U = 'basis U = { |u> = |+>, |v> = |-> }';
const sweep = (main: string, angle: AngleName = 'theta') =>
  sweepOf(load(`${U}\ndef main = ${main}`), { basis: 'U', angle });

function expectCurves(main: string, angle: AngleName, labels: string[]) {
  const { degrees, series } = sweep(main, angle);
  const halfway = (part: (angle: number) => number) =>
    degrees.map((at) => expect.closeTo(part((at * DEGREE) / 2) ** 2, 12));
  expect(series).toEqual([
    { label: labels[0], probabilities: halfway(Math.cos) },
    { label: labels[1], probabilities: halfway(Math.sin) },
  ]);
}

test('the curves keep their names where the basis passes through B and X', () => {
  expectCurves('measure[1, U] |0>', 'theta', ['|u⟩', '|v⟩']);
  expectCurves('measure[1, U] |+>', 'phi', ['|u⟩', '|v⟩']);
});

test('a qubit that is no ket is left out of the name', () => {
  expectCurves('measure[1, U] |0> @ (0.6|0> + 0.8|1>) @ |1>', 'theta', [
    '|u⟩ ⊗ … ⊗ |1⟩',
    '|v⟩ ⊗ … ⊗ |1⟩',
  ]);
});

test('outcomes with no name are followed from angle to angle', () => {
  expectCurves('(\\x:B. x ? i|1> : |0>) (measure[1, U] |0>)', 'theta', ['…', '… (2)']);
});

test('there is a gap wherever the program has an error', () => {
  const { series, problem, degrees } = sweep('(\\x:U. x) (|+> : U)');
  expect(degrees.filter((_, step) => series[0].probabilities[step] !== null)).toEqual([90]);
  expect(problem).toMatch(/^At 0°: /);
});

test('a faulty program gives its error and no curve', () => {
  expect(sweep('nothing')).toMatchObject({
    series: [],
    problem: expect.stringContaining('nothing'),
  });
});

test('many curves still add up to 1', () => {
  const { series, degrees } = sweep('measure[5, U] |00000>');
  expect(series).toHaveLength(16);
  for (const step of degrees.keys()) {
    expect(series.reduce((sum, { probabilities }) => sum + probabilities[step]!, 0)).toBeCloseTo(
      1,
      12,
    );
  }
});
