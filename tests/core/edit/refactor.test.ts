import { expect, test } from 'vitest';
import { addDefinition, deleteDefinition, redefine } from '../../../core/edit/definitions.ts';
import { setProperties, type Properties } from '../../../core/edit/properties.ts';
import { duplicate, extract, inline, remove, unwrap } from '../../../core/edit/refactor.ts';
import { edited } from './helpers.ts';

test.each([
  [remove, 'f (a b)', 'a b', 'f □'],
  [remove, 'a + _ + b', '_', 'a + b'],
  [remove, 'a @ _', '_', 'a'],
  [remove, 'f _', '_', 'f'],
  [unwrap, 'f (cast (a + b))', 'cast (a + b)', 'f (a + b)'],
  [unwrap, 'H x', 'H x', 'x'],
  [duplicate, 'a + 2 b', '2 b', 'a + 2 b + 2 b'],
  [duplicate, 'hd a', 'a', 'hd (a ⊗ a)'],
  [inline, 'def f = a + b def g = hd f', 'f', 'def f = a + b def g = hd (a + b)'],
  [inline, 'def f = a def a = _ def g = \\a:B. f', 'f', "def f = a def a = _ def g = \\a':B. a"],
  [inline, 'def z : S(B^2) = zero def g = z', 'z', 'def z : S(B^2) = zero def g = (0⃗ : S(B^2))'],
])('%o in %s at %s', (action, text, at, result) => {
  expect(edited(text, (source, id) => action(source, id(at))).text).toBe(result);
});

test('extracting makes parameters of the free variables', () => {
  const text = 'def f = \\x:B. \\y:S(B). hd (y @ x)\n';
  expect(edited(text, (source, id) => extract(source, id('y @ x'), 'pair')).text).toBe(
    'def f = \\x:B. \\y:S(B). hd pair x y\n\ndef pair = λx:B. λy:S(B). y @ x\n',
  );
  expect(() => edited(text, (source, id) => extract(source, id('x'), 'f'))).toThrow('already');
});

test.each<[string, Properties, string]>([
  ['\\x : B*B .\n  x', { name: 'y' }, '\\y : B*B .\n  y'],
  ['\\x:(B). x', { type: 'S(B*X)' }, '\\x:S(B × X). x'],
  ['measure[1] x', { count: 2, basis: 'X' }, 'π²_X x'],
  ['c ?  a\n : b', { basis: 'X' }, 'c ?_X a\n : b'],
  ['castl x', { side: 'all' }, '⇑ x'],
  ['2 x', { scalar: '1+i' }, '(1+i) x'],
  ['2 x', { scalar: '-sqrt(1/2)' }, '−sqrt(1/2) x'],
  ['2 x', { scalar: '2π' }, '(2π) x'],
  ['x / sqrt(2)', { scalar: '1/sqrt(2)' }, 'x / sqrt(2)'],
  ['x / 2', { scalar: '3' }, '3 x'],
])('%s with %o', (text, properties, result) => {
  expect(edited(text, (source, id) => setProperties(source, id(text), properties)).text).toBe(
    result,
  );
});

test.each<[string, Properties, string]>([
  ['\\x:B. \\y:B. x', { name: 'y' }, 'already means something else'],
  ['\\x:B. x', { name: 'pi' }, 'cannot be a name'],
  ['\\x:B. x', { name: '2x' }, 'starts with a letter'],
  ['\\x:B. x', { type: 'S(' }, 'Expected a type'],
  ['2 x', { scalar: '1/0' }, 'not a finite number'],
  ['measure[1] x', { count: 0.5 }, 'whole number'],
])('%s refuses %o', (text, properties, message) => {
  expect(() => edited(text, (source, id) => setProperties(source, id(text), properties))).toThrow(
    message,
  );
});

test('the uses of a renamed definition follow, uncaptured', () => {
  const text = 'def f = |0> -- f\ndef g = f @ (\\f:B. f) @ (\\h:B. f h)';
  expect(edited(text, (source) => redefine(source, source.definitions[0], 'h', '')).text).toBe(
    "def h = |0> -- f\ndef g = h @ (\\f:B. f) @ (\\h':B. h h')",
  );
});

test('a bare term gets its name when it needs one', () => {
  expect(edited('|0>', (source) => addDefinition(source, 'f')).text).toBe(
    'def main = |0>\n\ndef f = □\n',
  );
  expect(edited('', (source) => addDefinition(source, 'f')).text).toBe(
    'def main = □\n\ndef f = □\n',
  );
  expect(
    edited('(|0>)', (source) => redefine(source, source.definitions[0], 'main', 'B')).text,
  ).toBe('def main : B = (|0>)');
  expect(edited('|0>', (source) => redefine(source, source.definitions[0], 'a', '')).text).toBe(
    'def a = |0>',
  );
});

test('a declared type can be changed and taken away', () => {
  const declared = (type: string) =>
    edited('def f : B = _', (source) => redefine(source, source.definitions[0], 'f', type)).text;
  expect([declared('X'), declared('')]).toEqual(['def f : X = _', 'def f = _']);
});

test('deleting a definition keeps its comments and names its users', () => {
  const text = 'def a = b\n\ndef b = -- why\n  |0>\n\ndef c = _\n';
  const edit = edited(text, (source) => deleteDefinition(source, source.definitions[1]));
  expect(edit.text).toBe('def a = b\n-- why\n\ndef c = _\n');
  expect(edit.notes).toEqual(['b is still used in a.']);
});
