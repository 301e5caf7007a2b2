import { expect, test } from 'vitest';
import { sampling } from '../../../core/chance.ts';
import { resultKey } from '../../../core/evaluate/identity.ts';
import { evaluate, outcomesOf, resultOf } from '../../../core/evaluate/outcomes.ts';
import { Meter } from '../../../core/limits.ts';
import { load, type Program } from '../../../core/program.ts';
import { reduceFully } from '../../../core/reduce/distribution.ts';
import { Runtime } from '../../../core/reduce/runtime.ts';
import { runReport } from '../../../core/reports/run.ts';
import { FORMS } from '../generate/documents.ts';
import { forPrograms, STEPS } from '../generate/property.ts';
import { registerPrograms } from '../generate/registers.ts';
import { byRules, expectSameOutcomes, plainForm, plainOutcomes, sameResult } from '../vectors.ts';

function expectAgreement(program: Program, steps = STEPS) {
  const slow = new Runtime(program, new Meter({ steps }));
  const reduced = reduceFully(slow.body('main'), slow);
  const expected = reduced.normalForms.map((form) => plainForm(form, slow));
  const fast = new Runtime(program);
  const { outcomes, superposedMeasurements } = evaluate(fast.body('main'), fast);
  const found = plainOutcomes(outcomes, program);
  expectSameOutcomes(found, expected);
  expect(superposedMeasurements).toEqual(reduced.superposedMeasurements);
  expect(
    found.filter((one, at) => found.slice(0, at).some((other) => sameResult(one, other))),
  ).toEqual([]);
}

test('it gives the distribution of the rules, each vector once, with the same warnings', () => {
  forPrograms({ knownLimit: true }, 800, expectAgreement);
});

test('it does so with parameters, templates, patterns, steps and wide bases', () => {
  forPrograms({ knownLimit: true, forms: FORMS, depth: 3 }, 300, expectAgreement);
});

test('it does so on wide registers, with wide conditionals and sums', () => {
  forPrograms(registerPrograms, 100, (program) => expectAgreement(program, 40_000));
});

test.each([
  ['a sum that holds a variable passed by name', '(λs:S(B). |1⟩ + s) (0.6|0⟩ + 0.8|1⟩)'],
  ['the same, given 0⃗', '(λs:S(B). |1⟩ + s) 0⃗'],
  ['the same, reached through a conditional', '(|+⟩ ? (λs:S(B). |1⟩ + s) · (λs:S(B). s)) (⇑ |−⟩)'],
  [
    'a sum of functions, which repeats a measurement',
    '((λx:B. x) + (λx:B. x ? |0⟩ · |1⟩)) (π¹ |+⟩)',
  ],
  ['equal functions, which do not', '((λx:B. x) + (λy:B. y)) (π¹ |+⟩)'],
  ['a zero function, which drops an error', '(0 (λx:B. x)) (π¹ 0⃗)'],
  ['summands that would cancel if they were not measured', '(λx:X. π¹ x) (⇑ |+⟩)'],
  ['dropping a ket that has a phase', 'tl ((π¹ |+⟩ ? |0⟩ · |z⟩) ⊗ |0⟩)'],
])('it agrees on %s', (_, term) => {
  const program = load(`basis Z = { |y⟩ = |0⟩, |z⟩ = −|1⟩ }\ndef main = ${term}`);
  expect(program.diagnostics).toEqual([]);
  expectAgreement(program);
});

test('each outcome is shown as a term that means it', () => {
  forPrograms({ depth: 3, width: 4 }, 300, (program) => {
    for (const outcome of runReport(program, { budgets: { steps: STEPS } }).outcomes.slice(0, 2)) {
      const shown = load(`${program.text}def shown = ${outcome.term}`);
      expectSameOutcomes(byRules(shown, 'shown'), [{ ...outcome, probability: 1 }]);
    }
  });
});

test('a normal form has the key of its outcome', () => {
  forPrograms({ depth: 3 }, 300, (program) => {
    const runtime = new Runtime(program, new Meter({ steps: STEPS }));
    const forms = reduceFully(runtime.body('main'), runtime).normalForms;
    const keys = outcomesOf(program, 'main').outcomes.map(({ value }) => resultKey(value));
    expect(new Set(forms.map(({ value }) => resultKey(resultOf(value, runtime))))).toEqual(
      new Set(keys),
    );
  });
});

test('shots fall as the exact distribution says', () => {
  const shots = 2000;
  forPrograms({ depth: 3 }, 300, (program) => {
    const exact = outcomesOf(program, 'main').outcomes;
    const drawn = outcomesOf(program, 'main', { chance: sampling(shots, 5) }).outcomes;
    const counts = new Map(drawn.map(({ value, weight }) => [resultKey(value), weight]));
    let total = 0;
    for (const { value, weight: p } of exact) {
      const count = counts.get(resultKey(value)) ?? 0;
      total += count;
      expect(Math.abs(count - shots * p)).toBeLessThan(
        3 + 5 * Math.sqrt(shots * p * Math.abs(1 - p)),
      );
    }
    expect(total).toBe(shots);
  });
});
