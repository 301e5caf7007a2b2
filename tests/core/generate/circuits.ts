import fc from 'fast-check';
import { seededRandom } from '../../../core/chance.ts';
import type { Plain } from '../vectors.ts';
import { Draws } from './draws.ts';

// Random chains, each with its outcomes by a plain state vector that shares no code with the product.

type Complex = readonly [re: number, im: number];
/** By row, then column. The first qubit is the highest bit. */
type Matrix = readonly (readonly Complex[])[];
interface Weighted {
  probability: number;
  state: Complex[];
}

const R = Math.SQRT1_2;
const [O, I]: Complex[] = [
  [0, 0],
  [1, 0],
];
const real = (rows: number[][]): Matrix => rows.map((row) => row.map((re): Complex => [re, 0]));
const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
const projector = (ket: readonly Complex[]): Matrix =>
  ket.map((a) => ket.map(([re, im]) => times(a, [re, -im])));

const PRELUDE = `
param a = 0.7
basis Y = { |R> = (|0> + i*|1>)/sqrt(2), |L> = (|0> - i*|1>)/sqrt(2) }
basis V = { |va> = 0.6*|00> + 0.8i*|11>, |vb> = 0.8*|00> - 0.6i*|11>, |vc> = |01>, |vd> = i*|10> }
def H = \\x:B. x ? |-> : |+>
def NOT = \\x:B. x ? |0> : |1>
def CNOT = \\(c, t):B*B. c @ (c ? NOT t : t)
def Ry[t] = \\x:B. x ? cos(t/2)*|1> - sin(t/2)*|0> : cos(t/2)*|0> + sin(t/2)*|1>
def Phase[t] = \\x:B. x ? exp(i*t)*|1> : |0>
def twice[U : B => S(B)] = \\x:B. U (U x)
def pair = \\x:B*B. x ; H on 2 ; CNOT on 2 1
`;

const GATES: Record<string, Matrix> = {
  H: real([
    [R, R],
    [R, -R],
  ]),
  NOT: real([
    [0, 1],
    [1, 0],
  ]),
  'Ry[a]': real([
    [Math.cos(0.35), -Math.sin(0.35)],
    [Math.sin(0.35), Math.cos(0.35)],
  ]),
  'twice[Phase[a + 1]]': [
    [I, O],
    [O, [Math.cos(3.4), Math.sin(3.4)]],
  ],
  CNOT: real([
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0, 0, 1],
    [0, 0, 1, 0],
  ]),
  pair: real([
    [R, R, 0, 0],
    [0, 0, R, -R],
    [0, 0, R, R],
    [R, -R, 0, 0],
  ]),
};

/** The kets of each basis, by label. */
const BASES: Record<string, Record<string, readonly Complex[]>> = {
  B: { '0': [I, O], '1': [O, I] },
  X: {
    '+': [
      [R, 0],
      [R, 0],
    ],
    '-': [
      [R, 0],
      [-R, 0],
    ],
  },
  Y: {
    R: [
      [R, 0],
      [0, R],
    ],
    L: [
      [R, 0],
      [0, -R],
    ],
  },
  V: {
    va: [[0.6, 0], O, O, [0, 0.8]],
    vb: [[0.8, 0], O, O, [0, -0.6]],
    vc: [O, I, O, O],
    vd: [O, O, [0, 1], O],
  },
};
const QUBIT_KETS = { ...BASES.B, ...BASES.X, ...BASES.Y };

const widthOf = ({ length }: readonly unknown[]) => Math.log2(length);
const maskOf = (state: Complex[], qubit: number) => 1 << (widthOf(state) - qubit);
const bitsAt = (state: Complex[], index: number, qubits: number[]) =>
  qubits.reduce((bits, qubit) => 2 * bits + Number((index & maskOf(state, qubit)) > 0), 0);
const plus = (a: Complex[], b: Complex[], sign = 1) =>
  a.map(([re, im], at): Complex => [re + sign * b[at][0], im + sign * b[at][1]]);
const tensor = (a: readonly Complex[], b: readonly Complex[]) =>
  a.flatMap((x) => b.map((y) => times(x, y)));

function applied(matrix: Matrix, qubits: number[], state: Complex[]): Complex[] {
  const others = ~qubits.reduce((mask, qubit) => mask | maskOf(state, qubit), 0);
  return state.map((_, to) =>
    state.reduce((sum, amplitude, from) => {
      if ((from & others) !== (to & others)) return sum;
      return plus(
        [sum],
        [times(matrix[bitsAt(state, to, qubits)][bitsAt(state, from, qubits)], amplitude)],
      )[0];
    }, O),
  );
}

/** `after` gets each projected state. Where every qubit is measured, that state has lost its phase. */
function measured(
  basis: string,
  qubits: number[],
  { probability, state }: Weighted,
  after = (found: Complex[]) => found,
): Weighted[] {
  const kets = Object.values(BASES[basis]);
  let results: (readonly Complex[])[] = [[I]];
  while (widthOf(results[0]) < qubits.length)
    results = results.flatMap((left) => kets.map((ket) => tensor(left, ket)));
  return results.flatMap((ket) => {
    const projected = applied(projector(ket), qubits, state);
    const share = projected.reduce((sum, [re, im]) => sum + re * re + im * im, 0);
    if (share < 1e-20) return [];
    const isWhole = qubits.length === widthOf(state);
    const found = projected.map((amplitude, at) =>
      isWhole ? ket[bitsAt(state, at, qubits)] : times(amplitude, [share ** -0.5, 0]),
    );
    return [{ probability: probability * share, state: after(found) }];
  });
}

/** Adds each amplitude to the place that `place` gives for it. */
function moved(state: Complex[], width: number, place: (index: number) => number): Complex[] {
  const result = Array<Complex>(2 ** width).fill(O);
  state.forEach((amplitude, at) => (result[place(at)] = plus([result[place(at)]], [amplitude])[0]));
  return result;
}

function stepFor(draws: Draws, width: number): [text: string, act: (from: Weighted) => Weighted[]] {
  const qubits = draws.shuffled(width);
  const some = qubits.slice(0, draws.upTo(width));
  const kind = draws.random();
  if (kind < 0.7) {
    const name = draws.pick(Object.keys(GATES).filter((gate) => widthOf(GATES[gate]) <= width));
    const on = qubits.slice(0, widthOf(GATES[name]));
    const controls = qubits
      .slice(on.length)
      .filter(() => draws.chance(0.3))
      .map((qubit) => [qubit, draws.pick(Object.keys(QUBIT_KETS))] as const);
    const tests = controls.map(
      ([qubit, ket], at) => ` ${at > 0 ? 'and' : 'if'} ${qubit} = |${ket}>`,
    );
    return [
      `${name} on ${on.join(' ')}${tests.join('')}`,
      ({ probability, state }) => {
        const part = controls.reduce(
          (rest, [qubit, ket]) => applied(projector(QUBIT_KETS[ket]), [qubit], rest),
          state,
        );
        return [
          { probability, state: plus(plus(state, part, -1), applied(GATES[name], on, part)) },
        ];
      },
    ];
  }
  if (kind < 0.86) {
    const basis = draws.pick(
      some.length % 2 === 0 ? ['B', 'X', 'Y', 'V', 'V', 'V'] : ['B', 'X', 'Y'],
    );
    return [`measure ${basis} on ${some.join(' ')}`, (from) => measured(basis, some, from)];
  }
  if (kind < 0.93) {
    const cleared = (state: Complex[]) =>
      moved(state, width, (at) => some.reduce((index, qubit) => index & ~maskOf(state, qubit), at));
    return [`reset on ${some.join(' ')}`, (from) => measured('B', some, from, cleared)];
  }
  const kept = (state: Complex[]) => moved(state, some.length, (at) => bitsAt(state, at, some));
  return [`keep ${some.join(' ')}`, (from) => measured('B', qubits.slice(some.length), from, kept)];
}

export interface RandomCircuit {
  readonly text: string;
  readonly outcomes: readonly Plain[];
}

function circuitFrom(seed: number): RandomCircuit {
  const draws = new Draws(seededRandom(seed));
  const input = Array.from({ length: draws.upTo(4) }, () => draws.pick(Object.keys(QUBIT_KETS)));
  const parts = [input.map((ket) => `|${ket}>`).join(' @ ')];
  let branches: Weighted[] = [
    {
      probability: 1,
      state: input.reduce<Complex[]>((state, ket) => tensor(state, QUBIT_KETS[ket]), [I]),
    },
  ];
  for (let left = draws.upTo(6); left > 0 && branches.length <= 8; left--) {
    const [text, act] = stepFor(draws, widthOf(branches[0].state));
    parts.push(text);
    branches = branches.flatMap(act);
  }
  const outcomes = branches.map(({ probability, state }) => ({
    probability,
    kind: 'state',
    amplitudes: Object.fromEntries(
      state.map((amplitude, at) => [at.toString(2).padStart(widthOf(state), '0'), amplitude]),
    ),
  }));
  return { text: `${PRELUDE}def main = ${parts.join(' ; ')}\n`, outcomes };
}

export const circuits = fc.noShrink(fc.noBias(fc.nat()).map(circuitFrom));
