import { expect, test } from 'vitest';
import { drop } from '../../../core/edit/drop.ts';
import { applyChanges } from '../../../core/edit/edit.ts';
import { fixesFor } from '../../../core/edit/fixes.ts';
import { GATES } from '../../../core/library/gates.ts';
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
  ['def main = NOT |0⟩\n', 'def main = NOT |0⟩\n\ndef NOT : B ⇒ B = λx:B. x ? |0⟩ · |1⟩\n'],
])('%s is mended', (text, fixed) => {
  expect(mended(text)).toContain(fixed);
  expect(load(fixed).diagnostics).toEqual([]);
});

test('nothing is offered that does not help', () => {
  expect(mended('|0⟩ |1⟩')).toEqual([]);
});

function verdict(text: string, dropped: string, onto: string) {
  const source = open(text);
  const target = { node: idOf(source, onto) };
  return verdictOn(load(text), () => drop(source, { kind: 'text', text: dropped }, target));
}

test('a drop fits unless it brings an error, wherever that shows', () => {
  const text = 'def a = □\ndef main : X = a\ndef broken = hd |0⟩';
  expect(verdict(text, '|+⟩', '□')).toEqual({ fits: true });
  expect(verdict(text, '|0⟩', '□').fits).toBe(false);
  expect(verdict('λx:S(B). x ⊗ □', 'x', '□').reason).toContain('x is used twice');
});

test('an old error is not blamed on a drop that rewords it', () => {
  expect(verdict('def main = □\ndef f = nope', 'NOT |0⟩', '□')).toEqual({ fits: true });
  expect(verdict('(λx:B. x) |00⟩', '|000⟩', '|00⟩').fits).toBe(false);
});

test('the reason is the error nearest to the drop', () => {
  expect(verdict('|0⟩ ? |0⟩ · □', 'CNOT |1⟩', '□').reason).not.toContain('branches');
});

test.each(GATES)('the gate $name fits an empty hole', ({ name }) => {
  expect(verdict('□', name, '□')).toEqual({ fits: true });
});
