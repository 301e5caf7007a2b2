import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../core/chance.ts';
import { runPass, type Pass } from '../../../core/evaluate/amplitudes/kernels.ts';
import { vectorKernels } from '../../../core/evaluate/simd/kernels.ts';
import { runPasses } from '../../../core/evaluate/simd/passes.ts';
import { run, sample } from '../../../core/index.ts';
import { Meter, type Budgets } from '../../../core/limits.ts';
import { load } from '../../../core/program.ts';
import { circuits } from '../generate/circuits.ts';
import { byRules, expectSameOutcomes } from '../vectors.ts';
import { withLibrary } from './support.ts';

const ket = (label: string, width: number) => `|${label.repeat(width)}⟩`;
const each = (count: number, step: (qubit: number) => string) =>
  Array.from({ length: count }, (_, at) => `; ${step(at + 1)}`).join(' ');
/** No amplitude is zero, and every qubit is entangled. */
const entangled = (width: number) =>
  `${ket('0', width)} ${each(width, (q) => `Ry[${0.7 + q / 20}] on ${q}`)} ${each(width - 1, (q) => `CNOT on ${q} ${q + 1}`)}`;

function outcomes(text: string, budgets?: Partial<Budgets>) {
  const report = run(withLibrary(text), { budgets });
  expect(report.diagnostics).toEqual([]);
  return report.outcomes;
}

const shown = (text: string, budgets?: Partial<Budgets>) =>
  outcomes(text, budgets).map(({ probability, term }) => [probability, term]);

function expectRules(text: string) {
  const document = withLibrary(text);
  expectSameOutcomes(run(document).outcomes, byRules(load(document)));
}

test('random chains agree with a plain state vector', () => {
  const agrees = fc.property(circuits, ({ text, outcomes }) =>
    expectSameOutcomes(run(text).outcomes, outcomes),
  );
  fc.assert(agrees, { seed: 14, numRuns: 100 });
});

describe('a chain is a loop over gates that touch only their own qubits', () => {
  test('100,000 steps', () => {
    const rounds = '; H on 1 ; CNOT on 1 2 ; CNOT on 1 2 ; H on 1 '.repeat(25_000);
    const [{ amplitudes }] = outcomes(`def main = |01⟩ ${rounds}`);
    expect(amplitudes).toEqual({ '01': [expect.closeTo(1, 9), 0] });
  });

  test('a pair among 4,000 superposed qubits needs four amplitudes', () => {
    const text = `def main = ${ket('+', 4000)} ; CZ on 7 3001 ; H on 3001 ; keep 7 3001 ; measure`;
    expect(shown(text, { amplitudes: 4, steps: 1000 })).toEqual([
      [0.5, '|00⟩'],
      [0.5, '|11⟩'],
    ]);
  });

  test('a qubit that is used and given back is not kept entangled', () => {
    const borrowed = each(40, (q) => `CNOT on 1 ${q + 2} ; CZ on ${q + 2} 2 ; CNOT on 1 ${q + 2}`);
    const [{ term }] = outcomes(`def main = |++${'0'.repeat(40)}⟩ ${borrowed} ; H on 1 ; H on 2`, {
      amplitudes: 8,
    });
    expect(term).toBe(ket('0', 42));
  });

  test('two of many entangled qubits are read without a branch for the others', () => {
    const [first, second] = [0.75, 0.8].map((angle) => Math.sin(angle / 2) ** 2);
    const found = outcomes(`def main = ${entangled(14)} ; keep 2 1 ; measure`, { outcomes: 4 });
    expect(found.find(({ term }) => term === '|01⟩')?.probability).toBeCloseTo(first * second, 12);
  });

  test('a sample of sixty measurements with feed-forward needs no distribution', () => {
    const rounds = each(60, (q) => `H on ${q} ; measure on ${q} ; NOT on 61 if ${q}`);
    const drawn = sample(withLibrary(`def main = ${ket('0', 61)} ${rounds}`), {
      shots: 20,
      seed: 1,
    });
    expect(drawn.outcomes).toHaveLength(20);
    for (const { term } of drawn.outcomes) expect(term.replace(/[^1]/g, '').length % 2).toBe(0);
  });
});

describe('each way to run a gate agrees with the rules', () => {
  const start = '(0.6|0⟩ + 0.8i|1⟩) ⊗ |+⟩ ⊗ |Ψ-⟩ ⊗ |−⟩ ⊗ |1⟩';
  const uses = (name: string, on = '2') => each(6, (n) => `${name}[${n / 7}] on ${on} ; H on 2`);

  test.each([
    ['a circuit for five qubits', 'def f = λ(a, b, r):B^5. r ⊗ H b ⊗ a', '; f on 5 1 2 6 3'],
    [
      'the same under a control',
      'def f = λ(a, b, r):B^5. r ⊗ H b ⊗ a',
      '; f on 5 1 2 6 3 if 4 = |−⟩',
    ],
    [
      'steps inside a gate',
      'def f = λx:B². x ; H on 2 if 1 = |+⟩ ; SWAP on 1 2',
      '; f on 3 1 if 2',
    ],
    ['a swap of two factors', '', '; CNOT on 1 2 ; SWAP on 2 3 ; H on 3 ; SWAP on 6 1'],
    [
      'a full matrix',
      'def f = λx:B². H (hd x) ⊗ Ry[1] (tl x)',
      '; CZ on 1 2 ; f on 4 2 if 1 = |0⟩',
    ],
    ['a cycle of kets', 'def f = λ(a, b):B². (b ? NOT a · a) ⊗ NOT b', '; CZ on 1 2 ; f on 1 2'],
    ['a phase on a known ket', '', '; T on 6 if 1 and 3 = |0⟩'],
    ['many uses of a template', 'def f[a] = λx:B. x ? −|1⟩/exp(i a) · a|+⟩ + |0⟩', uses('f')],
    [
      'a template whose scalars multiply',
      'def f[a] = λx:B. x ? a (cos(a)|1⟩ + |0⟩) · |0⟩',
      uses('f'),
    ],
    ['a template of two qubits', 'def f[a] = λx:B². hd x ? exp(i a) x · x', uses('f', '2 3')],
    ['a gate that may fail', 'def f = λx:B. x ? x · ↯', '; H on 1 ; f on 6 ; H on 2'],
    ['a gate that is not linear', 'def f = λq:S(B). q + |0⟩', '; f on 1 if 3'],
  ])('%s', (_, definitions, steps) => expectRules(`${definitions}\ndef main = ${start} ${steps}`));
});

test.each([
  ['a (1e-20 x)', '1e20'],
  ['a (1e-20 (a x))', '1e10'],
])('a much used template keeps the tiny part %s', (part, large) => {
  const steps = `${each(5, () => 'f[0] on 1')} ; f[${large}] on 1`;
  const [{ amplitudes }] = run(`def f[a] = λx:B. x + ${part} def main = |0⟩ ${steps}`).outcomes;
  expect(amplitudes).toEqual({ 0: [expect.closeTo(2, 12), 0] });
});

describe('what a state alone does not say comes from the rules', () => {
  test.each([
    ['which part holds a scalar', 'let (p, q) = (2|0⟩) ⊗ (3|1⟩) in π¹ p ⊗ q'],
    ['the bit beside 0⃗', 'let (b, q) = π¹ |+⟩ ⊗ 0⃗ in b ? π¹ q · q'],
    ['the summands of a value', 'let q = |+⟩ + |0⟩ in (λx:X. π¹ x) q'],
    ['the same for a step', '|+⟩ + |0⟩ ; (λx:X. π¹ x)'],
    ['a multiple of a pair', '(λ(m, q):B × S(B). π¹ q) (2|01⟩)'],
    ['a name in a sum', 'let (b, q) = π¹ |Φ+⟩ in q + |0⟩'],
  ])('%s', (_, main) => expectRules(`def main = ${main}`));
});

test('a measurement in a wide basis names its result by its ket', () => {
  expect(shown('def main = π²_Bell |01⟩')).toEqual([
    [0.5, '|Ψ+⟩'],
    [0.5, '|Ψ−⟩'],
  ]);
  expect(shown('def main = |0⟩ ⊗ |Ψ-⟩ ; NOT on 1 ; measure Bell on 2 3')).toEqual([[1, '|1,Ψ−⟩']]);
  const later =
    'def main = |0⟩ ⊗ |Ψ-⟩ ⊗ |0⟩ ; measure Bell on 2 3 ; NOT on 1 ; measure on 1 ; keep 2 3 1';
  expect(shown(later)).toEqual([[1, '|Ψ−,1⟩']]);
});

describe('the vector kernels', () => {
  test('they agree with the plain loops, on a vector wider than their buffer', () => {
    expect(vectorKernels()).not.toBeNull();
    const [width, random] = [16, seededRandom(17)];
    const bit = () => 2 << Math.floor(random() * width);
    const passes = Array.from({ length: 60 }, (_, at): Pass => {
      const [target, control] = [bit(), bit()];
      const [mask, low] = [target | control, random() < 0.5 ? control & ~target : 0];
      const [c, s] = [Math.cos(at), Math.sin(at)];
      const cells = [
        [c, s],
        [0, 0, 1, 0, 1, 0, 0, 0],
        [c, 0, -s, 0, s, 0, c, 0],
        [c, 0, 0, s, 0, s, c, 0],
      ][at % 4];
      return {
        mask,
        low,
        high: at % 4 === 0 ? low : low | target,
        cells: Float64Array.from(cells),
      };
    });
    const expected = Float64Array.from({ length: 2 << width }, random);
    const found = expected.slice();
    for (const pass of passes) runPass(expected, pass);
    runPasses(found, passes, new Meter());
    expect(found.findIndex((part, at) => !(Math.abs(part - expected[at]) < 1e-13))).toBe(-1);
  });

  test('what cancels in them is exactly zero, and what is only small stays', () => {
    const undone = `${each(7, (q) => `CNOT on ${8 - q} ${9 - q}`)} ${each(8, (q) => `Ry[${-0.7 - q / 20}] on ${q}`)}`;
    const text = `def main = ${entangled(8)} ; Ry[1] on 2 if 5 ; Ry[-1] on 2 if 5 ${undone}`;
    expect(shown(`${text} ; measure`)).toEqual([[1, ket('0', 8)]]);
    const tiny = outcomes(
      `def main = |+++++0⟩ ${each(4, (q) => `CZ on ${q} ${q + 1}`)} ; Ry[2e-20] on 6 if 1 ; CZ on 6 2`,
    );
    expect(tiny[0].amplitudes?.['100001'][0]).toBeCloseTo(1e-20 / Math.sqrt(32), 30);
  });
});
