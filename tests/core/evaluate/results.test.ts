import { expect, test } from 'vitest';
import { outcomesOf } from '../../../core/evaluate/outcomes.ts';
import { blochVectors } from '../../../core/evaluate/view.ts';
import { load } from '../../../core/program.ts';
import { runReport } from '../../../core/reports/run.ts';

const Y = 'basis Y = { |R⟩ = (|0⟩ + i|1⟩)/√2, |L⟩ = (|0⟩ − i|1⟩)/√2 }\n';
const run = (term: string) => runReport(load(`${Y}def main = ${term}`));

test.each([
  ['|+⟩', '|+⟩'],
  ['⇑ |+⟩', '1/√2 |0⟩ + 1/√2 |1⟩'],
  ['|0⟩ ⊗ (0.6|0⟩ + 0.8i|1⟩)', '|0⟩ ⊗ (0.6|0⟩ + 0.8i|1⟩)'],
  ['⇑ˡ (|0⟩ ⊗ (0.6|0⟩ + 0.8i|1⟩))', '0.6|00⟩ + 0.8i|01⟩'],
  ['((|0⟩ + |1⟩)/√2) ⊗ (0.6|0⟩ − 0.8|1⟩)', '(1/√2 |0⟩ + 1/√2 |1⟩) ⊗ (0.6|0⟩ − 0.8|1⟩)'],
  ['0.1|0⟩ + 0.2|0⟩ − 0.3|0⟩ + |1⟩', '|1⟩'],
  ['|0⟩ + 1e-20|1⟩', '|0⟩ + 1e-20 |1⟩'],
  ['|00⟩ + 1e-20|11⟩', '|00⟩ + 1e-20 |11⟩'],
  ['|+⟩ ⊗ 0⃗', '0⃗'],
])('%s is shown as %s', (term, shown) => {
  expect(run(term).outcomes.map((outcome) => outcome.term)).toEqual([shown]);
});

test('a long product under one S is not multiplied out', () => {
  const half = '(1/√2 |0⟩ + 1/√2 |1⟩)';
  expect(run('⇑ |++++++++⟩').outcomes[0].term).toBe(`⇑ (${new Array(8).fill(half).join(' ⊗ ')})`);
});

test('amplitudes are listed up to 65,536 entries', () => {
  expect(Object.keys(run(`|${'+'.repeat(16)}⟩`).outcomes[0].amplitudes!)).toHaveLength(65_536);
  expect(run(`|${'+'.repeat(17)}⟩`).outcomes[0]).not.toHaveProperty('amplitudes');
});

test('tiny and huge amplitudes are measured by their ratio', () => {
  for (const size of ['1e-200', '1e200']) {
    const { outcomes } = run(`π¹ (3 * ${size} * |0⟩ + 4 * ${size} * |1⟩)`);
    expect(outcomes.map(({ probability }) => probability)).toEqual([0.36, 0.64]);
  }
});

test('an amplitude that overflows is an error', () => {
  expect(run('1e200 (1e200 |0⟩)').diagnostics).toMatchObject([{ code: 'scalar' }]);
  const grown = '(λx:B. x ? 1e200 |1⟩ · |0⟩)';
  expect(run(`${grown} (${grown} |+⟩)`).diagnostics).toMatchObject([{ code: 'scalar' }]);
});

test('warnings name their place and stop nothing', () => {
  const { outcomes, diagnostics } = runReport(load('(λx:B. π¹ x) (|0⟩ + |1⟩)'));
  expect(outcomes).toHaveLength(1);
  expect(diagnostics).toMatchObject([
    { severity: 'warning', code: 'superposed-measurement', column: 8 },
    { severity: 'warning', code: 'norm', message: expect.stringContaining('norm √2') },
  ]);
  expect(run('0.7071|0⟩ + 0.7071|1⟩').diagnostics[0].message).toContain('norm ≈0.99999,');
});

test('a hole stops a run, but not a look at how far the term gets', () => {
  const program = load('π¹ |+⟩ ? |0⟩ · □');
  expect(runReport(program).diagnostics).toMatchObject([{ code: 'hole', column: 16 }]);
  const { outcomes } = outcomesOf(program, 'main');
  expect(outcomes.map(({ value }) => value.kind)).toEqual(['state', 'stuck']);
});

test.each([
  [
    '|0,1,+,R⟩',
    [
      [0, 0, 1],
      [0, 0, -1],
      [1, 0, 0],
      [0, 1, 0],
    ],
  ],
  ['3|0⟩ + 4i|1⟩', [[0, 0.96, -0.28]]],
  ['3|R⟩ + 4i|L⟩', [[0.96, -0.28, 0]]],
  [
    '3|0+⟩ + 4|1−⟩',
    [
      [0, 0, -0.28],
      [-0.28, 0, 0],
    ],
  ],
])('the Bloch vectors of %s', (term, expected) => {
  const { value } = outcomesOf(load(`${Y}def main = ${term}`), 'main').outcomes[0];
  const found = value.kind === 'state' ? blochVectors(value.state) : [];
  expect(found.map(({ x, y, z }) => [x, y, z].map((part) => +part.toFixed(10)))).toEqual(expected);
});

test('a definition that cannot run is told its own errors, and not those of another', () => {
  const program = load('def other = nowhere\ndef used = missing\ndef main = used');
  expect(outcomesOf(program, 'main').diagnostics).toMatchObject([
    { message: expect.stringContaining('missing') },
  ]);
});
