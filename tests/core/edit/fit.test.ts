import { expect, test } from 'vitest';
import { drop, type DragPayload } from '../../../core/edit/drop.ts';
import { applyChanges } from '../../../core/edit/edit.ts';
import { tryDrop } from '../../../core/edit/fit.ts';
import { load } from '../../../core/program.ts';
import { idOf, open } from './helpers.ts';

const gate = (name: string): DragPayload => ({ kind: 'gate', name });
const construct = (text: string): DragPayload => ({ kind: 'construct', text });
const READ: DragPayload = { kind: 'definition', name: 'read' };
const OTHERS = '\ndef read = λx:S(B × B). π² x\ndef f = λx:B. x';

/** `main` after the drop as the engine would make it, and what the user is asked. */
function dropped(main: string, payload: DragPayload, onto: string, gap?: number) {
  const text = `def main = ${main}${OTHERS}`;
  const source = open(text);
  const target = { node: idOf(source, onto), gap };
  const { fits, adjust, question } = tryDrop(load(text), source, { payload, target });
  const after = applyChanges(text, drop(source, payload, { ...target, ...adjust }).changes);
  expect(load(after).diagnostics.length === 0, after).toBe(fits);
  const asked = question && `${question.takes} of ${question.width}`;
  return [after.slice('def main = '.length, after.indexOf(OTHERS)), asked, fits];
}

test.each<[string, DragPayload, string, string?]>([
  ['|0⟩', gate('H'), 'H |0⟩'],
  ['|0⟩', gate('Rz'), 'Rz[π/2] |0⟩'],
  ['|01⟩', gate('CNOT'), 'CNOT |01⟩'],
  ['(|0⟩ + |1⟩) ⊗ |0⟩', gate('CNOT'), 'CNOT (⇑ ((|0⟩ + |1⟩) ⊗ |0⟩))'],
  ['(|0⟩ + |1⟩) ⊗ |0⟩', READ, 'read (⇑ ((|0⟩ + |1⟩) ⊗ |0⟩))'],
  ['|000⟩', gate('H'), '|000⟩ ; H on 1', '1 of 3'],
  ['|000⟩', gate('CNOT'), '|000⟩ ; CNOT on 1 2', '2 of 3'],
  ['|00⟩ ; f on 1', gate('CNOT'), '|00⟩ ; f on 1 ; CNOT on 1 2', '2 of 2'],
  ['|0⟩ ; f on 1', gate('H'), '|0⟩ ; f on 1 ; H on 1'],
  ['|00⟩ ; f on 1', READ, '|00⟩ ; f on 1 ; read'],
  ['λx:B. x', construct('|1⟩'), '(λx:B. x) |1⟩'],
])('%s takes %o', (main, payload, result, asked) => {
  expect(dropped(main, payload, main)).toEqual([result, asked, true]);
});

test('a gate that is too wide is applied all the same, and does not fit', () => {
  expect(dropped('|0⟩', gate('CNOT'), '|0⟩')).toEqual(['CNOT |0⟩', undefined, false]);
});

test('in a chain a gate or a measurement becomes a step', () => {
  const chain = '|00⟩\n  ; f on 2 if 1';
  expect(dropped(chain, construct('π¹_X _'), chain, 1)).toEqual([
    '|00⟩\n  ; measure X on 1\n  ; f on 2 if 1',
    '1 of 2',
    true,
  ]);
  expect(dropped(chain, gate('H'), 'f on 2 if 1')).toEqual([
    '|00⟩\n  ; H on 2 if 1',
    undefined,
    true,
  ]);
  expect(dropped('|00⟩ ; □', gate('H'), '□')).toEqual(['|00⟩ ; H on 1', '1 of 2', true]);
});

test('a function that is dragged from the tree is applied too', () => {
  const text = 'def main = |0⟩\ndef g = λx:B. x';
  const source = open(text);
  const payload = { kind: 'subtree', node: idOf(source, 'λx:B. x'), copy: true } as const;
  const { changes } = drop(source, payload, { node: idOf(source, '|0⟩') });
  expect(applyChanges(text, changes)).toBe('def main = (λx:B. x) |0⟩\ndef g = λx:B. x');
});
