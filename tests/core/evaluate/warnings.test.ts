import { describe, expect, test } from 'vitest';
import { check, run, sample, trace } from '../../../core/index.ts';
import { withLibrary } from './support.ts';

const PRELUDE = `def pair = (|00⟩ + |11⟩)/√2
def first = λx:B × B. hd x
def AND = λa:B. λb:B. a ? b · |0⟩
def Scale[a] = λx:B. x ? a|1⟩ · |0⟩`;
const document = (main: string) => withLibrary(`def main = ${main}\n${PRELUDE}`);
const warnings = (main: string, code: string) => {
  const { diagnostics } = run(document(main));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return diagnostics.filter((found) => found.code === code);
};
const ket = (label: string, width: number) => `|${label.repeat(width)}⟩`;

describe('isometry', () => {
  test('dropping half of a pair names the function, its place and two kets', () => {
    expect(warnings('π¹_X (first pair)', 'isometry')).toMatchObject([
      {
        severity: 'warning',
        line: 2,
        column: 18,
        endColumn: 28,
        message: expect.stringMatching(/^first is applied.* \|00⟩ and \|01⟩ have overlap 1, not 0/),
      },
    ]);
  });

  test.each([
    ['a norm that changes', 'Scale[2] |+⟩', 'Scale[2] is', '|1⟩ has norm 2'],
    ['a conditional', '|+⟩ ? |0⟩ · |+⟩', 'This conditional', '|0⟩ and |1⟩ have overlap'],
    ['a function in place', '(λx:X. |0⟩) |0⟩', 'λx:X. |0⟩ is', '|+⟩ and |−⟩'],
    ['a function of a wide basis', '(λx:Bell. |0⟩) |00⟩', 'λx:Bell.', '|Φ+⟩ and |Φ−⟩'],
    ['the second argument', 'AND |0⟩ |+⟩', 'AND |0⟩ is', '|0⟩ and |1⟩'],
    ['a call inside a call on one ket', '(λb:B. first (H b ⊗ H b)) |0⟩', 'first is', '|00⟩'],
    ['the same with a phase', '(λb:B. first (H b ⊗ H b)) (Z |1⟩)', 'first is', '|00⟩'],
    ['the outer of two', '(λb:B. first (H b ⊗ H b)) |+⟩', 'λb:B.', '|0⟩ has norm'],
    ['a call in an argument', 'H (first pair)', 'first is', '|00⟩'],
    ['a call after a measurement', 'let (b, q) = π¹ |0++⟩ in first q', 'first is', '|00⟩'],
    ['a state that it captures', 'let q = |0⟩ + 0|1⟩ in |+⟩ ? q · Z q', 'This conditional', '|0⟩'],
    ['an opened pattern', 'let (a, b) = pair in a', 'This pattern', '|00⟩ and |01⟩'],
    ['an aimed gate', '|0+⟩ ; Scale[3] on 2', 'Scale[3] is', '|1⟩ has norm 3'],
    ['a step on the whole state', 'pair ; NOT on 1 ; first', 'first is', '|00⟩'],
    ['ten qubits', `(λx:B^10. tl x) ${ket('+', 10)}`, 'λx:B^10.', ket('0', 10)],
  ])('it is given for %s', (_, main, name, kets) => {
    const found = warnings(main, 'isometry').map(({ message }) => message.replace('¹⁰', '^10'));
    expect(found).toEqual([expect.stringContaining(kets)]);
    expect(found[0].slice(0, name.length)).toBe(name);
  });

  test.each([
    ['one base term', 'first |01⟩'],
    ['one base term that only the run shows', 'first (⇑ (HS (HS |0⟩) ⊗ |1⟩))'],
    ['measured qubits', 'first (π² pair)'],
    ['an isometry', '(λx:B. x ⊗ x) |+⟩'],
    ['what happens inside an isometry', '(λb:B. (first (H b ⊗ |+⟩)) / √2) |+⟩'],
    ['a function that gives a function', 'AND |+⟩ |+⟩'],
    ['a function that measures', '(λx:B × B. π¹ (hd x)) pair'],
    ['eleven qubits', `(λx:B^11. tl x) ${ket('+', 11)}`],
    ['a gate whose own qubit is one ket', '|1+⟩ ; Scale[3] on 1'],
    ['a gate whose control fails', '|0+⟩ ; Scale[3] on 2 if 1'],
    ['keep', 'pair ; keep 1'],
  ])('it is not given for %s', (_, main) => {
    expect(warnings(main, 'isometry')).toEqual([]);
  });
});

describe('the advice on a measurement inside a superposition', () => {
  const advice = (main: string) => warnings(main, 'superposed-measurement').map((w) => w.message);

  test('it is to run it first where a parameter of a type S(…) carried it in', () => {
    const [message] = advice('(λq:S(B). (λc:B. c ⊗ q) |+⟩) (π¹ |+⟩)');
    expect(message).toContain('let r =');
    expect(message).not.toContain('S(');
    expect(advice('let q = π¹ |+⟩ in (λc:B. c ⊗ q) |+⟩')).toEqual([]);
  });

  test('it is a type S(…) where what is measured came in by base', () => {
    expect(advice('(λx:B. π¹ x) |+⟩')).toEqual([expect.stringContaining('give x a type S(…)')]);
    expect(advice('(λx:S(B). π¹ x) |+⟩')).toEqual([]);
  });

  test('a step that measures gets it too', () => {
    expect(warnings('(λx:B. x ⊗ |+⟩ ; reset on 2) |+⟩', 'superposed-measurement')).toMatchObject([
      { column: 29, endColumn: 39 },
    ]);
  });
});

test('a run, a sample and a trace give the same warnings, and a check those on the text', () => {
  const text = document('4/5i * ((λx:B. π¹ x) |+⟩ ⊗ first pair)');
  const { diagnostics, outcomes } = run(text);
  expect(outcomes).toHaveLength(1);
  expect(diagnostics.map(({ code }) => code)).toEqual([
    'ambiguous',
    'superposed-measurement',
    'isometry',
    'norm',
  ]);
  expect(sample(text, { shots: 3, seed: 1 }).diagnostics).toEqual(diagnostics);
  expect(trace(text).diagnostics).toEqual(diagnostics);
  expect(check(text).diagnostics).toEqual(diagnostics.slice(0, 1));
});
