import { expect, test } from 'vitest';
import { load } from '../../../core/program.ts';
import type { ReductionRule } from '../../../core/reduce/catalog.ts';
import { Runtime } from '../../../core/reduce/runtime.ts';
import { allRedexes } from '../../../core/reduce/step.ts';
import { printTerm } from '../../../core/syntax/printer.ts';

const PRELUDE = `
basis Y = { |R> = (|0> + i*|1>)/sqrt(2), |L> = (|0> - i*|1>)/sqrt(2) }
basis Bell = { |a> = (|00> + |11>)/√2, |b> = (|00> - |11>)/√2, |c> = (|01> + |10>)/√2, |d> = (|01> - |10>)/√2 }
def one = |1⟩
def H = λx:B. x ? |−⟩ · |+⟩
def Phase[θ] = λx:B. x ? exp(iθ)|1⟩ · |0⟩
def twice[U : B ⇒ S(B)] = λx:B. U (U x)
`;
const [ID, NOT] = ['(λx:B. x)', '(? |0⟩ · |1⟩)'];

/** For each rule, a redex and what it becomes. A measurement has a probability and a term for each branch. */
const STEPS: Record<ReductionRule, [string, string | [number, string][]]> = {
  def: ['one', '|1⟩'],
  template: ['twice[Phase[π/4]]', 'λx:B. Phase[π/4] (Phase[π/4] x)'],
  beta_n: ['(λx:S(B). x ⊗ |0⟩) (π¹ |+⟩)', 'π¹ |+⟩ ⊗ |0⟩'],
  beta_b: ['(λx:B. x ⊗ x) |1⟩', '|11⟩'],
  basis: [`${ID} |R⟩`, `${ID} (1/√2 |0⟩ + i/√2 |1⟩)`],
  if_1: ['|1⟩ ? |+⟩ · |−⟩', '|+⟩'],
  if_0: ['|0⟩ ? |+⟩ · |−⟩', '|−⟩'],
  'if_+': ['|+⟩ ?_X |0⟩ · |1⟩', '|0⟩'],
  'if_-': ['|−⟩ ?_X |0⟩ · |1⟩', '|1⟩'],
  if_up: ['|R⟩ ?_Y |0⟩ · |1⟩', '|0⟩'],
  if_down: ['|L⟩ ?_Y |0⟩ · |1⟩', '|1⟩'],
  if_wide: ['|c⟩ ?_Bell |0⟩ · |1⟩ · |+⟩ · |−⟩', '|+⟩'],
  'lin_r^+': [`${ID} (|0⟩ + |1⟩)`, `${ID} |0⟩ + ${ID} |1⟩`],
  'lin_r^alpha': [`${ID} (2|0⟩)`, `2 ${ID} |0⟩`],
  'lin_r^0': [`${ID} 0⃗`, '0⃗'],
  'lin_l^+': [`(${ID} + ${NOT}) |0⟩`, `${ID} |0⟩ + (|0⟩ ? |0⟩ · |1⟩)`],
  'lin_l^alpha': [`(2 ${ID}) |0⟩`, `2 ${ID} |0⟩`],
  'lin_l^0': ['(0⃗ : S(B ⇒ B)) |0⟩', '0⃗'],
  zero: ['0⃗ + |1⟩', '|1⟩'],
  one: ['1|+⟩', '|+⟩'],
  scalar_0: ['0|+⟩', '0⃗'],
  zero_arg: ['2 0⃗', '0⃗'],
  assoc: ['2 (3i|0⟩)', '6i|0⟩'],
  dist: ['2 (|0⟩ + |1⟩)', '2|0⟩ + 2|1⟩'],
  fact: ['2|0⟩ + |1⟩ + 3|0⟩', '5|0⟩ + |1⟩'],
  fact_1: ['2|0⟩ + |0⟩', '3|0⟩'],
  fact_2: ['|0⟩ + |0⟩', '2|0⟩'],
  head: ['hd (|0+⟩ ⊗ |1⟩)', '|0⟩'],
  tail: ['tl (|0+⟩ ⊗ |1⟩)', '|+1⟩'],
  'cast_l^+': ['⇑ˡ (|+⟩ ⊗ (|0⟩ + |1⟩))', '⇑ˡ |+0⟩ + ⇑ˡ |+1⟩'],
  'cast_r^+': ['⇑ʳ ((|0⟩ + |1⟩) ⊗ |+⟩)', '⇑ʳ |0+⟩ + ⇑ʳ |1+⟩'],
  'cast_l^alpha': ['⇑ˡ (|+⟩ ⊗ (2|0⟩))', '2 ⇑ˡ |+0⟩'],
  'cast_r^alpha': ['⇑ʳ ((2|0⟩) ⊗ |+⟩)', '2 ⇑ʳ |0+⟩'],
  'cast_l^0': ['⇑ˡ (|+⟩ ⊗ 0⃗)', '0⃗'],
  'cast_r^0': ['⇑ʳ (0⃗ ⊗ |+⟩)', '0⃗'],
  'cast^+': ['⇑ (|+⟩ + |0⟩)', '⇑ |+⟩ + ⇑ |0⟩'],
  'cast^alpha': ['⇑ (2|+⟩)', '2 ⇑ |+⟩'],
  neut_0: ['⇑ 0⃗', '0⃗'],
  neut_l: ['⇑ˡ |+0⟩', '|+0⟩'],
  neut_r: ['⇑ʳ |0+⟩', '|0+⟩'],
  cast_0: ['⇑ |0⟩', '|0⟩'],
  cast_1: ['⇑ |1⟩', '|1⟩'],
  'cast_+': ['⇑ |+⟩', '1/√2 |0⟩ + 1/√2 |1⟩'],
  'cast_-': ['⇑ |−⟩', '1/√2 |0⟩ − 1/√2 |1⟩'],
  cast_up: ['⇑ |R⟩', '1/√2 |0⟩ + i/√2 |1⟩'],
  cast_down: ['⇑ |L⟩', '1/√2 |0⟩ − i/√2 |1⟩'],
  cast_wide: ['⇑ˡ |d⟩', '1/√2 |01⟩ − 1/√2 |10⟩'],
  cast_all: ['⇑ |1−0⟩', '1/√2 |100⟩ − 1/√2 |110⟩'],
  proy: [
    'π¹ (3|00⟩ + 4i|11⟩)',
    [
      [0.36, '|00⟩'],
      [0.64, '|1⟩ ⊗ (i|1⟩)'],
    ],
  ],
  proy_X: [
    'π¹_X (3|+⟩ − 4|−⟩)',
    [
      [0.36, '|+⟩'],
      [0.64, '|−⟩'],
    ],
  ],
  proy_Bi: [
    'π¹_Y (|00⟩ + |11⟩)',
    [
      [0.5, '|R,L⟩'],
      [0.5, '|L,R⟩'],
    ],
  ],
  proy_wide: [
    'π²_Bell |01+⟩',
    [
      [0.5, '|c⟩ ⊗ (1/√2 |0⟩ + 1/√2 |1⟩)'],
      [0.5, '|d⟩ ⊗ (1/√2 |0⟩ + 1/√2 |1⟩)'],
    ],
  ],
  split: ['let (bit, q) = |1⟩ ⊗ (|0⟩ + |1⟩) in q ⊗ bit ⊗ bit', '(|0⟩ + |1⟩) ⊗ |11⟩'],
  step: ['|000⟩ ; H on 2', '(λx:B × B × B. (λy:B. hd x ⊗ y ⊗ tl tl x) (⇑ H (hd tl x))) (⇑ |000⟩)'],
  'proy^0': ['π¹ 0⃗', '↯'],
  'proy_X^0': ['π¹_X (|0⟩ + |1⟩ − √2 |+⟩)', '↯'],
  'proy_Bi^0': ['π¹_Y 0⃗', '↯'],
  'error_@': ['↯ |0⟩', '↯'],
  'error^@': [`${ID} ↯`, '↯'],
  'error_+': ['|0⟩ + ↯', '↯'],
  error_scal: ['2 ↯', '↯'],
  error_tensor: ['|0⟩ ⊗ ↯', '↯'],
  'error^tensor': ['↯ ⊗ |0⟩', '↯'],
  error_pi: ['π¹ ↯', '↯'],
  error_pi_X: ['π¹_X ↯', '↯'],
  error_pi_Bi: ['π¹_Y ↯', '↯'],
  error_cast_l: ['⇑ˡ ↯', '↯'],
  error_cast_r: ['⇑ʳ ↯', '↯'],
  error_cast: ['⇑ ↯', '↯'],
  error_hd: ['hd ↯', '↯'],
  error_tl: ['tl ↯', '↯'],
  error_step: ['(↯ : B) ; H on 1 ; measure', '↯'],
};

function redexesOf(term: string) {
  const program = load(`${PRELUDE}def main = ${term}`);
  expect(program.diagnostics).toEqual([]);
  const runtime = new Runtime(program);
  return [...allRedexes(runtime.body('main'), runtime)];
}

test.each(Object.entries(STEPS))('%s', (rule, [term, expected]) => {
  const [redex] = redexesOf(term).filter(({ path }) => path.length === 0);
  expect(redex.rule).toBe(rule);
  const branches = redex
    .fire()
    .map(({ probability, term }) => [+probability.toFixed(12), printTerm(term)]);
  expect(branches).toEqual(typeof expected === 'string' ? [[1, expected]] : expected);
});

test('nothing reduces under a λ, in a branch, or in an argument passed by name', () => {
  expect(redexesOf('λy:B. ⇑ |+⟩')).toEqual([]);
  expect(redexesOf('(? ⇑ |+⟩ · hd |00⟩)')).toEqual([]);
  expect(redexesOf('(λx:S(B). x) (⇑ |+⟩)').map(({ rule }) => rule)).toEqual(['beta_n']);
});

test('all redexes come children first, from the left', () => {
  const found = redexesOf('π¹ |+⟩ + π¹ |+⟩').map(({ rule, path }) => [rule, path]);
  expect(found).toEqual([
    ['proy', [0]],
    ['proy', [1]],
    ['fact_2', []],
  ]);
});

test('summands are equal up to bound names', () => {
  expect(redexesOf('(λx:B. x) + (λy:B. y)').map(({ rule }) => rule)).toEqual(['fact_2']);
  expect(redexesOf('(λx:B. x) + (λx:B. |0⟩)')).toEqual([]);
});
