import { expect, test } from 'vitest';
import { DEGREE, type AngleName } from '../../../core/geometry/angles.ts';
import { exportReport } from '../../../core/formats/export.ts';
import { printBasis } from '../../../core/geometry/declarations.ts';
import { bellBasis } from '../../../core/geometry/wide-presets.ts';
import { sweepOf } from '../../../core/inspect/sweep.ts';
import { load } from '../../../core/program.ts';

const U = 'basis U = { |u> = |+>, |v> = |-> }';
const sweep = (main: string, angle: AngleName = 'theta') =>
  sweepOf(load(`${U}\ndef main = ${main}`), { axis: { basis: 'U', angle } });

function expectCurves(main: string, angle: AngleName, labels: string[]) {
  const { values, series } = sweep(main, angle);
  const halfway = (part: (angle: number) => number) =>
    values.map((at) => expect.closeTo(part(at / 2) ** 2, 12));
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
  const { series, problem, values } = sweep('(\\x:U. x) (|+> : U)');
  expect(values.filter((_, step) => series[0].probabilities[step] !== null)).toEqual([
    expect.closeTo(90 * DEGREE, 12),
  ]);
  expect(problem).toMatch(/^At 0°: /);
});

test('a faulty program gives its error and no curve', () => {
  expect(sweep('nothing')).toMatchObject({
    series: [],
    problem: expect.stringContaining('nothing'),
  });
});

test('many curves still add up to 1', () => {
  const { series, values } = sweep('measure[5, U] |00000>');
  expect(series).toHaveLength(16);
  for (const step of values.keys()) {
    expect(series.reduce((sum, { probabilities }) => sum + probabilities[step]!, 0)).toBeCloseTo(
      1,
      12,
    );
  }
});

test('a curve is read at the very angle that the basis has, between two of its samples', () => {
  const program = load(`${U}\ndef main = measure[1, U] |0>`);
  for (const degrees of [41, 0, 180, 200]) {
    const { series } = sweepOf(program, {
      axis: { basis: 'U', angle: 'theta' },
      at: degrees * DEGREE,
    });
    expect(series[0].reading).toBeCloseTo(Math.cos((degrees * DEGREE) / 2) ** 2, 12);
    expect(series[0].probabilities).toEqual(sweep('measure[1, U] |0>').series[0].probabilities);
  }
});

test('a parameter turns a Mach–Zehnder term into its fringe', () => {
  const text = `param φ = 60°
def H = \\x:B. x ? |-> : |+>
def main = measure[1] H ((|0> + exp(iφ)|1>)/sqrt(2))`;
  const rows = (options = {}) =>
    exportReport(load(text), { what: 'sweep', ...options })
      .content?.trim()
      .split('\r\n');
  const [head, ...body] = rows()!;
  expect(head).toContain('φ (degrees),|0⟩,|1⟩');
  expect(body.map((row) => row.split(',').slice(0, 2).map(Number))).toEqual(
    Array.from({ length: 73 }, (_, step) => [
      5 * step,
      expect.closeTo(Math.cos(2.5 * step * DEGREE) ** 2, 12),
    ]),
  );
  expect(rows({ parameter: 'φ' })).toEqual(rows());
  expect(rows({ parameter: 'θ' })).toBeUndefined();
});

test('a value at which a scalar is infinite is a gap', () => {
  const program = load('param p = 1 from -1 to 1\ndef main = measure[1] (|0> + (1/p)|1>)');
  const { series, problem } = sweepOf(program, { axis: { parameter: 'p' } });
  expect(series[0].probabilities.map((one) => one === null).indexOf(true)).toBe(36);
  expect(problem).toMatch(/^At 0: /);
});

test('turning two kets of a wide basis moves their outcomes, which keep their names', () => {
  const text = `${printBasis(bellBasis('symbols'), 'symbols')}\ndef main = measure[2, Bell] |001>`;
  const { values, series } = sweepOf(load(text), { axis: { basis: 'Bell', kets: [0, 1] } });
  expect(series.find(({ label }) => label === '|Φ+,1⟩')?.probabilities).toEqual(
    values.map((angle) => expect.closeTo(Math.cos(angle - Math.PI / 4) ** 2, 12)),
  );
});
