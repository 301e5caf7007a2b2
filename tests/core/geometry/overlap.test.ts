import { expect, test } from 'vitest';
import { printBasis } from '../../../core/geometry/declarations.ts';
import { overlapsOf, phaseTwins, sharedKets } from '../../../core/geometry/overlap.ts';
import { PRESETS, realRotation } from '../../../core/geometry/presets.ts';
import { tableOf } from './support.ts';

const presets = [
  ...PRESETS.flatMap((preset) => preset.bases('symbols')),
  realRotation(0.3, 'symbols'),
];
const table = tableOf(presets.map((basis) => printBasis(basis, 'symbols')).join('\n'));
const chance = (a: string, b: string) => overlapsOf(table.basis(a), table.basis(b))!.entries[0][0];

test('B, X and Y are mutually unbiased, and Breidbart is not', () => {
  const unbiased = (a: string, b: string) => overlapsOf(table.basis(a), table.basis(b))!.unbiased;
  expect([unbiased('B', 'X'), unbiased('X', 'Y'), unbiased('Y', 'B')]).toEqual([true, true, true]);
  expect([unbiased('B', 'Breidbart'), unbiased('B', 'Z')]).toEqual([false, false]);
});

test('the presets have their textbook overlaps', () => {
  const win = Math.cos(Math.PI / 8) ** 2;
  for (const pair of ['Breidbart B', 'Breidbart X', 'C B', 'C X', 'D B']) {
    expect(chance(...(pair.split(' ') as [string, string]))).toBeCloseTo(win, 12);
  }
  expect(chance('D', 'X')).toBeCloseTo(1 - win, 12);
  expect(chance('Rot', 'B')).toBeCloseTo(Math.cos(0.3) ** 2, 12);
  expect(table.ket('r1').vector.map(({ re }) => re)).toEqual([
    expect.closeTo(-Math.sin(0.3), 12),
    expect.closeTo(Math.cos(0.3), 12),
  ]);
});

test('Z shares |0⟩ with B, and |1⟩ only up to a phase', () => {
  const shared = sharedKets(table).map((kets) => kets.map(({ label }) => label).join('='));
  expect(shared).toEqual(['0=z0', 'b0=c0', 'b1=c1']);
  expect(phaseTwins(table)).toMatchObject([
    { earlier: { label: '1' }, later: { label: 'z1' }, angle: Math.PI },
  ]);
});
