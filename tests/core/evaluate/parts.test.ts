import { describe, expect, test } from 'vitest';
import { gateMatrix } from '../../../core/evaluate/parts.ts';
import { stateAt } from '../../../core/inspect/state-at.ts';
import { load } from '../../../core/program.ts';
import { Runtime } from '../../../core/reduce/runtime.ts';
import type { Chain, GateStep } from '../../../core/syntax/ast.ts';
import { walk } from '../../../core/syntax/walk.ts';
import { withLibrary } from './support.ts';

function chainIn(text: string, term = 'main') {
  const program = load(withLibrary(text));
  expect(program.diagnostics).toEqual([]);
  const body = program.definitions.get(term)!.definition.body;
  return { program, chain: walk(body).find(({ kind }) => kind === 'chain') as Chain };
}

function after(steps: number, text: string, term = 'main') {
  const { program, chain } = chainIn(text, term);
  return stateAt(program, { term, chain: chain.id, steps });
}

const near = (...parts: number[]) => parts.map((part) => expect.closeTo(part, 12));
const real = (re: number) => ({ re: expect.closeTo(re, 12), im: 0 });

describe('the state after some steps', () => {
  const bell = 'def main = π¹ (|00⟩ ; H on 1 ; CNOT on 1 2 ; measure on 2)';

  test('before the first step it is the input', () => {
    expect(after(0, bell)).toMatchObject({
      value: {
        outcomes: [{ probability: 1, term: '|00⟩' }],
        qubits: [near(0, 0, 1), near(0, 0, 1)],
      },
    });
  });

  test('it has amplitudes and a Bloch vector for each qubit', () => {
    const amplitudes = ['|00⟩', '|10⟩'].map((ket) => ({ ket, value: real(Math.SQRT1_2) }));
    expect(after(1, bell)).toMatchObject({
      value: {
        outcomes: [{ amplitudes, amplitudeCount: 2 }],
        qubits: [near(1, 0, 0), near(0, 0, 1)],
      },
    });
  });

  test('after a measurement the vectors are those of the mixture', () => {
    const text = 'def main = (0.6|0⟩ + 0.8|1⟩) ⊗ |0⟩ ; measure on 1 ; H on 2';
    expect(after(1, text)).toMatchObject({
      value: {
        outcomeCount: 2,
        outcomes: [{ term: '|10⟩' }, { term: '|00⟩' }],
        qubits: [near(0, 0, 0.36 - 0.64), near(0, 0, 1)],
      },
    });
  });

  test('of 2⁴⁰ amplitudes it gives the largest', () => {
    const turns = Array.from({ length: 40 }, (_, at) => `; Ry[${at < 3 ? 1.5 : 3}] on ${at + 1}`);
    const found = after(40, `def main = |${'0'.repeat(40)}⟩ ${turns.join(' ')}`);
    const [{ amplitudes, amplitudeCount }] = 'value' in found ? found.value.outcomes : [];
    expect(amplitudeCount).toBe(2 ** 40);
    expect(amplitudes.map(({ ket }) => ket)).toEqual(
      [0, 1, 2, 3, 4, 5, 6, 7].map((n) => `|${n.toString(2).padStart(3, '0')}${'1'.repeat(37)}⟩`),
    );
  });

  test('it is known up to the first step that needs a value from outside', () => {
    const text = 'def turned[θ] = |0⟩ ; H on 1 ; Rz[θ] on 1';
    expect(after(1, text, 'turned')).toHaveProperty('value');
    expect(after(2, text, 'turned')).toEqual({ refusal: expect.stringContaining('depends on θ') });
    expect(after(0, 'def main = λq:S(B). q ; H on 1')).toEqual({
      refusal: expect.stringContaining('depends on q'),
    });
  });
});

describe('the matrix of an aimed function', () => {
  const matrixOf = (step: string, definitions = '') => {
    const { program, chain } = chainIn(`${definitions}\ndef main = |000⟩ ; ${step}`);
    const { fn, on } = chain.steps[0] as GateStep;
    return gateMatrix(fn, on.length, new Runtime(program));
  };
  const rows = (...cells: number[][]) => cells.map((row) => row.map(real));

  test('its first qubit is the highest bit', () => {
    expect(matrixOf('CNOT on 3 1')).toEqual({
      rows: rows([1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]),
    });
    expect(matrixOf('f on 1 2', 'def f = λx:B². x ; NOT on 1 if 2')?.rows).toEqual(
      rows([1, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 1, 0, 0]),
    );
  });

  test("a template's use has that of its arguments", () => {
    const [c, s] = [Math.cos(0.5), Math.sin(0.5)];
    expect(matrixOf('Ry[1] on 1')?.rows).toEqual(rows([c, -s], [s, c]));
  });

  test('it says why it is not unitary, and a function that can fail has none', () => {
    expect(matrixOf('(λx:B. |0⟩) on 1')?.defect).toContain('|0⟩ and |1⟩ have overlap 1');
    expect(matrixOf('(λx:B. x ? ↯ · x) on 1')).toBeUndefined();
  });
});
