import { seededRandom } from '../../core/chance.ts';

const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

function qasm(width: number, gates: readonly string[]): string {
  return ['OPENQASM 2.0;', 'include "qelib1.inc";', `qreg q[${width}];`, ...gates, ''].join('\n');
}

const chain = (width: number): string[] =>
  range(width - 1).map((at) => `cx q[${at}],q[${at + 1}];`);

function fourier(width: number): string[] {
  return range(width).flatMap((target) => [
    `h q[${target}];`,
    ...range(width - target - 1).map(
      (step) => `cu1(${Math.PI / 2 ** (step + 1)}) q[${target + step + 1}],q[${target}];`,
    ),
  ]);
}

/** Leaves every qubit entangled, and no amplitude zero. */
function entangling(width: number): string[] {
  return [...range(width).map((at) => `ry(${0.7 + 0.05 * at}) q[${at}];`), ...chain(width)];
}

export function randomCircuit(width: number, count = 300): string {
  const random = seededRandom(width);
  const below = (end: number): number => Math.floor(random() * end);
  const gates = range(count).map(() => {
    const one = below(width);
    const other = (one + 1 + below(width - 1)) % width;
    const angle = (2 * Math.PI * random()).toFixed(6);
    const name = ['h', 't', `rx(${angle})`, `ry(${angle})`, 'cx', 'cx'][below(6)];
    return name === 'cx' ? `cx q[${other}],q[${one}];` : `${name} q[${one}];`;
  });
  return qasm(width, gates);
}

/** The same transform with no gate on two qubits: each qubit is measured, and its bit turns the rest. */
export function measuredFourier(width: number): string {
  const bits = range(width).map((at) => `creg c${at}[1];`);
  const rounds = range(width).flatMap((target) => [
    ...range(target).map(
      (bit) => `if(c${bit}==1) u1(${Math.PI / 2 ** (target - bit)}) q[${target}];`,
    ),
    `h q[${target}];`,
    `measure q[${target}] -> c${target}[0];`,
  ]);
  return qasm(width, [...bits, ...entangling(width), ...rounds]);
}

/** The first two never entangle, which suits a factored state. The last is there to make up for it. */
export const CIRCUITS: Readonly<Record<string, (width: number) => string>> = {
  'H and a CNOT chain': (width) =>
    qasm(width, [...range(width).map((at) => `h q[${at}];`), ...chain(width)]),
  QFT: (width) => qasm(width, ['x q[0];', `x q[${width - 2}];`, ...fourier(width)]),
  Random: randomCircuit,
  'QFT of an entangled state': (width) => qasm(width, [...entangling(width), ...fourier(width)]),
};
