import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomesOf } from '../../../core/evaluate/outcomes.ts';
import { amplitudesIn } from '../../../core/evaluate/view.ts';
import { pairOf } from '../../../core/geometry/angles.ts';
import { spellPair } from '../../../core/geometry/presets.ts';
import { Meter } from '../../../core/limits.ts';
import { conjugate, type Scalar } from '../../../core/numbers/scalar.ts';
import { load } from '../../../core/program.ts';
import { anyAngles } from './support.ts';

const written = ({ re, im }: Scalar) => `(${re} + (${im})*i)`;

/** Each outcome that is no rounding noise, as its probability and then its eight coordinates. */
function distribution(text: string, name: string) {
  const program = load(text);
  expect(program.diagnostics).toEqual([]);
  const { outcomes } = outcomesOf(program, name, {});
  return outcomes
    .filter(({ weight }) => weight > 1e-6)
    .map(({ weight, value }) => {
      if (value.kind !== 'state') throw new Error(`${name} gave no state.`);
      const numbers = [weight, ...new Array<number>(8).fill(0)];
      const { computational } = program.bases.table;
      for (const { digits, amplitude } of amplitudesIn(
        value.state,
        computational,
        new Meter(),
      ).page(0, 4)) {
        numbers.splice(1 + 2 * parseInt(digits, 2), 2, amplitude.re, amplitude.im);
      }
      return numbers;
    });
}

test('measuring in a basis equals rotating, measuring in B and rotating back', () => {
  const part = fc.integer({ min: -4, max: 4 });
  const state = fc
    .array(fc.record({ re: part, im: part }), { minLength: 4, maxLength: 4 })
    .filter((amplitudes) => amplitudes.some(({ re, im }) => re !== 0 || im !== 0));
  const property = fc.property(anyAngles, state, (angles, amplitudes) => {
    const pair = pairOf(angles);
    const [u, v] = spellPair(pair, 'ascii');
    const adjoint = (bit: number) =>
      `${written(conjugate(pair[0][bit]))}*|0> + ${written(conjugate(pair[1][bit]))}*|1>`;
    const text = `
      basis U = { |u> = ${u}, |v> = ${v} }
      def psi = ${amplitudes.map((value, at) => `${written(value)}*|${at >> 1}${at & 1}>`).join(' + ')}
      def there = \\x:B*B. (hd x ? ${adjoint(1)} : ${adjoint(0)}) @ tl x
      def back = \\x:B*B. (hd x ? ${v} : ${u}) @ tl x
      def direct = measure[1, U] psi
      def rotated = back (cast measure[1] cast there psi)`;
    const [direct, rotated] = [distribution(text, 'direct'), distribution(text, 'rotated')];
    expect(direct.length).toBeGreaterThan(0);
    expect(rotated).toHaveLength(direct.length);
    for (const outcome of direct) {
      expect(rotated).toContainEqual(outcome.map((number) => expect.closeTo(number, 6)));
    }
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});
