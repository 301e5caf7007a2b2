import { expect, test } from 'vitest';
import { load, type Program } from '../../../core/program.ts';
import { deriveWithUses, type Derivation } from '../../../core/proofs/derivation.ts';
import { TYPING_RULES } from '../../../core/types/catalog.ts';
import { EXAMPLES } from '../../examples/texts.ts';
import { FORMS } from '../generate/documents.ts';
import { forPrograms } from '../generate/property.ts';
import { withPrelude } from '../types/support.ts';
import { faultsIn } from './verify.ts';

const stepsOf = (proof: Derivation): Derivation[] => [proof, ...proof.premises.flatMap(stepsOf)];

function proofsOf(program: Program) {
  const proofs = deriveWithUses(program, program.definitions.get('main')!, { nodeLimit: Infinity });
  const proved = proofs.map(({ checked, proof }) => ({
    name: checked.definition.name.text,
    type: proof.type,
  }));
  return { proofs: proofs.map(({ proof }) => proof), proved };
}

function expectVerified(program: Program): void {
  const { proofs, proved } = proofsOf(program);
  expect(proofs.flatMap((proof) => faultsIn(proof, program, proved))).toEqual([]);
}

const TERMS = [
  'λc:B. π¹ ((c ? |0⟩ · |+⟩) ⊗ |0⟩)',
  '(|1⟩ ? (λx:S(B × B). x) · (λx:S(B) × S(B). ⇑ x)) |+0⟩',
  'def k = |0⟩\ndef main = k ?_Z |0⟩ · k',
  'def k = λc:B. c ? |0⟩ · |+⟩\ndef main = π² (k |0⟩ ⊗ |y⟩) ⊗ π¹_X |z⟩ ⊗ π¹_Z |−⟩',
  'let x:B = |+⟩ in let y:X = |+⟩ in (x ⊗ y : B × S(X))',
  '⇑ˡ (|0⟩ ⊗ (|0⟩ + 0⃗)) ⊗ ⇑ʳ |+0⟩ ⊗ ⇑ |01⟩ ⊗ ⇑ |0⟩ ⊗ ⇑ |+⟩ ⊗ ⇑ˡ |z⟩ ⊗ ⇑ˡ |Φ+⟩ ⊗ ⇑ˡ (|0⟩ ⊗ |Φ-⟩)',
  'λq:S(B). λc:X. c ?_X q · (↯ |0⟩ + 2 □)',
  'def oops = λx:B. ↯\ndef main = (oops |0⟩ ⊗ ↯ : Bell) ⊗ (oops |1⟩ : X) ⊗ hd ↯ ⊗ tl (□ ⊗ |+⟩)',
  'λc:Bell. c ?_Bell |Φ+⟩ · |Φ-⟩ · |01⟩ · |c⟩',
  'λc:B. (c ? |Ψ+⟩ · |Ψ-⟩) ?_W |0⟩ · |1⟩ · |0⟩ · |1⟩',
  'let (found, bob) = π²_Bell ⇑ (|+⟩ ⊗ |Φ+⟩) in hd (found ⊗ |0⟩) ⊗ bob',
  'let (a, b) = |00⟩ + |11⟩ in let c = |0⟩ in let (d, e):B^3 = |+00⟩ in a ⊗ c ⊗ e',
  '(λ(a, b):B × S(B). b) |0+⟩ ⊗ (λ(a, b):Bell. a) |00⟩ ⊗ (let (a, b):S(B^2) = |00⟩ in b)',
  'λc:B. let x = (c ? |0⟩ · |+⟩) in x',
  'def twice[t, U : B ⇒ S(B)] = λx:B. exp(i t) U (U x)\ndef main = twice[1, twice[2, H]] |0⟩',
  'def k[t] = |0⟩\ndef main = k[1] ?_Z |0⟩ · |1⟩',
  'λb:B. |000⟩ ; H on 1 ; (λx:B. b ? x · NOT x) on 2 if 1 ; measure X on 2 ; reset on 1 ; keep 3 1 ; measure Bell',
  '|+⟩ ; (λx:B. x ⊗ x) ; (λp:S(B^2). p ⊗ |1⟩) ; (λq:S(B^3). π³ q) ; (λx:B^3. hd x) ; (H + NOT) ; (H + NOT) on 1',
  '|0⟩ ; (λx:Z. x) ; □ on 1 ; 0⃗ on 1 ; □',
];

test.each(TERMS)('every step in the proof of %s is an instance of its rule', (text) => {
  const program = load(withPrelude(text));
  expect(program.diagnostics).toEqual([]);
  expectVerified(program);
});

test('those terms use every rule', () => {
  const steps = TERMS.flatMap((text) => proofsOf(load(withPrelude(text))).proofs.flatMap(stepsOf));
  const used = new Set(
    steps.flatMap(({ rule, contracted }) => (contracted.length > 0 ? [rule, 'C'] : rule)),
  );
  expect(Object.keys(TYPING_RULES).filter((rule) => !used.has(rule))).toEqual([]);
});

test('so is every step for the gallery', () => {
  for (const text of Object.values<string>(EXAMPLES)) {
    const program = load(text);
    if (program.definitions.get('main')?.sound) expectVerified(program);
  }
});

test('and for generated programs', () => {
  forPrograms({ knownLimit: true }, 60, expectVerified);
  forPrograms({ knownLimit: true, forms: FORMS }, 100, expectVerified);
});

test('the verifier objects when any one step is given another type or loses a variable', () => {
  for (const text of TERMS.slice(0, 5)) {
    const program = load(withPrelude(text));
    const {
      proofs: [root],
      proved,
    } = proofsOf(program);
    const changed = (
      proof: Derivation,
      target: Derivation,
      change: Partial<Derivation>,
    ): Derivation =>
      proof === target
        ? { ...proof, ...change }
        : { ...proof, premises: proof.premises.map((one) => changed(one, target, change)) };
    for (const step of stepsOf(root)) {
      const changes = [{ type: 'X^9' }, ...(step.context.length > 0 ? [{ context: [] }] : [])];
      for (const change of changes)
        expect(faultsIn(changed(root, step, change), program, proved)).not.toEqual([]);
    }
  }
});

test('a qubit that lies in no basis is shown as its set of kets, where a step needs that', () => {
  const [proof] = proofsOf(load(withPrelude(TERMS[0]))).proofs;
  expect(stepsOf(proof).find(({ rule }) => rule === 'times_I')?.type).toBe('{|0⟩, |+⟩} × B');
});

test('a name is proved at each type that it is used at', () => {
  expect(proofsOf(load(withPrelude(TERMS[2]))).proved).toEqual([
    { name: 'main', type: 'B' },
    { name: 'k', type: 'B' },
    { name: 'k', type: 'Q|0⟩' },
  ]);
});
