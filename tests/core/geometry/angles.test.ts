import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  ANGLE_NAMES,
  withTruePhases,
  anglesOf,
  DEGREE,
  pairOf,
} from '../../../core/geometry/angles.ts';
import { blochOf, distance, pointAt, scaled } from '../../../core/geometry/bloch.ts';
import { flawsOf } from '../../../core/geometry/orthonormal.ts';
import { aimedAt } from '../../../core/geometry/snap.ts';
import { anyAngles, gap, pairIn } from './support.ts';

const RUNS = { seed: 5, numRuns: 2000 };
const FLAT = { theta: 0, phi: 0, firstPhase: 0, secondPhase: 0 };

describe('angles and amplitudes', () => {
  test('any angles give an orthonormal pair, on opposite points of the sphere', () => {
    const property = fc.property(anyAngles, (angles) => {
      const pair = pairOf(angles);
      expect(flawsOf(pair)).toEqual([]);
      expect(distance(blochOf(pair[0]), pointAt(angles))).toBeLessThan(1e-11);
      expect(distance(blochOf(pair[1]), scaled(pointAt(angles), -1))).toBeLessThan(1e-11);
    });
    fc.assert(property, RUNS);
  });

  test('amplitudes come back from their angles, poles included', () => {
    const property = fc.property(anyAngles, anyAngles, (angles, { phi }) => {
      expect(gap(pairOf(anglesOf(pairOf(angles), phi)), pairOf(angles))).toBeLessThan(1e-11);
    });
    fc.assert(property, RUNS);
  });

  test('angles come back from their amplitudes, given φ at a pole', () => {
    const property = fc.property(anyAngles, (angles) => {
      const found = anglesOf(pairOf(angles), angles.phi);
      for (const name of ANGLE_NAMES) {
        expect(Math.abs(Math.sin((found[name] - angles[name]) / 2)), name).toBeLessThan(1e-11);
      }
    });
    fc.assert(property, RUNS);
  });

  test('at a pole the phases shown are the kets’ own, and the basis is the same', () => {
    const shown = (text: string) => withTruePhases(anglesOf(pairIn(`basis U = ${text}`, 'U')));
    expect(shown('{ |a> = |0>, |b> = |1> }')).toMatchObject({ firstPhase: 0, secondPhase: 0 });
    expect(shown('{ |a> = |0>, |b> = -|1> }').secondPhase).toBe(Math.PI);
    const property = fc.property(anyAngles, (angles) => {
      expect(gap(pairOf(withTruePhases(angles)), pairOf(angles))).toBeLessThan(1e-11);
    });
    fc.assert(property, RUNS);
  });

  test('X lies at θ = 90°, with no phase', () => {
    expect(anglesOf(pairIn('', 'X'))).toEqual({ ...FLAT, theta: Math.PI / 2 });
  });
});

describe('snapping', () => {
  const aim = (theta: number, phi: number, snapping = true, magnets = [] as number[][]) => {
    const at = ([theta, phi]: number[]) => pointAt({ theta: theta * DEGREE, phi: phi * DEGREE });
    const found = aimedAt(FLAT, at([theta, phi]), snapping, magnets.map(at));
    return [found.theta, found.phi].map((angle) => Number((angle / DEGREE).toFixed(9)));
  };

  test('an axis draws a ket in', () => expect(aim(86, 94)).toEqual([90, 90]));
  test('so does a common angle', () => expect(aim(43, 358.2)).toEqual([45, 0]));
  test('so does another ket', () => expect(aim(52, 20, true, [[50.5, 22]])).toEqual([50.5, 22]));
  test('elsewhere it takes whole degrees', () => expect(aim(52.3, 21.8)).toEqual([52, 22]));
  test('switched off, it takes tenths', () => expect(aim(86.04, 94.27, false)).toEqual([86, 94.3]));

  test('the poles give |0⟩ and |1⟩ themselves', () => {
    const [zero, one] = pairIn('', 'B');
    expect(gap(pairOf(aimedAt(FLAT, [0.03, 0.04, 1], true)), [zero, one])).toBeLessThan(1e-15);
    expect(gap(pairOf(aimedAt(FLAT, [0.03, 0.04, -1], true)), [one, zero])).toBeLessThan(1e-15);
  });
});
