import { expect, test } from 'vitest';
import { Meter } from '../../../core/limits.ts';
import { load } from '../../../core/program.ts';
import { Runtime } from '../../../core/reduce/runtime.ts';
import { isMeasurement, nextRedex, withinStep, type Redex } from '../../../core/reduce/step.ts';
import { printStep, printTerm } from '../../../core/syntax/printer.ts';
import { KETS, widthOf } from '../generate/declarations.ts';
import { forPrograms, STEPS } from '../generate/property.ts';
import { byRules, expectSameOutcomes } from '../vectors.ts';

const H = 'def H = λx:B. x ? |−⟩ · |+⟩\n';

/** The default strategy, by the first branch of each measurement. */
function* redexes(
  text: string,
  runtime = new Runtime(load(text)),
): Generator<Redex & { after: string }> {
  for (let term = runtime.body('main'), redex; (redex = nextRedex(term, runtime));) {
    term = redex.fire()[0].term;
    yield { ...redex, after: printTerm(term, undefined, { limit: 200 }) };
  }
}

test.each([
  ['a sum', '|00⟩ + |11⟩', '(let (a, b) = |00⟩ in b ⊗ a) + (let (a, b) = |11⟩ in b ⊗ a)'],
  ['a multiple', '2|01⟩', '2 (let (a, b) = |01⟩ in b ⊗ a)'],
  ['kets of another basis', '|+0⟩ + |−0⟩', 'let (a, b) = √2 |00⟩ in b ⊗ a'],
  ['zero', '(0⃗ : S(B × B))', '0⃗'],
  ['the error', '(↯ : B × B)', '↯'],
])('a split goes through %s', (_, value, after) => {
  const [first] = redexes(`let (a, b) = ${value} in b ⊗ a`);
  expect([first.rule, first.after]).toEqual(['split', after]);
});

test('a split that must rewrite one part leaves a superposed part whole, so measuring it collapses it', () => {
  const outcomes = byRules(load('(λ(bit, q):B × S(B). ⇑ (bit ⊗ π¹ q)) (|+⟩ ⊗ (0.6|0⟩ + 0.8|1⟩))'));
  const shares = outcomes.map(({ probability }) => probability).sort();
  expect(shares).toEqual(
    [0.36 ** 2, 0.36 * 0.64, 0.36 * 0.64, 0.64 ** 2].map((p) => expect.closeTo(p)),
  );
});

test('each step is one stretch of redexes that ends in a state, and its measurement has its id', () => {
  const stretches: { start: Redex; after: string; measures: boolean }[] = [];
  let open = false;
  for (const redex of redexes(`${H}def main = ⇑ (|00⟩ ; H on 2 ; measure on 2 ; keep 2 1)`)) {
    const last = stretches.at(-1);
    open &&= withinStep(last!.start, redex);
    if (open) {
      last!.after = redex.after;
      last!.measures ||= isMeasurement(redex.rule) && redex.term.id === last!.start.step?.id;
    } else if (redex.step) {
      stretches.push({ start: redex, after: redex.after, measures: false });
      open = true;
    }
  }
  expect(
    stretches.map(({ start, after, measures }) => [printStep(start.step!), after, measures]),
  ).toEqual([
    ['H on 2', '⇑ (1/√2 |00⟩ + 1/√2 |01⟩ ; measure on 2 ; keep 2 1)', false],
    ['measure on 2', '⇑ (|00⟩ ; keep 2 1)', true],
    ['keep 2 1', '⇑ |00⟩', false],
  ]);
});

test('a chain of 100,000 steps reduces as a list', () => {
  const program = load(`def I = λx:B. x\ndef main = |1⟩${' ; I'.repeat(100_000)}`);
  const runtime = new Runtime(program, new Meter());
  let term = runtime.body('main');
  for (let step = 0; step < 300; step++) {
    const redex = nextRedex(term, runtime)!;
    expect(redex.path.length).toBeLessThan(3);
    term = redex.fire()[0].term;
  }
  expect(term).toMatchObject({ input: { label: '1' }, steps: { length: 99_900 } });
});

test('a scalar that a template makes infinite is an error, not an amplitude', () => {
  const program = load('def f[a] = (1/a) |0⟩\ndef g[a] = f[a − 1]\ndef main = g[1]');
  const stopped = () => program.diagnostics[0]?.code ?? byRules(program);
  expect(stopped()).toBe('scalar');
});

test.each(['Bell', 'V', 'G'])(
  'measuring in %s is a change of basis, a measurement in B and the change back',
  (basis) => {
    const width = widthOf(basis);
    const bits = KETS[basis].map((_, at) => `|${at.toString(2).padStart(width, '0')}>`);
    const table = (labels: string[], variable: string): string => {
      if (labels.length === 1) return `(|${labels[0]}> : S(B^${width}))`;
      const [low, high] = [labels.slice(0, labels.length / 2), labels.slice(labels.length / 2)];
      const test = labels.length > 2 ? `hd ${variable}` : variable;
      return `(${test} ? ${table(high, `tl ${variable}`)} : ${table(low, `tl ${variable}`)})`;
    };
    const changes = `def into = \\x:${basis}. x ?_${basis} ${bits.join(' : ')}\ndef back = \\x:B^${width}. ${table(KETS[basis], 'x')}`;
    forPrograms({ depth: 2, width: 2, linear: true, forms: ['wide'] }, 25, ({ text }) => {
      const state = 'main @ (0.6*|0,R,1> + 0.8i*|-,1,0>)';
      for (const on of [
        [1, 2, 3],
        [4, 1, 3],
      ].map((qubits) => qubits.slice(0, width).join(' '))) {
        const program = load(`${text}${changes}
        def direct = ${state} ; measure ${basis} on ${on}
        def roundabout = ${state} ; into on ${on} ; measure on ${on} ; back on ${on}`);
        expect(program.diagnostics).toEqual([]);
        expectSameOutcomes(
          byRules(program, 'direct', STEPS),
          byRules(program, 'roundabout', 10 * STEPS),
        );
      }
    });
  },
);
