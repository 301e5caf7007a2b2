import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyChanges } from '../../../core/edit/edit.ts';
import { adding, printBasis, renaming, rewriting } from '../../../core/geometry/declarations.ts';
import { entanglementOf } from '../../../core/geometry/entanglement.ts';
import { nearestOrthonormal } from '../../../core/geometry/orthonormal.ts';
import { overlapsOf, phaseTwins, sharedKets } from '../../../core/geometry/overlap.ts';
import { printLibrary, readLibrary, resolved } from '../../../core/geometry/portable.ts';
import { completing, nearestKets, readKet, surveyKets } from '../../../core/geometry/typed-kets.ts';
import { parametersBehind } from '../../../core/geometry/uses.ts';
import * as presets from '../../../core/geometry/wide-presets.ts';
import { parse } from '../../../core/syntax/parser.ts';
import { anyNotation, sourceOf, tableOf } from './support.ts';

const BELL = printBasis(presets.bellBasis('symbols'), 'symbols');
const PARTLY = printBasis(presets.partlyEntangledBasis('α', 'symbols'), 'symbols');
const entanglements = (text: string, name: string) =>
  tableOf(text)
    .basis(name)
    .kets.map(({ vector }) => Number(entanglementOf(vector).toFixed(4)));

describe('presets', () => {
  test('the Bell basis is written as in the textbooks', () => {
    expect(presets.bellBasis('symbols').kets).toEqual([
      { label: 'Φ+', vector: '(|00⟩ + |11⟩)/√2' },
      { label: 'Φ-', vector: '(|00⟩ − |11⟩)/√2' },
      { label: 'Ψ+', vector: '(|01⟩ + |10⟩)/√2' },
      { label: 'Ψ-', vector: '(|01⟩ − |10⟩)/√2' },
    ]);
  });

  test.each(['symbols', 'ascii'] as const)(
    'each is valid in %s, and as entangled as it should be',
    (notation) => {
      const [B, X] = tableOf('').all;
      const all = [
        [presets.bellBasis(notation), 1],
        [presets.magicBasis(notation), 1],
        [presets.ghzBasis(3, notation), 1],
        [presets.ghzBasis(4, notation), 1],
        ...presets.WIDTHS.map((width) => [presets.fourierBasis(width, notation), 0] as const),
        [presets.productBasis([X, B, X], notation), 0],
        [presets.partlyEntangledBasis('t', notation), 0.8113],
      ] as const;
      for (const [basis, expected] of all) {
        const text = `${presets.entanglingAngle('t', notation)}\n${printBasis(basis, notation)}`;
        expect(new Set(entanglements(text, basis.name))).toEqual(new Set([expected]));
        if (notation === 'ascii') expect(text).toMatch(/^[ -~\n]+$/);
      }
    },
  );

  test('their overlaps are the known ones', () => {
    const others = [
      presets.magicBasis('symbols'),
      presets.fourierBasis(2, 'symbols'),
      presets.ghzBasis(3, 'symbols'),
    ];
    const table = tableOf([BELL, ...others.map((one) => printBasis(one, 'symbols'))].join('\n'));
    const overlaps = (a: string, b: string) => overlapsOf(table.basis(a), table.basis(b));
    expect(overlaps('Fourier', 'B')?.unbiased).toBe(true);
    expect(overlaps('Bell', 'B')).toMatchObject({
      unbiased: false,
      columns: ['00', '01', '10', '11'].map((bits) => [...bits]),
    });
    expect(overlaps('Bell', 'B')?.entries[0].map((entry) => entry.toFixed(9))).toEqual(
      [0.5, 0, 0, 0.5].map((entry) => entry.toFixed(9)),
    );
    expect(overlaps('Bell', 'GHZ')).toBeUndefined();
    expect(table.ket('f1').vector[1]).toMatchObject({ re: 0, im: expect.closeTo(0.5, 12) });
    expect(sharedKets(table).map((kets) => kets.map(({ label }) => label).join('='))).toEqual([
      'Φ+=m0',
      'Ψ-=m3',
    ]);
    expect(phaseTwins(table).map(({ later, angle }) => [later.label, angle])).toEqual([
      ['m1', Math.PI / 2],
      ['m2', Math.PI / 2],
    ]);
  });

  test('any basis is spelt so that it reads back', () => {
    const part = fc.constantFrom(0, 0, 1, -1, 0.5, 0.37);
    const square = fc.constantFrom(4, 8).chain((size) => {
      const length = { minLength: size, maxLength: size };
      return fc.array(fc.array(fc.record({ re: part, im: part }), length), length);
    });
    const property = fc.property(square, anyNotation, (rough, notation) => {
      const vectors = nearestOrthonormal(rough);
      const read = resolved(presets.numberedBasis('U', 'u', vectors, notation))!;
      const errors = read.kets.flatMap(({ vector }, ket) =>
        vector.map(({ re, im }, at) =>
          Math.hypot(re - vectors[ket][at].re, im - vectors[ket][at].im),
        ),
      );
      expect(Math.max(...errors)).toBeLessThan(1e-11);
    });
    fc.assert(property, { seed: 15, numRuns: 40 });
  });
});

describe('typed kets', () => {
  const first = (text: string) => {
    const { document } = parse(text);
    return [document, document.bases[0]] as const;
  };

  test('a basis is completed with the kets and labels that it lacks', () => {
    const text = BELL.replace(/,\n.*\n}/, '\n}');
    expect(surveyKets(...first(text))).toMatchObject({ width: 2, lacking: 1, flaws: [] });
    expect(applyChanges(text, completing(...first(text), 'symbols'))).toBe(BELL);
    const blank = printBasis(presets.blankBasis('U', 3, 'symbols'), 'symbols');
    expect(
      tableOf(applyChanges(blank, completing(...first(blank), 'symbols'))).basis('U').width,
    ).toBe(3);
  });

  test('the nearest basis leaves alone the kets that are right, and all of a valid one', () => {
    const text = BELL.replace('(|00⟩ + |11⟩)/√2', '0.7071|00⟩ + 0.7071|11⟩');
    const mended = nearestKets(surveyKets(...first(text)), 'symbols');
    expect(mended).toEqual(['(|00⟩ + |11⟩)/√2', undefined, undefined, undefined]);
    expect(rewriting(first(BELL)[1], nearestKets(surveyKets(...first(BELL)), 'symbols'))).toEqual(
      [],
    );
    expect(completing(...first(BELL), 'symbols')).toEqual([]);
  });

  test('the pair that overlaps is named by its places, past a missing ket', () => {
    const text = 'basis U = { |a> = zero, |b> = |00>, |c> = |01>, |d> = 0.6|00> + 0.8|11> }';
    expect(surveyKets(...first(text)).flaws).toEqual([
      { kind: 'overlap', kets: [1, 3], overlap: { re: 0.6, im: 0 } },
    ]);
  });

  test.each([
    ['|000>', 'This has 3 qubits, but the other kets have 2.'],
    ['|00> -- mine', 'A comment'],
    ['|Φ->', 'not a ket of an earlier basis'],
    ['|00>, |x> = |01>', ''],
    ['\\x:B. x', 'linear combination'],
  ])('%s is refused', (typed, reason) => {
    expect(readKet(...first(BELL), 0, typed, 'symbols')).toEqual({
      problem: expect.stringContaining(reason),
    });
  });
});

describe('in a document', () => {
  test('renaming reaches steps, controls and the types of formals', () => {
    const declared = 'basis U = { |u> = |+>, |v> = |-> }\n';
    const source = sourceOf(
      `${declared}def f[g : U => U] = g |u>\ndef main = |00> ; H on 1 if 2 = |u> ; measure U on 2`,
    );
    expect(
      applyChanges(source.text, renaming(source, source.document.bases[0], 'W', ['w', 'v'])),
    ).toBe(source.text.replaceAll('U', 'W').replaceAll('|u>', '|w>'));
  });

  test('a basis follows the parameters of the kets that it is made of, and leaves with their values', () => {
    const text = `param α = 45°\n${PARTLY}\nbasis V = { |a> = |e0->, |b> = |e0+>, |c> = |01>, |d> = |10> }`;
    const { document } = parse(text);
    expect(parametersBehind(document, document.bases[1])).toEqual(['α']);
    expect(parametersBehind(document, document.bases[1], document.bases[1].kets.slice(2))).toEqual(
      [],
    );
    const { bases, problems } = readLibrary(text, 'symbols');
    expect(problems).toEqual([]);
    expect(bases[0].kets[0].vector).toBe('(|00⟩ + |11⟩)/√2');
    expect(readLibrary(printLibrary(bases, 'symbols'), 'symbols').bases).toEqual(bases);
  });

  test('a product is declared after its factors, wherever they stand', () => {
    const source = sourceOf('def main = |0>\nbasis U = { |u> = |+>, |v> = |-> }');
    const U = tableOf(source.text).basis('U');
    const changes = adding(source, [presets.productBasis([U, U], 'symbols')], 'symbols', {
      after: source.document.bases,
    });
    expect(tableOf(applyChanges(source.text, changes)).basis('UU').width).toBe(2);
  });
});
