import { describe, expect, test } from 'vitest';
import { addDefinition, redefine } from '../../../core/edit/definitions.ts';
import { drop, type DragPayload } from '../../../core/edit/drop.ts';
import type { FormalField } from '../../../core/edit/formals.ts';
import { makeParameter, renameParameters } from '../../../core/edit/parameters.ts';
import { setProperties, type Properties } from '../../../core/edit/properties.ts';
import { duplicate, extract, inline, remove } from '../../../core/edit/refactor.ts';
import { namesBoundBy } from '../../../core/edit/slots.ts';
import { readTyped } from '../../../core/edit/typed.ts';
import { load } from '../../../core/program.ts';
import { runReport } from '../../../core/reports/run.ts';
import { edited } from './helpers.ts';

const typed = (text: string): DragPayload => ({ kind: 'text', text, wraps: true });

function put(text: string, payload: DragPayload, onto: string, gap?: number) {
  return edited(text, (source, id) => drop(source, payload, { node: id(onto), gap })).text;
}

function move(text: string, from: string, onto: string, gap?: number) {
  return edited(text, (source, id) =>
    drop(source, { kind: 'subtree', node: id(from), copy: false }, { node: id(onto), gap }),
  ).text;
}

function set(text: string, at: string, properties: Properties) {
  return edited(text, (source, id) => setProperties(source, id(at), properties)).text;
}

function outcomes(text: string) {
  const report = runReport(load(text));
  expect(report.outcomes, text).not.toEqual([]);
  return report.outcomes;
}

describe('parameters', () => {
  test.each([
    ['0.6|0⟩ + 0.8|1⟩', '0.6|0⟩', 'param α = 0.6\ndef main = α |0⟩ + 0.8|1⟩'],
    ['0.6|0⟩ − 0.80|1⟩', '− 0.80|1⟩', 'param α = 0.80\ndef main = 0.6|0⟩ − α |1⟩'],
    ['−|1⟩', '−|1⟩', 'param α = −1\ndef main = α |1⟩'],
    ['(|0⟩ + |1⟩)/√2', '(|0⟩ + |1⟩)/√2', 'param α = 1/√2\ndef main = α (|0⟩ + |1⟩)'],
    [
      'param p = 1 -- one\n\ndef main = (p+i) |0⟩',
      '(p+i) |0⟩',
      'param p = 1 -- one\nparam α = p+i\n\ndef main = α |0⟩',
    ],
    [
      'def k[θ] = cos(θ) |0⟩\n-- runs\ndef main = k[30°]',
      '30°',
      'def k[θ] = cos(θ) |0⟩\nparam α = 30°\n-- runs\ndef main = k[α]',
    ],
  ])('in %s the scalar of %s becomes one, and the outcomes stay', (text, at, result) => {
    expect(edited(text, (source, id) => makeParameter(source, id(at), 'α')).text).toBe(result);
    expect(outcomes(result)).toEqual(outcomes(text));
  });

  test.each([
    ['def k[θ] = 2θ |0⟩', '2θ |0⟩', 'only in a use of the template'],
    ['λα:B. 2 α', '2 α', 'something else'],
    ['def α = |0⟩ def main = 2 |0⟩', '2 |0⟩', 'already a definition'],
  ])('in %s the scalar of %s does not', (text, at, reason) => {
    expect(() => edited(text, (source, id) => makeParameter(source, id(at), 'α'))).toThrow(reason);
  });

  const USES = `param θ = 1 -- θ
param q = 2θ from 0 to 3θ
basis Y = { |a⟩ = |0⟩, |b⟩ = exp(iθ)|1⟩ }
def R[φ] = λx:B. exp(iφ θ) x
def main = |0⟩ ; R[θ/2] on 1 ; (λθ:B. θ)`;
  const renamed = (name: string) =>
    edited(USES, (source) => renameParameters(source, [name, 'q'])).text;

  test('a new name reaches every use, and no comment or variable', () => {
    expect(renamed('t')).toBe(USES.replace(/(?<!-- |λ|\. )θ/g, 't'));
    expect(renamed('n')).toContain('exp(i n)');
    expect(outcomes(renamed('n'))).toEqual(outcomes(USES));
  });

  test.each(['x', 'φ', 'q', 'R'])(
    'the name %s would change the meaning, and is refused',
    (name) => {
      expect(() => renamed(name)).toThrow('already');
    },
  );

  test('a scalar keeps its parameter when it moves, or does not move', () => {
    expect(move('param p = 1\ndef main = p |0⟩ ⊗ (λp:B. □)', '|0⟩', '□')).toContain('λp:B. |0⟩');
    expect(move('param p = 1\ndef main = (p |0⟩) ⊗ (λp:B. □)', 'p |0⟩', '□')).toContain(
      "λp':B. p |0⟩",
    );
    expect(() => move('def a = □\nparam p = 1\ndef b = p |0⟩', 'p |0⟩', '□')).toThrow(
      'declared below',
    );
    expect(() => edited('e |0⟩', (source) => addDefinition(source, 'e'))).toThrow('as a scalar');
  });
});

describe('templates', () => {
  const TWICE = 'def twice[U : B ⇒ B, θ] = λx:B. exp(iθ) U (U x)\ndef f = λx:B. x\ndef main = ';
  const main = (text: string) => text.slice(text.indexOf('def main = ') + 11).split('\n')[0];
  const twice: DragPayload = { kind: 'definition', name: 'twice' };

  test.each<[string, DragPayload, string, string]>([
    ['□', twice, '□', 'twice[□, π/2] □'],
    ['|0⟩', twice, '|0⟩', 'twice[□, π/2] |0⟩'],
    ['twice[□, 1]', { kind: 'gate', name: 'Rz' }, '□', 'twice[Rz[π/2], 1]'],
    ['twice[f,  □]', typed('π/4'), '□', 'twice[f,  π/4]'],
    ['twice[f, 1]', { kind: 'construct', text: '1/√2 _' }, '1', 'twice[f, 1/√2]'],
  ])('%s takes %o', (before, payload, onto, after) => {
    expect(main(put(TWICE + before, payload, onto))).toBe(after);
  });

  test("a library's template is copied with its brackets, and once", () => {
    const once = put('|0⟩', { kind: 'gate', name: 'Phase' }, '|0⟩');
    expect(once).toContain('def Phase[θ] : B ⇒ S(B) = λx:B. x ? exp(i θ) |1⟩ · |0⟩');
    expect(put(once, { kind: 'gate', name: 'Phase' }, '|0⟩').match(/def Phase/g)).toHaveLength(1);
    const own = once.replace('exp(i θ)', 'exp(2i θ)');
    expect(put(own, { kind: 'gate', name: 'Phase' }, '|0⟩')).toContain("def Phase'[θ]");
  });

  test('a scalar that leaves its brackets multiplies, and a formal cannot leave its template', () => {
    expect(main(move(`${TWICE}twice[f, π/4] |0⟩`, 'π/4', '|0⟩'))).toBe('twice[f, □] (π/4 |0⟩)');
    expect(() => move(`${TWICE}□`, 'U', '□')).toThrow('means nothing here');
  });

  const reformed = (formals: FormalField[], text = `${TWICE}|0⟩ ; twice[f, 1] on 1`) =>
    edited(text, (source) => redefine(source, source.definitions[0], 'two', '', formals)).text;
  const U = { was: 0, name: 'U', type: 'B ⇒ B' };

  test('formals are renamed, added and removed, and the uses follow', () => {
    expect(
      reformed([
        { ...U, name: 'V' },
        { was: 1, name: 'φ' },
      ]),
    ).toBe(
      'def two[V : B ⇒ B, φ] = λx:B. exp(iφ) V (V x)\ndef f = λx:B. x\ndef main = |0⟩ ; two[f, 1] on 1',
    );
    const more = reformed([{ name: 'γ' }, U, { was: 1, name: 'φ' }]);
    expect(more).toMatch(/^def two\[γ, U : B ⇒ B, φ\] = λx:B. exp\(iφ\).*two\[π\/2, f, 1\] on 1$/s);
    expect(reformed([{ name: 'θ' }], 'def k : B = |0⟩ def m = k')).toBe(
      'def two[θ] = |0⟩ def m = two[π/2]',
    );
    expect(reformed([], 'def k[θ] = |0⟩ def m = k[1]')).toBe('def two = |0⟩ def m = two');
  });

  test.each<[FormalField[], string]>([
    [[U], 'θ is still used'],
    [[U, { was: 1, name: 'x' }], 'already means'],
    [[U, { was: 1, name: 'U' }], 'twice'],
    [[{ ...U, type: 'B' }], 'the type of a function'],
  ])('the formals %o are refused', (formals, reason) => {
    expect(() => reformed(formals)).toThrow(reason);
  });

  test('inlining and extracting keep the outcomes', () => {
    const text = `param p = 0.5\n${TWICE}twice[f, p + 1] |1⟩`;
    const inlined = edited(text, (source, id) => inline(source, id('twice[f, p + 1]'))).text;
    expect(main(inlined)).toBe('(λx:B. exp(i (p + 1)) f (f x)) |1⟩');
    const extracted = edited(text, (source, id) =>
      extract(source, id('exp(iθ) U (U x)'), 'g'),
    ).text;
    expect(extracted).toMatch(
      /= λx:B. g\[U, θ\] x\n.*def g\[U : B ⇒ B, θ\] = λx:B. exp\(iθ\) U \(U x\)/s,
    );
    expect([outcomes(inlined), outcomes(extracted)]).toEqual([outcomes(text), outcomes(text)]);
  });
});

describe('patterns', () => {
  /** A number keeps the binder's name of that place, and `0:z` renames it. */
  function bound(text: string, list: string[], type?: string) {
    return edited(text, (source, id) => {
      const olds = namesBoundBy(source.site(id(text)).term);
      const names = list.map((entry) => {
        const old = /^\d/.test(entry) ? olds[Number(entry[0])] : undefined;
        return { id: old?.id, text: old ? entry.slice(2) || old.name.text : entry };
      });
      return setProperties(source, id(text), { names, type });
    }).text;
  }

  test.each<[string, string[], string | undefined, string]>([
    ['\\x:B. x', ['0', 'y'], 'B^2', 'λ(x, y):B^2. x'],
    ['\\( a , b ):B*B. b @ a', ['0:c', '1'], undefined, '\\( c , b ):B*B. b @ c'],
    ['\\(a, b):B*B. b', ['1'], undefined, 'λb:B × B. b'],
    ['let x:B = t in x', ['0'], '', 'let x = t in x'],
    ['let x = t in x', ['y', '0:z'], '', 'let (y, z) = t in z'],
    ['let (a, b) = t in -- c\n a', ['0'], 'X', 'let a:X = t in -- c\n a'],
  ])('%s gets the names %o', (text, names, type, result) => {
    expect(bound(text, names, type)).toBe(result);
  });

  test('a name that is used, repeated or capturing is refused', () => {
    expect(() => bound('let (a, b) = t in b', ['0'])).toThrow('b is still used');
    expect(() => bound('let (a, b) = t in b', ['0:b', '1'])).toThrow('twice');
    expect(() => bound('let (a, b) = t in λc:B. a', ['0:c', '1'])).toThrow('already means');
  });

  test('a new pattern gets free names, and an extracted part takes its names at their types', () => {
    const pattern: DragPayload = { kind: 'construct', text: 'let (x, y) = _ in _' };
    expect(put('λx:B. □', pattern, '□')).toBe('λx:B. let (y, z) = □ in □');
    const part = edited('let (a, b) = t in hd b', (source, id) =>
      extract(source, id('hd b'), 'g', () => 'B^2'),
    );
    expect(part.text).toBe('def main = let (a, b) = t in g b\n\ndef g = λb:B^2. hd b\n');
  });
});

describe('steps', () => {
  const CHAIN = 'a -- start\n  ; f on 1 -- one\n  ; measure on 2';

  test('are inserted, moved, copied and removed on their own lines, and comments stay', () => {
    expect(put(CHAIN, typed('g on 2 if 1'), CHAIN, 3)).toBe(`${CHAIN}\n  ; g on 2 if 1`);
    expect(move('a ; f on 1 ; g on 2 ; keep 1', 'f on 1', 'a ; f on 1 ; g on 2 ; keep 1', 3)).toBe(
      'a ; g on 2 ; f on 1 ; keep 1',
    );
    expect(edited(CHAIN, (source, id) => duplicate(source, id('measure on 2'))).text).toBe(
      `${CHAIN}\n  ; measure on 2`,
    );
    expect(edited('a ; f on 1', (source, id) => remove(source, id('f on 1'))).text).toBe('a');
    expect(move('(a ; f on 1) ⊗ b', 'f on 1', 'b')).toBe('a ⊗ (b ; f on 1)');
  });

  test.each<[string, Properties, string]>([
    ['f  on 1', { on: '3, 1', controls: '2 = |+>' }, 'f on 3 1 if 2 = |+⟩'],
    ['f on 1 if 2', { on: '', controls: '' }, 'f'],
    ['measure on 1', { basis: 'X', on: '' }, 'measure X'],
    ['keep 1', { on: '2 1' }, 'keep 2 1'],
  ])('%s takes %o', (step, properties, result) => {
    expect(set(`a ; ${step}`, step, properties)).toBe(`a ; ${result}`);
  });

  test('a state is no step, and a renamed gate is followed into steps', () => {
    expect(() => put('a ; f', typed('|0⟩'), 'a ; f', 1)).toThrow('A step is');
    const text = 'def f = □ def main = a ; f on 1 ; f';
    expect(
      edited(text, (source) => redefine(source, source.definitions[0], 'reset', '')).text,
    ).toBe('def reset = □ def main = a ; (reset) on 1 ; (reset)');
  });

  test.each([
    ['H on 2', '_ ; H on 2'],
    ['keep 2', '_ ; keep 2'],
    ['; measure', '_ ; measure'],
    ['let (a, b)', 'let (a, b) = _ in _'],
    ['Rz[π/4', 'Rz[π/4]'],
  ])('typing %s gives %s', (query, text) => {
    expect(readTyped(query)?.text).toBe(text);
  });
});

describe('a basis of several qubits', () => {
  const W = 'basis W = { |a⟩ = |00⟩, |b⟩ = |01⟩, |c⟩ = |10⟩, |d⟩ = |11⟩ }\n';

  test('gives a conditional a branch for each ket, and takes none away that is filled', () => {
    expect(set(`${W}def m = c ? x · y`, 'c ? x · y', { basis: 'W' })).toBe(
      `${W}def m = c ?_W x · y · □ · □`,
    );
    const test4 = 'c ?_W x · y · z · □';
    expect(() => set(`${W}def m = ${test4}`, test4, { basis: 'B' })).toThrow('only 2 kets');
  });

  test('may be declared by the drop that uses it', () => {
    const payload: DragPayload = { kind: 'construct', text: '_ ?_W _ : _ : _ : _' };
    const prelude = [{ from: 0, to: 0, insert: W }];
    const { text } = edited('def m = □', (source, id) =>
      drop(source, payload, { node: id('□') }, prelude),
    );
    expect(text).toBe(`${W}def m = □ ?_W □ · □ · □ · □`);
  });
});
