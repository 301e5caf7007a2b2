import { describe, expect, test } from 'vitest';
import { outcomesOf } from '../../../core/evaluate/outcomes.ts';
import { amplitudesIn, blochVectors } from '../../../core/evaluate/view.ts';
import { Meter } from '../../../core/limits.ts';
import { load } from '../../../core/program.ts';
import { runReport, sampleReport } from '../../../core/reports/run.ts';

const ket = (label: string, width: number) => `|${label.repeat(width)}⟩`;
const places = (width: number) => Array.from({ length: width }, (_, at) => at);

/** Each qubit flips the next, by one definition for each width. */
function ladder(width: number): string {
  const rungs = places(width - 1).map((at) => {
    const next = at === 0 ? 'tl x' : 'hd tl x';
    const flipped = `(hd x ? NOT (${next}) · ${next})`;
    return `def L${at + 2} = λx:B^${at + 2}. hd x ⊗ ${at === 0 ? flipped : `L${at + 1} (${flipped} ⊗ tl tl x)`}`;
  });
  return `def NOT = λx:B. x ? |0⟩ · |1⟩\n${rungs.join('\n')}\n`;
}

const ghz = (width: number) =>
  `${ladder(width)}def ghz = L${width} (|+⟩ ⊗ ${ket('0', width - 1)})\n`;

/** Far too few amplitudes for any state that is stored whole. */
const SMALL = { budgets: { amplitudes: 256 } };

function stateOf(text: string) {
  const program = load(text);
  const { value } = outcomesOf(program, 'main', SMALL).outcomes[0];
  if (value.kind !== 'state') throw new Error(value.kind);
  return { state: value.state, table: program.bases.table };
}

describe('wide states stay small', () => {
  test('200 copies of |+⟩ are one ket each', () => {
    const copies = `(λx:X. ${new Array(200).fill('x').join(' ⊗ ')}) |+⟩`;
    expect(runReport(load(copies), SMALL).outcomes).toEqual([
      { probability: 1, kind: 'state', term: ket('+', 200) },
    ]);
  });

  test('a GHZ state on 200 qubits has two amplitudes', () => {
    const [{ amplitudes }] = runReport(load(`${ghz(200)}def main = ghz`), SMALL).outcomes;
    expect(amplitudes).toEqual({
      ['0'.repeat(200)]: [expect.closeTo(Math.SQRT1_2, 12), 0],
      ['1'.repeat(200)]: [expect.closeTo(Math.SQRT1_2, 12), 0],
    });
  });

  test('measuring one of its qubits in X leaves the rest entangled', () => {
    const { outcomes } = runReport(load(`${ghz(200)}def main = π¹_X ghz`), SMALL);
    expect(outcomes.map(({ probability, term }) => [probability, term])).toEqual([
      [0.5, `|+⟩ ⊗ (1/√2 ${ket('0', 199)} + 1/√2 ${ket('1', 199)})`],
      [0.5, `|−⟩ ⊗ (1/√2 ${ket('0', 199)} − 1/√2 ${ket('1', 199)})`],
    ]);
  });

  test('gates that entangle nothing leave the qubits apart', () => {
    const { state, table } = stateOf(`${ladder(300)}def main = L300 ${ket('+', 300)}`);
    const inX = amplitudesIn(state, table.basis('X'), new Meter());
    expect(inX.page(0, 2).map(({ digits }) => digits)).toEqual(['0'.repeat(300)]);
    expect(blochVectors(state)[299]).toEqual({ x: expect.closeTo(1, 12), y: 0, z: 0 });
  });

  test('a page of 2⁵⁰ amplitudes is read without the others', () => {
    const { state, table } = stateOf(ket('-', 50));
    const listing = amplitudesIn(state, table.computational, new Meter(SMALL.budgets));
    expect(listing.count).toBe(2 ** 50);
    const [entry] = listing.page(2 ** 49 + 3, 1);
    expect(entry.digits).toBe(`1${'0'.repeat(47)}11`);
    expect(entry.amplitude.re * 2 ** 25).toBeCloseTo(-1, 10);
  });
});

test('equal outcomes merge as they come', () => {
  const rounds = places(100).reduce((term) => `π¹ π¹_X ${term}`, '|0⟩');
  const { outcomes } = runReport(load(rounds), { budgets: { outcomes: 4 } });
  expect(outcomes.map(({ probability }) => probability)).toEqual([0.5, 0.5]);
});

test('a sample of forty measured qubits needs no distribution', () => {
  const program = load(`π⁴⁰ ${ket('+', 40)}`);
  const { outcomes } = sampleReport(program, { shots: 100, seed: 3 });
  expect(outcomes.map(({ count }) => count)).toEqual(new Array(100).fill(1));
  expect(sampleReport(program, { shots: 100, seed: 3 }).outcomes).toEqual(outcomes);
  expect(sampleReport(program, { shots: 100, seed: 4 }).outcomes).not.toEqual(outcomes);
});

test('131,072 outcomes come in the order of their kets', () => {
  const { outcomes } = outcomesOf(load(`π¹⁷ ${ket('+', 17)}`), 'main');
  expect(outcomes).toHaveLength(2 ** 17);
  expect(outcomes[5]).toMatchObject({ value: { state: { digits: '00000000000000101' } } });
  expect(outcomes[5].weight * 2 ** 17).toBeCloseTo(1, 10);
});

test('a function that would be too long to trace still runs on base terms', () => {
  const width = 40;
  const parity = places(width - 1).map(
    (at) => `def P${at + 2} = λx:B^${at + 2}. hd x ? NOT (P${at + 1} (tl x)) · P${at + 1} (tl x)`,
  );
  const text = `def NOT = λx:B. x ? |0⟩ · |1⟩\ndef P1 = λx:B. x\n${parity.join('\n')}
    def main = P${width} (0.6${ket('1', width)} + 0.8|0${'1'.repeat(width - 1)}⟩)`;
  const { outcomes } = runReport(load(text), { budgets: { steps: 20_000 } });
  expect(outcomes[0].term).toBe('0.6|0⟩ + 0.8|1⟩');
});

test('a scalar kept outside 3,000 gates does not underflow', () => {
  const doublings = places(10).map((at) => `def G${at + 1} = λx:B. G${at} (G${at} x)`);
  const text = `def G0 = λx:B. 0.5 (x ? |0⟩ + |1⟩ · |0⟩ + |1⟩)\n${doublings.join('\n')}
    def main = G10 (G10 (G10 |+⟩))`;
  expect(runReport(load(text)).outcomes[0].term).toBe('1/√2 |0⟩ + 1/√2 |1⟩');
});
