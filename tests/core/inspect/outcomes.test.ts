import { describe, expect, test } from 'vitest';
import { amplitudePage, fullTerm, qubitPage } from '../../../core/inspect/details.ts';
import { outcomeList, shotList } from '../../../core/inspect/outcomes.ts';
import { load } from '../../../core/program.ts';

const FIRST = { at: 0, likeliestFirst: false };
const Y = 'basis Y = { |R> = (|0> + i*|1>)/sqrt(2), |L> = (|0> - i*|1>)/sqrt(2) }';
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 12));

describe('the list', () => {
  const program = load('measure[1] (0.6|0> + 0.8|1>)');
  const terms = (likeliestFirst: boolean) =>
    outcomeList(program, { at: 0, likeliestFirst }).rows.items.map(({ index, term }) => [
      index,
      term,
    ]);

  test('keeps each outcome’s index in either order', () => {
    expect(terms(false)).toEqual([
      [0, '|0⟩'],
      [1, '|1⟩'],
    ]);
    expect(terms(true)).toEqual([
      [1, '|1⟩'],
      [0, '|0⟩'],
    ]);
  });

  test('is in the order of the kets, whichever was reached first', () => {
    const { rows } = outcomeList(load('(\\x:B. x ? |0> : |1>) (measure[1] |+>)'), FIRST);
    expect(rows.items.map(({ term }) => term)).toEqual(['|0⟩', '|1⟩']);
  });

  test('gives the last page for a place past the end', () => {
    const { rows } = outcomeList(load('measure[7] |+++++++>'), { ...FIRST, at: 5000 });
    expect(rows).toMatchObject({ from: 96, total: 128 });
    expect(rows.items.at(-1)?.term).toBe('|1111111⟩');
  });

  test('marks a term that it cuts, which is whole on demand', () => {
    const wide = load('cast |++++>');
    expect(outcomeList(wide, FIRST).rows.items[0].term).toMatch(/…$/);
    expect(fullTerm(wide, { index: 0 })).toEqual({ value: expect.stringMatching(/\|1111⟩$/) });
  });

  test('shots are counted under the keys of the exact outcomes', () => {
    const keys = outcomeList(program, FIRST).rows.items.map(({ key }) => key);
    const counts = new Map(shotList(program, { ...FIRST, shots: 10_000, seed: 3, keys }).counts);
    expect(counts.get(keys[0])! + counts.get(keys[1])!).toBe(10_000);
    expect(Math.abs(counts.get(keys[0])! - 3600)).toBeLessThan(200);
  });
});

describe('a state', () => {
  test('has the coordinate ⟨k|ψ⟩ on each ket of another basis', () => {
    const answer = amplitudePage(load(`${Y}\ndef main = |1>`), { index: 0, basis: 'Y', at: 0 });
    const entry = (ket: string, im: number) => ({
      ket,
      value: { re: 0, im: expect.closeTo(im, 12) },
    });
    expect(answer).toHaveProperty('value.items', [
      entry('|R⟩', -Math.SQRT1_2),
      entry('|L⟩', Math.SQRT1_2),
    ]);
  });

  test('has Bloch vectors that shrink with entanglement', () => {
    const program = load(`${Y}\ndef main = |R> @ (0.6|00> + 0.8|11>)`);
    expect(qubitPage(program, { index: 0, at: 0 })).toHaveProperty('value.items', [
      near(0, 1, 0),
      near(0, 0, -0.28),
      near(0, 0, -0.28),
    ]);
  });

  test('of zero has neither', () => {
    expect(qubitPage(load('zero'), { index: 0, at: 0 })).toHaveProperty('value.total', 0);
    expect(amplitudePage(load('zero'), { index: 0, basis: 'X', at: 0 })).toHaveProperty(
      'value.total',
      0,
    );
  });

  test('with too many amplitudes to count is refused in that basis alone', () => {
    const program = load(`|${'+'.repeat(200)}>`);
    expect(amplitudePage(program, { index: 0, basis: 'B', at: 0 })).toHaveProperty('refusal');
    expect(amplitudePage(program, { index: 0, basis: 'X', at: 0 })).toHaveProperty(
      'value.total',
      1,
    );
  });
});
