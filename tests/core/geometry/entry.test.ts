import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anglesOf, DEGREE, pairOf, type Pair } from '../../../core/geometry/angles.ts';
import { judge } from '../../../core/geometry/entry.ts';
import { nearestBasis } from '../../../core/geometry/nearest.ts';
import { flawsOf } from '../../../core/geometry/orthonormal.ts';
import { spellPair } from '../../../core/geometry/presets.ts';
import { amplitudesOf, writeVector } from '../../../core/geometry/spelling.ts';
import { ZERO } from '../../../core/numbers/scalar.ts';
import { scopeAt } from '../../../core/syntax/scope.ts';
import { parse, parseTerm } from '../../../core/syntax/parser.ts';
import { anyAngles, anyNotation, gap, pairIn } from './support.ts';

const X = anglesOf(pairIn('', 'X'));
const declared = ([a, b]: string[]) => pairIn(`basis U = { |a> = ${a}, |b> = ${b} }`, 'U');

describe('spelling', () => {
  test('the text written for any angles declares that basis', () => {
    const property = fc.property(anyAngles, anyNotation, (angles, notation) => {
      const texts = spellPair(pairOf(angles), notation);
      // Within the tolerance of a built-in ket, a vector becomes that ket.
      expect(gap(declared(texts), pairOf(angles))).toBeLessThan(1e-9);
      if (notation === 'ascii') expect(texts.join('')).toMatch(/^[ -~]+$/);
    });
    fc.assert(property, { seed: 5, numRuns: 1000 });
  });

  test('closed forms where there are any, else degrees', () => {
    expect(spellPair(pairOf({ ...X, theta: 60 * DEGREE, phi: 90 * DEGREE }), 'symbols')).toEqual([
      '√3/2 |0⟩ + i/2 |1⟩',
      '1/2 |0⟩ − i√3/2 |1⟩',
    ]);
    expect(spellPair(pairOf({ ...X, theta: 37 * DEGREE, phi: 10 * DEGREE }), 'symbols')).toEqual([
      'cos(18.5°) |0⟩ + exp(i·10°) sin(18.5°) |1⟩',
      'sin(18.5°) |0⟩ + exp(−i·170°) cos(18.5°) |1⟩',
    ]);
  });

  test.each([
    ['0.60', '0.8i'],
    ['sqrt(1/3)', '-sqrt( 2/3 )'],
    ['0.5+0.5i', '-0.5 + 0.5i'],
    ['cos(π/8)', '−sin(22.5°)'],
    ['(1+i)/2', '2^-0.5'],
    ['0', '-1'],
    ['1', '0'],
    ['-(0.3+0.3)', 'exp(i*pi/3)*0.8'],
  ])('%s and %s keep their spelling', (...typed) => {
    for (const notation of ['symbols', 'ascii'] as const) {
      const text = writeVector(typed, notation);
      const written = { text, term: parseTerm(text).value! };
      expect(amplitudesOf([ZERO, ZERO], notation, written)).toEqual(typed);
    }
  });

  test.each(['π/π', 'π²/π²', '1 -- one'])('%s still means 1 before a ket', (typed) => {
    const vectors = [writeVector([typed, '0'], 'symbols'), '|1>'];
    expect(gap(declared(vectors), pairIn('', 'B'))).toBe(0);
  });
});

describe('judging an entry', () => {
  test('0.7071 is refused with its norm, and offered 1/√2', () => {
    const typed = [['0.7071', '0.7071'] as const, ['0.7071', '-0.7071'] as const];
    for (const leader of [X, undefined]) {
      const verdict = judge(typed, 'symbols', leader);
      expect(verdict).toMatchObject({
        kind: 'flawed',
        nearest: [
          ['1/√2', '1/√2'],
          ['1/√2', '−1/√2'],
        ],
      });
      expect(verdict).toHaveProperty('flaws.0', {
        kind: 'norm',
        ket: 0,
        norm: expect.closeTo(0.99999, 6),
      });
    }
  });

  test('0.866 is offered √3/2', () => {
    expect(
      judge(
        [
          ['0.866', '0.5'],
          ['', ''],
        ],
        'symbols',
        X,
      ),
    ).toHaveProperty('nearest.0', ['√3/2', '1/2']);
  });

  test('kets that are not orthogonal are refused with their overlap', () => {
    expect(
      judge(
        [
          ['1', '0'],
          ['0.6', '0.8'],
        ],
        'symbols',
      ),
    ).toHaveProperty('flaws', [{ kind: 'overlap', kets: [0, 1], overlap: { re: 0.6, im: 0 } }]);
  });

  test('the second ket follows the first, which stays as typed', () => {
    expect(
      judge(
        [
          ['3/5', '0.80i'],
          ['1', '0'],
        ],
        'symbols',
        X,
      ),
    ).toEqual({
      kind: 'valid',
      entry: [
        ['3/5', '0.80i'],
        ['0.8', '−0.6i'],
      ],
    });
  });

  test('the second ket follows the parameters of the first', () => {
    const scope = scopeAt(parse('param t = 30°').document);
    const { kind, entry } = judge(
      [
        ['cos(t)', 'i sin(t)'],
        ['1', '0'],
      ],
      'symbols',
      X,
      scope,
    );
    const [a, b] = entry.map((amplitudes) => writeVector(amplitudes, 'symbols', scope));
    expect(kind).toBe('valid');
    const moved = pairIn(`param t = 60°\nbasis U = { |a> = ${a}, |b> = ${b} }`, 'U');
    expect(moved[0][0].re).toBeCloseTo(0.5, 12);
  });

  test('an amplitude that is no scalar is named', () => {
    expect(
      judge(
        [
          ['1', '0'],
          ['0', '0,5'],
        ],
        'symbols',
      ),
    ).toMatchObject({
      kind: 'unreadable',
      ket: 1,
      bit: 1,
      message: expect.stringContaining('decimal comma'),
    });
  });

  test('the nearest basis is valid, and no other is nearer', () => {
    const part = fc.integer({ min: -8, max: 8 }).map((n) => n / 4);
    const entry = fc.record({ re: part, im: part });
    const vector = fc.tuple(entry, entry);
    const property = fc.property(fc.tuple(vector, vector), anyAngles, (pair: Pair, other) => {
      const angles = nearestBasis(pair);
      const best = gap(pairOf(angles), pair);
      expect(flawsOf(pairOf(angles))).toEqual([]);
      const nudged = Object.entries(angles).flatMap(([name, value]) =>
        [-0.01, 0.01].map((step) => ({ ...angles, [name]: value + step })),
      );
      for (const rival of [other, ...nudged]) {
        expect(gap(pairOf(rival), pair)).toBeGreaterThan(best - 1e-9);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });
});
