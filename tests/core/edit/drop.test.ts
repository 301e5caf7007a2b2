import { describe, expect, test } from 'vitest';
import { drop, planOf, type DragPayload } from '../../../core/edit/drop.ts';
import { edited, idOf, open, targetsIn } from './helpers.ts';

const construct = (text: string): DragPayload => ({ kind: 'construct', text });

function put(text: string, payload: DragPayload, onto: string, gap?: number) {
  return edited(text, (source, id) => drop(source, payload, { node: id(onto), gap }));
}

function move(text: string, from: string, onto: string, { copy = false, gap = -1 } = {}) {
  return edited(text, (source, id) =>
    drop(
      source,
      { kind: 'subtree', node: id(from), copy },
      { node: id(onto), gap: gap < 0 ? undefined : gap },
    ),
  );
}

describe('a construct', () => {
  test.each([
    ['f _', '_ + _', '_', 'fill', 'f (□ + □)'],
    ['f(_)', '|0>', '_', 'fill', 'f |0⟩'],
    ['a @ b', 'cast _', 'a @ b', 'wrap', '⇑ (a @ b)'],
    ['a @ b', '|1>', 'b', 'replace', 'a @ |1⟩'],
    ['a + b', '_ + _', 'a', 'wrap', 'a + □ + b'],
    ['a + b', '_ + _', 'a + b', 'wrap', 'a + b + □'],
    ['a - b', '|1>', '- b', 'replace', 'a + |1⟩'],
    ['a + _', '-_', '_', 'fill', 'a − □'],
    ['a-b', '-_', 'b', 'wrap', 'a-(−b)'],
    ['|0>', '_ _', '|0>', 'wrap', '□ |0>'],
    ['\\x:B. x', '_ _', '\\x:B. x', 'wrap', '(\\x:B. x) □'],
    ['_ c', '(? _ : _)', '_', 'fill', 'c ? □ · □'],
    ['|01>', 'cast _', '1', 'wrap', '|0⟩ ⊗ ⇑ |1⟩'],
    ['|01>', '|+>', '1', 'replace', '|0+⟩'],
    ['0.6|0>', 'hd _', '|0>', 'wrap', '0.6 hd |0>'],
    ['\\x:B. _', '\\x:B. _', '_', 'fill', '\\x:B. λy:B. □'],
    ['q @ q', '\\x:B. _', 'q @ q', 'wrap', 'λq:B. q @ q'],
    ['f \\x:B. x', '_ @ _', 'f \\x:B. x', 'wrap', 'f (λx:B. x) ⊗ □'],
  ])('%s takes %s on %s', (text, payload, onto, effect, result) => {
    const source = open(text);
    expect(planOf(source, construct(payload), { node: idOf(source, onto) }).effect).toBe(effect);
    expect(put(text, construct(payload), onto).text).toBe(result);
  });

  test('goes between summands and factors', () => {
    expect(put('a\n  - b', construct('|0>'), 'a\n  - b', 1).text).toBe('a + |0⟩\n  - b');
    expect(put('|01>', construct('|+>'), '|01>', 1).text).toBe('|0+1⟩');
    expect(put('a @ b', construct('_ + _'), 'a @ b', 0).text).toBe('(□ + □) ⊗ a @ b');
  });

  test('starts main in a document without definitions', () => {
    expect(put('', construct('|0>'), '').text).toBe('def main = |0⟩\n');
    expect(put('-- notes', construct('|0>'), '').text).toBe('-- notes\ndef main = |0⟩\n');
  });

  test('changes no more text than it must', () => {
    const { changes } = put('def a = sqrt( 0.5 )*|0>  +  x', construct('cast _'), 'x');
    expect(changes).toEqual([{ from: 28, to: 28, insert: '⇑ ' }]);
  });

  test('keeps the comments of what it replaces', () => {
    expect(put('f (a -- why\n b)', construct('|0>'), 'a -- why\n b').text).toBe('f -- why\n  |0⟩');
  });
});

describe('a subtree', () => {
  test('leaves a hole, unless it is copied', () => {
    expect(move('f (a b) @ _', 'a b', '_').text).toBe('f □ @ a b');
    expect(move('f (a b) @ _', 'a b', '_', { copy: true }).text).toBe('f (a b) @ a b');
  });

  test('reorders its own list', () => {
    expect(move('a @ b @ c', 'a', 'a @ b @ c', { gap: 3 }).text).toBe('b @ c @ a');
  });

  test('takes its comments and spellings along', () => {
    expect(move('(cos(45°) -- half\n a) @ f _', 'cos(45°) -- half\n a', '_').text).toBe(
      '□ @ f (cos(45°) -- half\n a)',
    );
  });

  test('cannot go into itself', () => {
    const source = open('f (g a)');
    const payload = { kind: 'subtree', node: idOf(source, 'g a'), copy: false } as const;
    const targets = targetsIn(source, source.definitions[0].body, payload);
    expect(targets).toEqual([{ node: idOf(source, 'f (g a)') }, { node: idOf(source, 'f') }]);
    expect(() => drop(source, payload, { node: idOf(source, 'a') })).toThrow('into itself');
  });

  test.each([
    ['\\x:B. x @ (\\x:X. _ x)', 'x', "\\x:B. □ @ (\\x':X. x x')", "λx is renamed to λx'"],
    ['(\\x:B. x) @ (\\x:X. _)', 'x', "(\\x:B. □) @ (\\x':X. x)", 'x is outside its λ'],
    ['def f = |0>\ndef g = f @ \\f:B. _', 'f', "def f = |0>\ndef g = □ @ (\\f':B. f)", 'renamed'],
    ['def x = _\ndef g = \\x:B. x', 'x', "def x = x'\ndef g = \\x:B. □", 'since x is defined'],
    ['y @ \\y:B. _', 'y', '□ @ (\\y:B. y)', 'y is now bound'],
  ])('never captures silently in %s', (text, from, result, note) => {
    const edit = move(text, from, '_');
    expect(edit.text).toBe(result);
    expect(edit.notes.join(' ')).toContain(note);
  });
});

describe('a gate', () => {
  const gate = (name: string): DragPayload => ({ kind: 'gate', name });

  test('brings its definition, once', () => {
    const once = put('|0>', gate('H'), '|0>').text;
    expect(once).toBe('def main = H |0>\n\ndef H : B ⇒ X = λx:B. x ? |−⟩ · |+⟩\n');
    expect(put(once, gate('H'), '|0>').text).toBe(once.replace('H |0>', 'H (H |0>)'));
  });

  test('stands alone where a function belongs', () => {
    expect(put('_ |0>', gate('NOT'), '_').text).toContain('def main = NOT |0>\n');
  });

  test("leaves the document's own definition of its name alone", () => {
    const { text, notes } = put('def NOT = |0>\ndef main = _', gate('CNOT'), '_');
    expect(text).toContain("def NOT' : B ⇒ B");
    expect(text).toContain("hd x ? NOT' (tl x)");
    expect(notes).toEqual(["This document has its own NOT, so the library's is NOT'."]);
  });
});

test('typed text means what it would mean in its place', () => {
  const { text, notes } = put('\\x:B. _', { kind: 'text', text: 'NOT x' }, '_');
  expect(text).toMatch(/^def main = \\x:B. NOT x\n\ndef NOT/);
  expect(notes).toEqual([]);
  expect(() => put('_', { kind: 'text', text: '(a' }, '_')).toThrow('never closed');
});

test('a term 1,000 deep can be edited', () => {
  const text = `${'hd '.repeat(1000)}_`;
  expect(put(text, construct('|0>'), '_').changes).toEqual([
    { from: 3000, to: 3001, insert: '|0⟩' },
  ]);
});

test('a drop names the hole that it brings, and none that was there', () => {
  const onto = (text: string) =>
    edited('⇑ □', (source, id) => drop(source, { kind: 'construct', text }, { node: id('⇑ □') }));
  expect(onto('_ @ _').opening).toEqual({ definition: 'main', position: 3 });
  expect(onto('hd _').opening).toBeUndefined();
});
