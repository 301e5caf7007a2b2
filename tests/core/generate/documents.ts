import fc from 'fast-check';
import { seededRandom } from '../../../core/chance.ts';
import { narrowBases, WIDE_BASES } from './declarations.ts';
import { Draws } from './draws.ts';
import { Terms } from './terms.ts';

/** What the language adds to the paper's calculus. */
export const FORMS = ['parameters', 'templates', 'patterns', 'steps', 'wide'] as const;
export type Form = (typeof FORMS)[number];

export interface Shape {
  /** Levels of constructs. */
  depth?: number;
  /** The most qubits in `main`. */
  width?: number;
  /** No measurement and no `↯`. */
  linear?: boolean;
  /** Also passes superpositions to partly superposed parameters, where subject reduction may fail. */
  knownLimit?: boolean;
  /** The added forms that may occur. */
  forms?: readonly Form[];
}

/** The text of a well-typed document with custom bases, whose `main` gives qubits. */
export function documentFrom(
  seed: number,
  { depth = 4, width = 3, forms = [], ...shape }: Shape = {},
): string {
  const draws = new Draws(seededRandom(seed));
  const terms = new Terms(draws, { ...shape, forms });
  const main = terms.any(draws.upTo(width), draws.upTo(depth));
  return [
    ...narrowBases(draws.random, terms.has('parameters')),
    ...(terms.has('wide') ? WIDE_BASES : []),
    ...terms.definitions,
    `def main = ${main}`,
    '',
  ].join('\n');
}

export function documents(shape?: Shape): fc.Arbitrary<string> {
  return fc.noShrink(fc.noBias(fc.nat()).map((seed) => documentFrom(seed, shape)));
}
