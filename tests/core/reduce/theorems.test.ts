import { expect, test } from 'vitest';
import { seededRandom } from '../../../core/chance.ts';
import { Meter } from '../../../core/limits.ts';
import { load, typeOf, type Program } from '../../../core/program.ts';
import { REDUCTION_RULES } from '../../../core/reduce/catalog.ts';
import { reduceFully } from '../../../core/reduce/distribution.ts';
import { Runtime } from '../../../core/reduce/runtime.ts';
import { allRedexes, nextRedex, type Redex } from '../../../core/reduce/step.ts';
import { isValue, ketsOf } from '../../../core/reduce/values.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import { printTerm } from '../../../core/syntax/printer.ts';
import { isSubtype } from '../../../core/types/subtype.ts';
import { FORMS, type Shape } from '../generate/documents.ts';
import { forPrograms, STEPS } from '../generate/property.ts';
import { byRules, expectSameOutcomes, plainForm } from '../vectors.ts';

/** Half of the programs are in the paper's calculus, and half have every added form. */
function forAll(shape: Shape, numRuns: number, property: (program: Program) => void) {
  for (const forms of [[], FORMS]) forPrograms({ ...shape, forms }, numRuns / 2, property);
}

const runtimeOf = (program: Program, steps = STEPS) => new Runtime(program, new Meter({ steps }));

/** One run to a normal form, by the default strategy or else by any redexes. */
function run(
  runtime: Runtime,
  anyOrder: boolean,
  visit?: (redex: Redex, after: Term) => void,
): Term {
  const random = seededRandom(7);
  const pick = <T>(choices: readonly T[]) => choices[Math.floor(random() * choices.length)];
  for (let term = runtime.body('main'); ;) {
    const redex = anyOrder ? pick([...allRedexes(term, runtime)]) : nextRedex(term, runtime);
    if (!redex) return term;
    term = pick(redex.fire()).term;
    visit?.(redex, term);
  }
}

function keepsType(program: Program, term: Term): boolean {
  const { type, diagnostics } = typeOf(program, term);
  return diagnostics.length === 0 && isSubtype(type, program.definitions.get('main')!.type);
}

test.each([false, true])('subject reduction (in any order: %s)', (anyOrder) => {
  forAll({ depth: 3 }, 200, (program) => {
    run(runtimeOf(program, 400), anyOrder, ({ rule }, after) => {
      if (!keepsType(program, after)) expect.fail(`${rule} gave ${printTerm(after)}`);
    });
  });
});

test('subject reduction fails at its known limit, where the vector is still right', () => {
  const program = load('(λx:B × S(B). x ⊗ |0⟩) (|00⟩ + |11⟩)');
  expect(keepsType(program, run(runtimeOf(program), false))).toBe(false);
  expect(byRules(program)[0].amplitudes).toEqual({ '000': [1, 0], '110': [1, 0] });
});

test.each([false, true])('termination and progress (in any order: %s)', (anyOrder) => {
  forAll({ depth: anyOrder ? 2 : 3, knownLimit: true }, 300, (program) => {
    // The budget here is far above need, and running out of it fails the test.
    let end!: Term;
    expect(() => (end = run(runtimeOf(program, 200_000), anyOrder))).not.toThrow();
    expect(end.kind === 'error' || isValue(end), printTerm(end)).toBe(true);
  });
});

test('linear casting: a plain cast ends as the same vector, in base terms of B', () => {
  forAll({ depth: 3, linear: true }, 300, (program) => {
    const cast = load(`${program.text}def opened = ⇑ main`);
    const runtime = runtimeOf(cast);
    const [form] = reduceFully(runtime.body('opened'), runtime).normalForms;
    const summands = form.value.kind === 'sum' ? form.value.terms : [form.value];
    for (const summand of form.value.kind === 'zero' ? [] : summands) {
      const kets = ketsOf(summand.kind === 'scale' ? summand.body : summand);
      expect(kets?.map(({ label }) => label).join('')).toMatch(/^[01]+$/);
    }
    expectSameOutcomes([plainForm(form, runtime)], byRules(program));
  });
});

test('without a measurement, every order gives one vector', () => {
  forAll({ depth: 3, linear: true }, 200, (program) => {
    const runtime = runtimeOf(program);
    const end = plainForm({ weight: 1, value: run(runtime, true) }, runtime);
    expectSameOutcomes([end], byRules(program));
  });
});

test('probabilities sum to 1', () => {
  forAll({ knownLimit: true }, 300, (program) => {
    const total = byRules(program, 'main', STEPS).reduce((sum, one) => sum + one.probability, 0);
    expect(total).toBeCloseTo(1, 10);
  });
});

test('the generator reaches every rule', () => {
  const reached = new Set<string>();
  forAll({}, 1400, (program) => {
    run(runtimeOf(program, 400), false, ({ rule }) => reached.add(rule));
  });
  expect(Object.keys(REDUCTION_RULES).filter((rule) => !reached.has(rule))).toEqual([]);
});
