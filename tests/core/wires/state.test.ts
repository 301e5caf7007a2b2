import { expect, it } from 'vitest';
import { stateAt } from '../../../core/inspect/state-at.ts';
import { load } from '../../../core/program.ts';
import { circuitTerm } from '../../../core/wires/subject.ts';

const NOT = '\ndef NOT = λx:B. x ? |0⟩ · |1⟩';

function at(main: string, steps: number) {
  const program = load(`def main = ${main}${NOT}`);
  const answer = stateAt(program, {
    chain: circuitTerm(program.document.definitions[0]).id,
    steps,
  });
  if ('refusal' in answer) return answer.refusal;
  return answer.value.outcomes.map(({ term, probability }) => [
    term,
    Number(probability.toFixed(9)),
  ]);
}

it('shows the state of a chain under a let, for each value of its name', () => {
  const main = 'let coin = π¹ (0.6|0⟩ + 0.8|1⟩) in coin ⊗ |0⟩ ; NOT on 2 if 1 ; reset on 1';
  expect(at(main, 0)).toEqual([
    ['|10⟩', 0.64],
    ['|00⟩', 0.36],
  ]);
  expect(at(main, 1)).toEqual([
    ['|11⟩', 0.64],
    ['|00⟩', 0.36],
  ]);
});

it('keeps the superposition that a let has opened', () => {
  const main = 'let (a, b) = 0.6|01⟩ + 0.8|10⟩ in b ⊗ a ; NOT on 1';
  expect(at(main, 0)).toEqual([['0.8|01⟩ + 0.6|10⟩', 1]]);
  expect(at(main, 1)).toEqual([['0.6|00⟩ + 0.8|11⟩', 1]]);
});

it('has no state under a λ', () => {
  expect(at('λq:B. q ; NOT on 1', 1)).toContain('depends on q');
});
