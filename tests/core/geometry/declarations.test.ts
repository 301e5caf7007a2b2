import { describe, expect, test } from 'vitest';
import { applyChanges } from '../../../core/edit/edit.ts';
import { adding, removing, renaming } from '../../../core/geometry/declarations.ts';
import {
  labelProblem,
  nameProblem,
  plainLabel,
  takenBy,
  withFreeNames,
} from '../../../core/geometry/names.ts';
import { printLibrary, readLibrary } from '../../../core/geometry/portable.ts';
import { usesOf } from '../../../core/geometry/uses.ts';
import { sourceOf, tableOf } from './support.ts';

const U = {
  name: 'U',
  kets: [
    { label: 'a', vector: '|1>' },
    { label: 'b', vector: '|0>' },
  ],
} as const;
const PRINTED = 'basis U = {\n  |a> = |1>,\n  |b> = |0>\n}';
const Y = 'basis Y = { |R> = (|0> + i*|1>)/sqrt(2), |L> = (|0> - i*|1>)/sqrt(2) }';
const added = (text: string) => applyChanges(text, adding(sourceOf(text), [U], 'ascii'));

describe('adding a basis', () => {
  test.each([
    ['', `${PRINTED}\n`],
    ['-- note', `-- note\n${PRINTED}\n`],
    ['|0>', `${PRINTED}\n\ndef main = |0>`],
    ['-- head\ndef main = |0>', `-- head\n${PRINTED}\n\ndef main = |0>`],
    ['-- head\n\n-- on f\ndef f = |0>', `-- head\n\n${PRINTED}\n\n-- on f\ndef f = |0>`],
    [`${Y} -- on Y\ndef f = |0>`, `${Y} -- on Y\n${PRINTED}\ndef f = |0>`],
    [`def f = |0>\n${Y}`, `${PRINTED}\n\ndef f = |0>\n${Y}`],
  ])('to %j', (text, expected) => {
    expect(added(text)).toBe(expected);
    expect(tableOf(expected).findBasis('U')).toBeDefined();
  });

  test.each(['-- head\n\ndef f = |0>\n', `${Y}\n\ndef f = |0>\n`])(
    'deleting it restores %j',
    (text) => {
      const { document } = sourceOf(added(text));
      expect(applyChanges(added(text), removing(added(text), document.bases.at(-1)!))).toBe(text);
    },
  );
});

describe('renaming', () => {
  const text = (name: string, a: string, b: string) => `
    basis ${name} = { |${a}> = |+>, |${b}⟩ = |-> } -- Y and |R> stay in a comment
    basis W = { |v> = |${b}>, |w> = -|${a}> }
    def Y : ${name} * Q|${a}> => S(${name}^2) = \\x:${name} × Q|${a}⟩. |${a},0,${b}> @ Y
    def main = let y:${name} = π¹_${name} (|${b}⟩ : ${name}) in y ?_${name} measure[1, ${name}] |0> : |v>`;
  const source = sourceOf(text('Y', 'R', 'L'));
  const [declaration] = source.document.bases;

  test('rewrites every use, and nothing else', () => {
    const changes = renaming(source, declaration, 'Circ', ['↑', 'R']);
    expect(applyChanges(source.text, changes)).toBe(text('Circ', '↑', 'R'));
  });

  test('the uses say where they stand', () => {
    const places = usesOf(source.document, declaration).map((use) => use.within);
    expect(places.join(' ')).toBe('W W Y Y Y Y Y Y Y main main main main main main');
  });

  test('a repeated declaration leaves the uses to the first', () => {
    const twice = sourceOf(`${Y}\n${Y}\ndef main = measure[1, Y] |R>`);
    const changes = renaming(twice, twice.document.bases[1], 'V', ['p', 'q']);
    expect(applyChanges(twice.text, changes)).toMatch(
      /basis Y .*\nbasis V = \{ \|p>.*\n.*\[1, Y\] \|R>$/,
    );
  });
});

describe('names', () => {
  const taken = takenBy(sourceOf(`${Y}\n${PRINTED}`).document.bases);

  test('taken and malformed ones are refused', () => {
    for (const name of ['B', 'Y', 'hd', 'i', '2a', 'a b', ''])
      expect(nameProblem(name, taken)).toBeDefined();
    for (const label of ['R', '0', '+-', 'a,b', 'a b', 'a>', ''])
      expect(labelProblem(label, taken)).toBeDefined();
    expect([nameProblem('Ψ2', taken), labelProblem('+i', taken)]).toEqual([undefined, undefined]);
  });

  test('a label may be typed as a ket', () => expect(plainLabel(' |u−⟩ ')).toBe('u-'));

  test('a copy gets numbered', () => {
    expect(withFreeNames(U, taken)).toMatchObject({
      name: 'U2',
      kets: [{ label: 'a2' }, { label: 'b2' }],
    });
  });
});

describe('a library file', () => {
  test('reads back as it was written, shared labels included', () => {
    const library = [
      { ...U, colour: '#1d7a33' },
      { ...U, name: 'V', colour: '#bb2585' },
    ];
    expect(readLibrary(printLibrary(library, 'symbols'), 'symbols')).toEqual({
      bases: library,
      problems: [],
    });
  });

  test('a basis built on another is spelt out, and a faulty one is reported', () => {
    const text = `${Y}\nbasis W = { |v> = |L>, |w> = |R> }\nbasis F = { |f> = |0>, |g> = |+> }`;
    const { bases, problems } = readLibrary(text, 'symbols');
    expect(bases.map(({ kets }) => kets[0].vector)).toEqual([
      '(|0> + i*|1>)/sqrt(2)',
      '1/√2 |0⟩ − i/√2 |1⟩',
    ]);
    expect(problems).toEqual([expect.stringMatching(/^Line 3: F is not orthonormal/)]);
  });
});
