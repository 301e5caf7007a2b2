import { describe, expect, test } from 'vitest';
import { run } from '../../../core/index.ts';
import { load, typeOf } from '../../../core/program.ts';
import type { Chain, Split } from '../../../core/syntax/ast.ts';
import { instantiate } from '../../../core/syntax/instantiate.ts';
import { parseTerm } from '../../../core/syntax/parser.ts';
import { scopeAt } from '../../../core/syntax/scope.ts';
import { showType } from '../../../core/types/show.ts';
import { isSubtype } from '../../../core/types/subtype.ts';
import { onlyError, typeOfMain, withPrelude } from './support.ts';

const PHASE = 'def Phase[θ] = λx:B. x ? exp(iθ)|1⟩ · |0⟩\n';
const TWICE = 'def twice[U : B ⇒ S(B)] = λx:B. U (U x)\n';
const SECOND = 'def second[U : B ⇒ S(B)] = λx:B × B. x ; U on 2\n';

function types(cases: readonly (readonly [text: string, type: string])[]): void {
  test.each(cases)('%s : %s', (text, type) => expect(typeOfMain(text)).toBe(type));
}

function errors(
  cases: readonly (readonly [text: string, code: string, at: string, says: string])[],
): void {
  test.each(cases)('%s is refused', (text, code, at, says) =>
    expect(onlyError(text)).toEqual({ code, at, message: expect.stringContaining(says) }),
  );
}

function mainOf(text: string) {
  const program = load(withPrelude(text));
  const main = program.definitions.get('main')!;
  return { program, main, body: main.definition.body };
}

// prettier-ignore
describe('wide atoms', () => {
  types([
    ['|Φ+⟩ ⊗ |0⟩', 'Bell × B'],
    ['tl (|Φ+⟩ ⊗ |0⟩ ⊗ |c⟩)', 'B × W'],
    ['π⁴_Bell |00000⟩', 'Bell × Bell × S(B)'],
    ['⇑ʳ |Φ+⟩', 'S(B × B)'],
    ['λc:B. c ? |Φ+⟩ · |Ψ-⟩', 'B ⇒ Bell'],
    ['λc:B. c ? |a⟩ · |Ψ-⟩', 'B ⇒ W'],
    ['λc:B. c ? |a⟩ · |Φ+⟩', 'B ⇒ S(B × B)'],
    ['λc:B. c ? |Φ+⟩ ⊗ |+⟩ · |00+⟩', 'B ⇒ S(B × B) × X'],
    ['λc:B. c ? |Φ+⟩ ⊗ |0⟩ · |0⟩ ⊗ |Φ+⟩', 'B ⇒ S(B × B × B)'],
    ['λc:B. c ? |Φ+⟩ ⊗ |0⟩ · |0⟩ ⊗ 2|00⟩', 'B ⇒ S(B × S(B × B))'],
    ['λc:B. c ? |Φ+⟩ · ↯ ⊗ □', 'B ⇒ Bell'],
    ['|Φ+⟩ ⊗ |0⟩ + |001⟩', 'S(B × B × B)'],
  ]);
  errors([
    ['π³_Bell |000⟩', 'type', 'π³_Bell |000⟩', 'measures 3 qubits, but Bell measures 2 at a time'],
    ['hd |Φ+⟩', 'type', 'hd |Φ+⟩', 'cannot cut through a ket of several qubits'],
    ['|0⟩ ?_Bell |0⟩ · |0⟩ · |0⟩ · |0⟩', 'type', '|0⟩', 'tests 2 qubits of type Bell'],
    ['λq:S(B). |Φ+⟩ ?_Bell q · q · |1⟩ · q', 'linearity', '|1⟩', 'in another branch and not in this one'],
  ]);

  test('a step that makes branches stop lining up keeps the type', () => {
    const { program, main } = mainOf('(λx:S(B^3). λc:B. c ? x · π³ x) (|Φ+⟩ ⊗ |0⟩)');
    const reduct = 'λc:B. c ? |Φ+⟩ ⊗ |0⟩ · π³ (|Φ+⟩ ⊗ |0⟩)';
    expect(isSubtype(mainOf(reduct).main.type, main.type)).toBe(false);
    const { type } = typeOf(program, parseTerm(reduct, scopeAt(program.document)).value!);
    expect(isSubtype(type, main.type)).toBe(true);
  });
});

// prettier-ignore
describe('patterns', () => {
  types([
    ['let (a, b, c) = |0⟩ ⊗ (|00⟩ + |11⟩) ⊗ |+⟩ in c ⊗ b', 'X × S(B × B)'],
    ['let (a, b) = |Φ+⟩ in a', 'S(B)'],
    ['λ(a, b):S(B^3). b', 'S(B × B × B) ⇒ S(B × B)'],
    ['let (a, b):B × B = |+0⟩ in a', 'S(B)'],
    ['let (a, b) = 0⃗ in a', 'S(B)'],
    ['let (a, b, c) = ↯ in c ⊗ a', 'B × B'],
  ]);
  errors([
    ['let (bit, q) = π¹ |+++⟩ in bit', 'linearity', 'q', 'q is never used, but it holds qubits 2 and 3 of the value'],
    ['let (bit, q) = π¹ |++⟩ in q ⊗ q', 'linearity', 'q', 'q is used twice, but it holds qubit 2 of the value'],
    ['let (bit, q) = π¹ |++⟩ in bit ? q · |1⟩', 'linearity', '|1⟩', 'it holds qubit 2'],
    ['let (a, b, c) = |01⟩ in a', 'type', 'c', '3 names, but its value has only 2 qubits'],
    ['let (q, q) = 2|0⟩ ⊗ |0⟩ in q', 'scope', 'q', 'q is named twice in this pattern'],
    ['let f = NOT in f |0⟩', 'type', 'NOT', 'A let takes qubits'],
  ]);

  test('a reduct keeps the types that its names were given', () => {
    const { program, body } = mainOf('let (a, b) = (|+0⟩ : S(B^2)) in a');
    const split = body as Split & { value: { body: Split['value'] } };
    expect(program.facts.get(split.id)?.pattern?.opened).toBe(true);
    const { type } = typeOf(program, { ...split, value: split.value.body });
    expect(showType(type, program.bases.table)).toBe('S(B)');
  });
});

// prettier-ignore
describe('parameters and templates', () => {
  types([
    [`${TWICE}def main = twice[NOT]`, 'B ⇒ S(B)'],
    ['def f[t] : B ⇒ S(B) = λx:B. (1/(t - 1)) x\ndef main = f[2]', 'B ⇒ S(B)'],
    [`def skip[U : B ⇒ B] = NOT\ndef main = |0⟩ ; skip[Eve] on 1`, 'S(B)'],
    [`def then[U : B ⇒ B] = λx:B. x ; U\ndef main = then[Eve] |0⟩`, 'B'],
  ]);
  errors([
    ['param H = 1', 'scope', 'H', 'H names both a parameter and a definition'],
    ['param t = 1\nparam t = 2', 'scope', 't', 't is defined twice'],
    [`${PHASE}def main = Phase[t]\nparam t = 1`, 'scope', 't', 'declared further down'],
    ['def f[t, t] = |0⟩', 'scope', 't', 't is named twice in this template'],
    ['def f[q : S(B)] = q', 'type', 'S(B)', 'Take qubits with λq:S(B)'],
    [`${PHASE}def main = Phase |0⟩`, 'type', 'Phase', 'Phase[θ] takes 1 argument in brackets, but here it has none'],
    ['H[1]', 'type', 'H[1]', 'H is not a template'],
    ['Rz[1]', 'scope', 'Rz[1]', 'a gate of the library'],
    [`${PHASE}def main = Phase[NOT]`, 'type', 'NOT', 'takes a scalar for θ, but this has type B ⇒ B'],
    [`${TWICE}def main = twice[π/2]`, 'type', 'π/2', 'for U, but this is a scalar'],
    [`${TWICE}def main = λb:B. twice[λx:B. b]`, 'scope', 'b', 'b is bound outside the brackets of twice'],
    [`${SECOND}def main = second[Eve]`, 'type', 'Eve', 'second aims U'],
    [`${SECOND}${TWICE}def outer[V : B ⇒ S(B)] = second[twice[V]]\ndef main = outer[Eve]`, 'type', 'Eve', 'outer aims V'],
    [`${TWICE}def main = |0⟩ ; twice[Eve] on 1`, 'type', 'twice[Eve]', 'twice[Eve] measures'],
    ['def f[t] = |0⟩/t\ndef main = f[0]', 'scalar', 'f[0]', '1/t is not a finite number'],
    ['def f[t] = (1/t)|0⟩\ndef g[s] = f[s - 1]\ndef main = g[2] ⊗ g[1]', 'scalar', 'g[1]', 'arguments of g'],
    [`${PHASE}${TWICE}def g[s] = twice[Phase[ln(s)]]\ndef main = g[0]`, 'scalar', 'g[0]', 'ln(s)'],
  ]);

  const tower = (first: string, next: (below: string) => string, use: string): string => {
    const floors = Array.from({ length: 60 }, (_, at) => `def t${at + 1}${next(`t${at}`)}`);
    return [`def t0${first}`, ...floors, `def main = t60${use}`].join('\n');
  };
  test.each([
    tower('[U : B ⇒ B] = λx:B. U (U x)', (t) => `[U : B ⇒ B] = ${t}[${t}[U]]`, '[NOT]'),
    tower('[a] = λx:B. a x', (t) => `[a] = λx:B. ${t}[a/2] (${t}[a + 1] x)`, '[1]'),
    `${TWICE}def main = ${'twice['.repeat(2000)}H${']'.repeat(2000)}`,
  ])('templates that expand without bound meet a limit, and at one place (%#)', (text) => {
    const { diagnostics } = load(withPrelude(text));
    expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set(['limit']));
    expect(diagnostics.length).toBeLessThan(3);
  });

  test('an instance has the type that its template was checked at, or a finer one', () => {
    const { program, main, body } = mainOf('def f[U : B ⇒ S(B^2)] = let (a, b) = U |0⟩ in a\ndef main = f[λx:B. x ⊗ |+⟩]');
    const args = body.kind === 'instance' ? body.args : [];
    const found = typeOf(program, instantiate(program.definitions.get('f')!.definition.body, args));
    expect([found.diagnostics, isSubtype(found.type, main.type)]).toEqual([[], true]);
  });

  test('a template does not run by itself', () =>
    expect(run('def main[t] = t|0⟩')).toMatchObject({ outcomes: [], diagnostics: [{ code: 'type' }] }));
});

// prettier-ignore
describe('steps', () => {
  types([
    ['|000⟩ ; measure X', 'X × X × X'],
    ['|00⟩ ; measure Bell on 1 2', 'Bell'],
    ['|00⟩ ; measure on 2 1', 'S(B × B)'],
    ['|000⟩ ; keep 3 1', 'S(B × B)'],
    ['|000⟩ ; (λp:S(B^2). p ; keep 2 1) on 1 3', 'S(B × B × B)'],
    ['□ ; H on 3', 'S(B × B × B)'],
    ['0⃗ ; CNOT', 'S(B × B)'],
    ['|0⟩ ; (λx:B. λy:B. x)', 'B ⇒ B'],
  ]);
  errors([
    ['|000⟩ ; H on 4', 'type', 'H on 4', 'H on 4 names qubit 4, but the state has only 3 qubits.'],
    ['|000⟩ ; H on 0', 'type', 'H on 0', 'qubits count from 1'],
    ['|00⟩ ; keep 1 1', 'type', 'keep 1 1', 'names qubit 1 twice'],
    ['|00⟩ ; keep 1 ; NOT on 1 if 2', 'type', 'NOT on 1 if 2', 'only 1 qubit'],
    ['|000⟩ ; CNOT on 1', 'type', 'CNOT', 'CNOT takes 2 qubits, but CNOT on 1 gives it 1'],
    ['|00⟩ ; H', 'type', 'H', 'as in H on 1'],
    ['|00⟩ ; (λx:Q|0⟩. x) on 1', 'type', 'λx:Q|0⟩. x', 'takes only Q|0⟩'],
    ['|00⟩ ; (λx:B. λy:B. x) on 1', 'type', 'λx:B. λy:B. x', 'must put 1 qubit back'],
    ['|00⟩ ; (|0⟩) on 1', 'type', '|0⟩', 'A step applies a function'],
    ['|00⟩ ; (λx:B. x ; reset on 1) on 1', 'type', 'λx:B. x ; reset on 1', 'measures'],
    ['|000⟩ ; H on 1 if 2 = |Φ+⟩', 'type', '|Φ+⟩', 'A control tests one qubit'],
    ['|000⟩ ; measure Bell', 'type', 'measure Bell', 'Bell measures 2 at a time'],
    ['λq:S(B). |0⟩ ; (λx:B. q) on 1', 'linearity', 'q', 'q is used in the gate'],
    ['λq:S(B). |0⟩ ; ↯ on 1', 'linearity', 'q', 'q is never used'],
    ['H ; NOT on 1', 'type', 'H', 'A step takes qubits'],
  ]);

  test('each step records the types around it, its cast, and whether it measures', () => {
    const { program, body } = mainOf('|+⟩ ⊗ (|0⟩ + |1⟩) ; CNOT ; CNOT ; keep 2 ; Eve');
    const show = (type) => showType(type, program.bases.table);
    const facts = (body as Chain).steps.map(({ id }) => program.facts.get(id)!);
    expect(facts.map(({ step, type, measures }) => [show(step!.before), show(type), step!.casts, measures])).toEqual([
      ['X × S(B)', 'S(B × B)', true, false],
      ['S(B × B)', 'S(B × B)', false, false],
      ['S(B × B)', 'S(B)', false, true],
      ['S(B)', 'B', false, true],
    ]);
  });

  test('100,000 steps meet no limit', () =>
    expect(typeOfMain(`|00⟩${' ; H on 1 ; CNOT'.repeat(50_000)}`)).toBe('S(B × B)'));
});

// prettier-ignore
describe('habits from elsewhere', () => {
  errors([
    ['NOT NOT |0⟩', 'type', 'NOT', 'Write NOT (NOT |0⟩).'],
    ['H NOT H |0⟩', 'type', 'NOT', 'Write H (NOT …).'],
    ['tail |01⟩', 'scope', 'tail', 'Write tl'],
    ['|+i⟩', 'scope', '|+i⟩', 'basis Y = {'],
    ['λq:Qubit. q', 'scope', 'Qubit', 'is S(B)'],
    ['def main = |u⟩\nbasis U = { |u⟩ = |1⟩, |v⟩ = |0⟩ }', 'scope', '|u⟩', 'Move the declaration of U above'],
  ]);

  test.each(['|-i⟩', '|Ψ-⟩'])('the declaration that is advised for %s mends the text', (ket) => {
    const [advised] = /basis \w+ = .*/.exec(load(ket).diagnostics[0].message)!;
    expect(load(`${advised}\ndef main = ${ket}`).diagnostics).toEqual([]);
  });
});
