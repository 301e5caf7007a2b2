import fc from 'fast-check';
import { seededRandom } from '../../../core/chance.ts';
import { Terms } from './terms.ts';

/** `Z` shares `|0⟩` with `B`, and `W` shares `|+⟩` with `X`. `T` is drawn anew for each document. */
function bases(random: () => number): string {
  const [half, turn, twist] = [0.2 + random(), 6 * random(), 6 * random()].map((x) => x.toFixed(3));
  return [
    'basis Y = { |R> = (|0> + i*|1>)/sqrt(2), |L> = (|0> - i*|1>)/sqrt(2) }',
    'basis Z = { |z0> = |0>, |z1> = -|1> }',
    'basis W = { |w0> = i*|->, |w1> = |+> }',
    `basis T = { |u> = cos(${half})*|0> + exp(i*${turn})*sin(${half})*|1>,`,
    `  |d> = exp(i*${twist})*(sin(${half})*|0> - exp(i*${turn})*cos(${half})*|1>) }`,
  ].join('\n');
}

export interface Shape {
  /** Levels of constructs. */
  depth?: number;
  /** The most qubits in `main`. */
  width?: number;
  /** No measurement and no `↯`. */
  linear?: boolean;
  /** Also passes superpositions to partly superposed parameters, where subject reduction may fail. */
  knownLimit?: boolean;
}

/** The text of a well-typed document with custom bases, whose `main` gives qubits. */
function documentFrom(seed: number, { depth = 4, width = 3, ...shape }: Shape = {}): string {
  const random = seededRandom(seed);
  const terms = new Terms(random, shape);
  const main = terms.any(1 + Math.floor(random() * width), 1 + Math.floor(random() * depth));
  return [bases(random), ...terms.definitions, `def main = ${main}`, ''].join('\n');
}

export function documents(shape?: Shape): fc.Arbitrary<string> {
  return fc.noShrink(fc.noBias(fc.nat()).map((seed) => documentFrom(seed, shape)));
}
