import fc from 'fast-check';
import { seededRandom } from '../../../core/chance.ts';

const PRELUDE = `
basis Y = { |R> = (|0> + i*|1>)/sqrt(2), |L> = (|0> - i*|1>)/sqrt(2) }
def H = \\x:B. x ? |-> : |+>
def N = \\x:B. x ? |0> : |1>
def T = \\x:B. x ? exp(i*pi/4)*|1> : |0>
def U = \\x:B. x ? 0.8i*|0> + 0.6*|1> : 0.6*|0> + 0.8i*|1>
def V = \\x:Y. x ?_Y |+> : |->
def P = \\x:B. x ? zero : |0>
`;

/**
 * A program of hand-written steps on one register of 7 to 12 qubits. Its conditionals and sums span
 * many qubits, and its states are sparse as well as dense.
 */
function registerProgramFrom(seed: number): string {
  const random = seededRandom(seed);
  const below = (end: number) => Math.floor(random() * end);
  const pick = <T>(choices: T[]) => choices[below(choices.length)];
  const width = 7 + below(6);
  const all = Array.from({ length: width }, (_, at) => at);
  const qubit = (at: number) => `(${at < width - 1 ? 'hd ' : ''}${'tl '.repeat(at)}x)`;
  const row = (at: (place: number) => string) => `cast (${all.map(at).join(' @ ')})`;
  const onOne = (change: (own: string) => string) => {
    const target = below(width);
    return row((at) => (at === target ? `(${change(qubit(at))})` : qubit(at)));
  };
  const body = (depth: number): string =>
    pick([
      () => onOne((own) => `${pick(['H', 'H', 'U', 'V', 'T', 'P'])} ${own}`),
      () => onOne((own) => `${qubit(below(width))} ? ${pick(['N', 'H', 'T'])} ${own} : ${own}`),
      () => onOne(() => pick(['|0>', '|+>', qubit(below(width))])),
      () => row((at) => `(${qubit(Math.max(0, at - 1))} ? N ${qubit(at)} : ${qubit(at)})`),
      () => row((at) => `(${pick(['N', 'N', 'T'])} ${qubit(at)})`),
      () => row((at) => qubit((at + 3) % width)),
      ...(depth > 0
        ? [
            () =>
              `(${qubit(below(width))} ${pick(['?', '?_X'])} ${body(depth - 1)} : ${body(depth - 1)})`,
            () => `(${qubit(below(width))} ? ${body(depth - 1)} : ${pick(['x', 'x', 'zero'])})`,
            () => `(0.6 * ${body(depth - 1)} - 0.8 * ${body(depth - 1)})`,
          ]
        : []),
    ])();

  const start = () =>
    all.map(() => (random() < 0.15 ? pick(['+', '-']) : pick(['0', '1']))).join('');
  let main = `(0.6 * |${start()}> + 0.8i * |${start()}>)`;
  for (let steps = 1 + below(5); steps > 0; steps--) {
    main =
      random() < 0.15
        ? `(cast measure[${1 + below(3)}] ${main})`
        : `((\\x:B^${width}. ${body(2)}) ${main})`;
  }
  return `${PRELUDE}def main = ${random() < 0.3 ? `measure[${1 + below(width)}] ` : ''}${main}\n`;
}

export const registerPrograms = fc.noShrink(fc.noBias(fc.nat()).map(registerProgramFrom));
