import { expect, test } from 'vitest';
import { load } from '../../../core/program.ts';
import { walk } from '../../../core/syntax/walk.ts';
import { derive, type Derivation } from '../../../core/proofs/derivation.ts';
import { forPrograms } from '../generate/property.ts';

function lines({ rule, context, term, type, premises }: Derivation, indent = ''): string[] {
  const given = context.map(({ name, type }) => `${name}:${type}`).join(', ');
  return [
    `${indent}${rule}: ${given} ⊢ ${term} : ${type}`,
    ...premises.flatMap((premise) => lines(premise, `${indent}  `)),
  ];
}

const steps = (proof: Derivation): Derivation[] => [proof, ...proof.premises.flatMap(steps)];

test('a derivation uses the rules of the paper', () => {
  const program = load('(λx:B. x ⊗ x) |+⟩');
  expect(lines(derive(program, program.document.definitions[0].body.id)!)).toEqual([
    'arrow_ES:  ⊢ (λx:B. x ⊗ x) |+⟩ : S(B × B)',
    '  sub:  ⊢ λx:B. x ⊗ x : S(B ⇒ B × B)',
    '    arrow_I:  ⊢ λx:B. x ⊗ x : B ⇒ B × B',
    '      times_I: x:B ⊢ x ⊗ x : B × B',
    '        Ax: x:B ⊢ x : B',
    '        Ax: x:B ⊢ x : B',
    '  sub:  ⊢ |+⟩ : S(B)',
    '    ket_+:  ⊢ |+⟩ : X',
  ]);
});

test('a hole is derived at the type that its place expects', () => {
  const program = load('(λx:X. x) □');
  const hole = [...walk(program.document.definitions[0].body)].find(({ kind }) => kind === 'hole');
  expect(derive(program, hole!.id)).toMatchObject({ rule: 'hole', type: 'X' });
});

test('a step of a chain is derived as a function of the state', () => {
  const program = load('|0⟩ ⊗ (|0⟩ + |1⟩) ; (λp:S(B^2). p) ; keep 2');
  const { body } = program.document.definitions[0];
  expect(lines(derive(program, body.kind === 'chain' ? body.steps[0].id : -1)!)).toEqual([
    'step_call_cast:  ⊢ ; (λp:S(B^2). p) : B × S(B) ⇒ S(B × B)',
    '  step_call:  ⊢ ; (λp:S(B^2). p) : S(B × B) ⇒ S(B × B)',
    '    arrow_I:  ⊢ λp:S(B^2). p : S(B × B) ⇒ S(B × B)',
    '      Ax: p:S(B × B) ⊢ p : S(B × B)',
  ]);
});

test('a warning makes no step fail', () => {
  const program = load('4/5i|1⟩');
  expect(program.diagnostics).toMatchObject([{ severity: 'warning' }]);
  const proof = derive(program, program.document.definitions[0].body.id)!;
  expect(steps(proof).filter((step) => step.faulty)).toEqual([]);
});

test.each([
  ['|00⟩ ; (λx:B. x) on 3', 'step_gate'],
  ['let (a, b) = π¹ |++⟩ in b ⊗ b', 'times_I'],
  ['λx:S(B). x ⊗ x', 'times_I'],
  ['(λx:X. hd x) |+⟩', 'times_Er'],
  ['λx:S(B). (x : B)', 'Ax'],
])('the proof of %s fails at %s alone', (text, rule) => {
  const program = load(text);
  const proof = derive(program, program.document.definitions[0].body.id)!;
  expect(steps(proof).flatMap((step) => (step.faulty ? step.rule : []))).toEqual([rule]);
});

test('each judgement of a derivation is one that the checker accepts', () => {
  forPrograms({ depth: 2 }, 50, (program) => {
    const { body } = program.definitions.get('main')!.definition;
    const all = steps(derive(program, body.id, undefined, { termLimit: Infinity })!);
    // A document cannot write a set of kets as a type.
    const probes = all
      .filter(({ type }) => !/[{∅]/.test(type))
      .map(
        ({ context, term, type }, at) =>
          `def p${at} = ${context.map(({ name, type }) => `λ${name}:${type}. `).join('')}(${term} : ${type})`,
      );
    expect(load(program.text + probes.join('\n')).diagnostics).toEqual([]);
  });
});
