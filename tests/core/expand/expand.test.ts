import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expandReport, type ExpandOptions } from '../../../core/expand/document.ts';
import { load, type Program } from '../../../core/program.ts';
import { runReport } from '../../../core/reports/run.ts';
import { typeText } from '../../../core/reports/subject.ts';
import { walk } from '../../../core/syntax/walk.ts';
import conformance from '../../conformance/extensions.json';
import { EXAMPLES } from '../../examples/texts.ts';
import { circuits } from '../generate/circuits.ts';
import { FORMS } from '../generate/documents.ts';
import { forPrograms, STEPS } from '../generate/property.ts';
import { byRules, expectSameOutcomes, type Plain } from '../vectors.ts';

const H = 'def H = λx:B. x ? |−⟩ · |+⟩\n';

function expansionOf(source: string | Program, options?: ExpandOptions): string {
  const { text, diagnostics } = expandReport(
    typeof source === 'string' ? load(source) : source,
    options,
  );
  expect(diagnostics).toEqual([]);
  return text!;
}

/** The expansion, checked to have the same type, and of the added forms only splits, each marked. */
function expanded(program: Program, options?: ExpandOptions): Program {
  const result = load(expansionOf(program, options));
  const { parameters, definitions } = result.document;
  expect([
    ...result.diagnostics,
    ...parameters,
    ...definitions.flatMap(({ formals }) => formals),
  ]).toEqual([]);
  for (const { body, span } of definitions) {
    const kinds = new Set(walk(body).map(({ kind }) => kind));
    expect(
      [...kinds].filter((kind) => ['chain', 'instance', 'splitLambda'].includes(kind)),
    ).toEqual([]);
    const marked = /\(the rule split\)\.\n(-- Not in the paper.*\n)?$/.test(
      result.text.slice(Math.max(0, span.from - 200), span.from),
    );
    expect(marked).toBe(kinds.has('split'));
  }
  const [before, after] = [program, result].map((one) =>
    typeText(one.definitions.get('main')?.type, one),
  );
  expect(after).toBe(before);
  return result;
}

describe('a document and its expansion have the same type and outcomes', () => {
  test('on generated terms', () => {
    forPrograms({ depth: 3, forms: FORMS, knownLimit: true }, 150, (program) => {
      const outcomes = byRules(program, 'main', STEPS);
      const options = program.text.length % 2 ? {} : ({ term: 'main', notation: 'ascii' } as const);
      expectSameOutcomes(byRules(expanded(program, options)), outcomes);
    });
  });

  test('on random chains, which a plain state vector agrees with', () => {
    const agrees = fc.property(circuits, ({ text, outcomes }) => {
      const program = load(text);
      expectSameOutcomes(byRules(program), outcomes);
      expectSameOutcomes(runReport(program).outcomes, outcomes);
      expectSameOutcomes(runReport(expanded(program)).outcomes, outcomes);
    });
    fc.assert(agrees, { seed: 2026, numRuns: 60 });
  });

  test('on the conformance cases', () => {
    for (const { source, outcomes } of conformance as { source: string; outcomes?: Plain[] }[])
      if (outcomes) expectSameOutcomes(runReport(expanded(load(source))).outcomes, outcomes);
  });

  test.each(Object.keys(EXAMPLES).filter((name) => name !== 'no-cloning'))('on %s', (name) => {
    const program = load(EXAMPLES[name]);
    expectSameOutcomes(runReport(expanded(program)).outcomes, runReport(program).outcomes);
  });

  test.each([
    [
      'a value that must run before it is copied',
      'let q = (π¹ |+⟩ : S(B)) in (λc:B. ⇑ (c ⊗ q)) |+⟩',
    ],
    ['the same, passed in by name', '(λs:S(B). let q = s in (λc:B. ⇑ (c ⊗ q)) |+⟩) (π¹ |+⟩)'],
    ['the same, as a step', '|+0⟩ ; H on 2 ; measure on 1 ; (λq:S(B × B). (λc:B. ⇑ (c ⊗ q)) |+⟩)'],
    ['an error that a zero would drop', 'let q = (↯ : S(B)) in (λc:B. q) (0|0⟩)'],
    ['summands that interfere when they are opened', 'let (a, b) = |+0⟩ + |−0⟩ in a ⊗ π¹_X b'],
    [
      'a variable named like a generated one',
      '(λx:B. λy:B. λstate:B. |00⟩ ; H on 1 ; (λq:B. x ? y · state) on 2 ; H on 1) |1⟩ |1⟩ |0⟩',
    ],
    ['a variable that hides a word of a parameter', '(λe:B. λtan:B. p (e ⊗ tan)) |1⟩ |0⟩'],
    ['a basis that is declared after the name that gets its type', 'let (u, v) = late in v ⊗ u'],
  ])('on %s', (_, term) => {
    const late = 'basis Y = { |R⟩ = (|0⟩ + i|1⟩)/√2, |L⟩ = (|0⟩ − i|1⟩)/√2 } def late = π²_Y |00⟩';
    const program = load(`param p = tan(1/e) ${H}def main = ${term} ${late}`);
    expectSameOutcomes(byRules(expanded(program)), byRules(program));
  });
});

test('a variable of a template does not capture an argument of its name', () => {
  const text = expansionOf(
    'def G : B ⇒ X = λx:B. x ? |−⟩ · |+⟩ def t[U : B ⇒ X] = λG:B. U G def main = t[G] |1⟩',
  );
  expect(runReport(load(text)).outcomes.map(({ term }) => term)).toEqual(['|−⟩']);
});

test('a document in the paper’s calculus stays as it was typed', () => {
  expect(expansionOf(EXAMPLES.teleportation)).toBe(EXAMPLES.teleportation);
});

test('parameters are written out, each use of a template is a definition, and comments stay', () => {
  const source = [
    'param θ = 60° -- the angle',
    '-- A gate.',
    'def Phase[t] = λx:B. x ? exp(i t) |1⟩ · |0⟩',
    'def main = Phase[θ] (Phase[θ] (cos(θ) |1⟩))',
  ];
  expect(expansionOf(source.join('\n')).split('\n')).toEqual([
    '-- θ is 60°. -- the angle',
    '-- A gate.',
    '-- Phase[60°]',
    'def Phase_60 = λx:B. x ? exp(i*60°) |1⟩ · |0⟩',
    'def main = Phase_60 (Phase_60 (cos(60°) |1⟩))',
    '',
  ]);
});

test.each([
  ['λ(a, b):B × X. b ⊗ a', 'λa_b:B × X. tl a_b ⊗ hd a_b'],
  ['let (a, b) = |00⟩ + |11⟩ in a ⊗ a', 'let a_b:B × B = ⇑ (|00⟩ + |11⟩) in hd a_b ⊗ hd a_b'],
  ['let x = π¹ |+⟩ in x ⊗ x', 'let x:B = π¹ |+⟩ in x ⊗ x'],
  ['let q = (π¹ |+⟩ : S(B)) in π¹_X q', 'let q:S(B) = (π¹ |+⟩ : S(B)) in π¹_X q'],
  ['let (bit, q) = π¹ |++⟩ in q ⊗ bit', 'let (bit, q) = π¹ |++⟩ in q ⊗ bit'],
])('%s is written %s', (term, written) => {
  expect(
    expansionOf(term)
      .replace(/^--.*\n/, '')
      .replace(/\s+/g, ' '),
  ).toBe(`def main = ${written} `);
});

test('a basis of several qubits is marked, and so is each definition that names it', () => {
  const basis = 'basis W = { |a⟩ = |00⟩, |b⟩ = |01⟩, |c⟩ = |10⟩, |d⟩ = |11⟩ }';
  const mark = '-- Not in the paper: a basis of several qubits.';
  const lines = [basis, 'def f = λx:W. x', 'def g = |0⟩'];
  expect(expansionOf(lines.join('\n'))).toBe(
    [mark, basis, mark, lines[1], lines[2], ''].join('\n'),
  );
});

test('one definition comes with what it uses, whatever is wrong elsewhere', () => {
  const text = expansionOf(`${H}def wrong = H |00⟩\ndef main = |0⟩ ; H on 1`, { term: 'main' });
  expect([...load(text).definitions.keys()]).toEqual(['main', 'H_on_1', 'H']);
});

test('a faulty document, a missing name and a template are refused', () => {
  const codes = (text: string, term?: string) => {
    const report = expandReport(load(text), { term });
    return [report.text, ...report.diagnostics.map(({ code }) => code)];
  };
  expect(codes('|0⟩ ; H on 1')).toEqual([null, 'scope']);
  expect(codes('|0⟩', 'other')).toEqual([null, 'scope']);
  expect(codes('def f[a] = a|0⟩', 'f')).toEqual([null, 'type']);
});

test('a chain longer than the limit of nesting is cut into definitions', () => {
  const result = expanded(load(`${H}def main = |00⟩${' ; H on 1 ; H on 2'.repeat(2600)}`));
  const calls = result.document.definitions.flatMap(({ body }) => walk(body));
  expect(calls.filter((term) => term.kind === 'ref' && term.name.startsWith('H_on'))).toHaveLength(
    5200,
  );
  const short = load(`${H}def main = |00⟩${' ; H on 1 ; H on 2 ; H on 1'.repeat(41)} ; measure`);
  expectSameOutcomes(byRules(expanded(short)), byRules(short));
});
