import { expect, test } from 'vitest';
import { drop } from '../../../core/edit/drop.ts';
import { applyChanges } from '../../../core/edit/edit.ts';
import { fixesFor } from '../../../core/edit/fixes.ts';
import { GATES, gateUse } from '../../../core/library/gates.ts';
import { verdictOn } from '../../../core/edit/verify.ts';
import { load } from '../../../core/program.ts';
import { idOf, open } from './helpers.ts';

function mended(text: string) {
  const program = load(text);
  const fixes = fixesFor(program, open(text), program.diagnostics[0]);
  return fixes.map(({ edit }) => applyChanges(text, edit.changes));
}

test.each([
  ['π¹ (|0⟩ ⊗ (|0⟩ + |1⟩))', 'π¹ ⇑ˡ (|0⟩ ⊗ (|0⟩ + |1⟩))'],
  ['π¹ ((|0⟩ + |1⟩) ⊗ |0⟩)', 'π¹ ⇑ʳ ((|0⟩ + |1⟩) ⊗ |0⟩)'],
  ['π³ |00⟩', 'π² |00⟩'],
  ['def f : X ⇒ B = λx:X. x ? |0⟩ · |1⟩', 'def f : X ⇒ B = λx:X. x ?_X |0⟩ · |1⟩'],
  ['λx:S(B). x ⊗ x', 'λx:B. x ⊗ x'],
  ['λx:S(B). |0⟩', 'λx:B. |0⟩'],
  ['(λx:B. x) |00⟩', '(λx:B × B. x) |00⟩'],
  ['λx:B. hd x', 'λx:B × B. hd x'],
  ['def f : B = |+⟩', 'def f : X = |+⟩'],
  ['def flip = |1⟩\ndef main = flp', 'def flip = |1⟩\ndef main = flip'],
  ['λ(a, b):S(B) × B. a ⊗ a', 'λ(a, b):B × B. a ⊗ a'],
  ['4/5i |0⟩', '(4/5) i |0⟩'],
  ['4/5i |0⟩', '4/(5i) |0⟩'],
  ['def f = λx:B. x\ndef main = |00⟩ ; f on 3', 'def f = λx:B. x\ndef main = |00⟩ ; f on 1'],
  ['def f = λx:B^2. x\ndef main = |00⟩ ; f on 2', 'def f = λx:B^2. x\ndef main = |00⟩ ; f on 2 1'],
  ['def f = λx:B. x\ndef main = f f |0⟩', 'def f = λx:B. x\ndef main = f (f |0⟩)'],
  ['def k[θ] = θ |0⟩\ndef main = k', 'def k[θ] = θ |0⟩\ndef main = k[π/2]'],
  ['def kay[θ] = θ |0⟩\ndef main = kai[1]', 'def kay[θ] = θ |0⟩\ndef main = kay[1]'],
  ['def main = p |0⟩\nparam p = 1 -- one\n', 'param p = 1 -- one\ndef main = p |0⟩\n'],
  ['def main = NOT |0⟩\n', 'def main = NOT |0⟩\n\ndef NOT : B ⇒ B = λx:B. x ? |0⟩ · |1⟩\n'],
])('%s is mended', (text, fixed) => {
  expect(mended(text)).toContain(fixed);
  expect(load(fixed).diagnostics).toEqual([]);
});

function fixesOf(text: string) {
  const program = load(text);
  return fixesFor(program, open(text), program.diagnostics[0]);
}

test('the fix for cloning says that it entangles', () => {
  const [{ title, detail }] = fixesOf('λx:S(B). x ⊗ x');
  expect(title).toBe('Give x the type B instead of S(B), which entangles and does not copy');
  expect(detail).toContain('α|00⟩ + β|11⟩');
});

test('casts are told apart by what they open and by the type that they give', () => {
  expect(
    fixesOf('π¹ (|+⟩ ⊗ (|0⟩ + |1⟩))').map(({ title, detail }) => `${title}. ${detail}`),
  ).toEqual([
    'Insert the cast ⇑ˡ, which opens the last factor. Spreads the tensor over its last factor alone. The type becomes S(X × B).',
    'Insert the cast ⇑, which opens every qubit. Writes the whole state as one sum of kets of B. The type becomes S(B × B).',
  ]);
});

test('nothing is offered that does not help', () => {
  expect(mended('|0⟩ |1⟩')).toEqual([]);
});

function verdict(text: string, dropped: string, onto: string) {
  const source = open(text);
  const target = { node: idOf(source, onto) };
  return verdictOn(load(text), () => drop(source, { kind: 'text', text: dropped }, target), 'main');
}

test('a drop fits unless it brings an error, wherever that shows', () => {
  const text = 'def a = □\ndef main : X = a\ndef broken = hd |0⟩';
  expect(verdict(text, '|+⟩', '□')).toEqual({ fits: true });
  expect(verdict(text, '|0⟩', '□').fits).toBe(false);
  expect(verdict('λx:S(B). x ⊗ □', 'x', '□').reason).toContain('x is used twice');
});

test.each([
  ['□', '2 |0⟩', 'norm 2'],
  ['(|0⟩ + □)/√2', 'π¹ |+⟩', 'superposition'],
  ['π¹_X □', '(λx:B × B. hd x) ((|00⟩ + |11⟩)/√2)', 'isometry'],
  ['□', '4/4i |0⟩', 'is read as'],
])('in %s the drop of %s fits, and brings a warning', (text, dropped, warning) => {
  expect(verdict(text, dropped, '□')).toEqual({
    fits: true,
    warning: expect.stringContaining(warning),
  });
});

test('an old warning is not blamed on a drop, and a long run is not vouched for', () => {
  expect(verdict('2 |0⟩', '|1⟩', '|0⟩')).toEqual({ fits: true });
  expect(verdict('π¹⁰ □', `|${'+'.repeat(10)}⟩`, '□')).toEqual({ fits: true, unfinished: true });
});

test('an old error is not blamed on a drop that rewords it', () => {
  expect(verdict('def main = □\ndef f = nope', 'NOT |0⟩', '□')).toEqual({ fits: true });
  expect(verdict('(λx:B. x) |00⟩', '|000⟩', '|00⟩').fits).toBe(false);
});

test('the reason is the error nearest to the drop', () => {
  expect(verdict('|0⟩ ? |0⟩ · □', 'CNOT |1⟩', '□').reason).not.toContain('branches');
});

test.each(GATES)('the gate $name fits an empty hole', (gate) => {
  expect(verdict('□', gateUse(gate), '□')).toEqual({ fits: true });
});
