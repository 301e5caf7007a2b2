import fc from 'fast-check';
import { expect } from 'vitest';
import { Halt } from '../../../core/diagnostic.ts';
import { load, type Program } from '../../../core/program.ts';
import { documents, type Shape } from './documents.ts';

/** Enough for nearly every generated term. The few that need more are passed over. */
export const STEPS = 4_000;

/** Holds `property` against generated programs, always the same ones. */
export function forPrograms(
  shape: Shape | fc.Arbitrary<string>,
  numRuns: number,
  property: (program: Program) => void,
) {
  let skipped = 0;
  const check = (text: string) => {
    const program = load(text);
    expect(program.diagnostics).toEqual([]);
    try {
      property(program);
    } catch (thrown) {
      if (!(thrown instanceof Halt && thrown.code === 'limit')) throw thrown;
      skipped++;
    }
  };
  fc.assert(fc.property(shape instanceof fc.Arbitrary ? shape : documents(shape), check), {
    seed: 2026,
    numRuns,
  });
  expect(skipped).toBeLessThan(numRuns / 4);
}
