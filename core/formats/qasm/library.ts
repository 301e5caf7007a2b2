import { addReals } from '../../numbers/scalar.ts';
import { matrixBody, type Entry } from './matrix.ts';

/** A gate that needs no definition in the file. Its matrix is Qiskit's, global phase included. */
export interface LibraryGate {
  readonly name: string;
  readonly parameters: number;
  readonly qubits: number;
  /** The body of a function of `x:B^qubits`. `use` gives the name of another gate's definition. */
  readonly write: (angles: readonly number[], use: Use) => string;
  /** For a controlled phase, the angle by which it turns the state in which all its qubits are 1. */
  readonly phase?: (angles: readonly number[]) => number;
}

type Use = (gate: string, angles?: readonly number[]) => string;
type Shape = Omit<LibraryGate, 'name'>;
type Columns = readonly (readonly Entry[])[];

const { PI } = Math;
/** The phase of `i`. */
const I = PI / 2;

function fixed(qubits: number, body: string | ((use: Use) => string)): Shape {
  return {
    parameters: 0,
    qubits,
    write: (_, use) => (typeof body === 'string' ? body : body(use)),
  };
}

function matrix(qubits: number, columns: (...angles: number[]) => Columns): Shape {
  return { parameters: columns.length, qubits, write: (angles) => matrixBody(columns(...angles)) };
}

/** The first qubit controls `target`. A permutation needs no cast, and so keeps a base type. */
function controlled(target: string, qubits = 2, parameters = 0): Shape {
  return {
    parameters,
    qubits,
    write(angles, use): string {
      const body = `hd x ⊗ (hd x ? ${use(target, angles)} (tl x) · tl x)`;
      return /^(c*x|c3x|swap)$/.test(target) ? body : `⇑ (${body})`;
    },
  };
}

/** Every gate on one qubit: `exp(iγ) U(θ, φ, λ)`. */
function unitary(theta: number, phi: number, lambda: number, gamma: number): Columns {
  const half = theta / 2;
  return [
    [
      ['0', gamma, ['cos', half]],
      ['1', addReals(gamma, phi), ['sin', half]],
    ],
    [
      ['0', addReals(gamma, lambda), ['sin', -half]],
      ['1', addReals(gamma, addReals(phi, lambda)), ['cos', half]],
    ],
  ];
}

/** `exp(−iθP/2)`, where `P` takes the n-th base state to the n-th of `images`, a ket with a sign. */
function rotation(...images: string[]): Shape {
  return matrix(2, (theta) =>
    images.map((image, at) => [
      [at.toString(2).padStart(2, '0'), 0, ['cos', theta / 2]],
      [image.slice(1), image.startsWith('-') ? I : -I, ['sin', theta / 2]],
    ]),
  );
}

const U = matrix(1, (theta, phi, lambda) => unitary(theta, phi, lambda, 0));
const PHASE = matrix(1, (lambda) => unitary(0, 0, lambda, 0));
const CX = controlled('x');

const SHAPES: Readonly<Record<string, Shape>> = {
  U,
  CX,
  u: U,
  u3: U,
  u2: matrix(1, (phi, lambda) => unitary(I, phi, lambda, 0)),
  u1: PHASE,
  p: PHASE,
  u0: { ...fixed(1, 'x'), parameters: 1 },
  id: fixed(1, 'x'),
  x: fixed(1, 'x ? |0⟩ · |1⟩'),
  y: fixed(1, 'x ? −i|0⟩ · i|1⟩'),
  z: fixed(1, 'x ? −|1⟩ · |0⟩'),
  h: fixed(1, 'x ? |−⟩ · |+⟩'),
  s: fixed(1, 'x ? i|1⟩ · |0⟩'),
  sdg: fixed(1, 'x ? −i|1⟩ · |0⟩'),
  t: fixed(1, 'x ? exp(iπ/4) |1⟩ · |0⟩'),
  tdg: fixed(1, 'x ? exp(−iπ/4) |1⟩ · |0⟩'),
  sx: fixed(1, 'x ? (1−i)/2 |0⟩ + (1+i)/2 |1⟩ · (1+i)/2 |0⟩ + (1−i)/2 |1⟩'),
  sxdg: fixed(1, 'x ? (1+i)/2 |0⟩ + (1−i)/2 |1⟩ · (1−i)/2 |0⟩ + (1+i)/2 |1⟩'),
  rx: matrix(1, (theta) => unitary(theta, -I, I, 0)),
  ry: matrix(1, (theta) => unitary(theta, 0, 0, 0)),
  rz: matrix(1, (phi) => unitary(0, 0, phi, -phi / 2)),
  r: matrix(1, (theta, phi) => unitary(theta, phi - I, I - phi, 0)),

  cx: CX,
  ...Object.fromEntries(['y', 'h', 'sx'].map((target) => [`c${target}`, controlled(target)])),
  ...Object.fromEntries(
    ['rx', 'ry', 'rz'].map((target) => [`c${target}`, controlled(target, 2, 1)]),
  ),
  cz: { ...controlled('z'), phase: () => PI },
  cs: { ...controlled('s'), phase: () => I },
  csdg: { ...controlled('sdg'), phase: () => -I },
  cu1: { ...controlled('u1', 2, 1), phase: ([lambda]) => lambda },
  cp: { ...controlled('p', 2, 1), phase: ([lambda]) => lambda },
  cu3: controlled('u3', 2, 3),
  cu: matrix(2, (theta, phi, lambda, gamma) => [
    [['00', 0]],
    [['01', 0]],
    ...unitary(theta, phi, lambda, gamma).map((column) =>
      column.map(([bit, phase, size]): Entry => [`1${bit}`, phase, size]),
    ),
  ]),
  swap: fixed(2, 'tl x ⊗ hd x'),
  iswap: matrix(2, () => [[['00', 0]], [['10', I]], [['01', I]], [['11', 0]]]),
  dcx: fixed(2, (use) => `tl x ⊗ (hd x ? ${use('x')} (tl x) · tl x)`),
  rxx: rotation('+11', '+10', '+01', '+00'),
  ryy: rotation('-11', '+10', '+01', '-00'),
  rzx: rotation('+01', '+00', '-11', '-10'),
  rzz: matrix(2, (theta) =>
    ['00', '01', '10', '11'].map((bits) => [[bits, (bits[0] === bits[1] ? -theta : theta) / 2]]),
  ),
  ecr: fixed(
    2,
    'hd x ? (tl x ? i|00⟩ + |01⟩ · |00⟩ + i|01⟩)/√2 · (tl x ? |11⟩ − i|10⟩ · |10⟩ − i|11⟩)/√2',
  ),

  ccx: controlled('cx', 3),
  ccz: { ...controlled('cz', 3), phase: () => PI },
  cswap: controlled('swap', 3),
  rccx: fixed(3, (use) => {
    const [y, z] = ['y', 'z'].map((gate) => `${use(gate)} (tl tl x)`);
    return `hd x ? ⇑ (|1⟩ ⊗ hd tl x ⊗ (hd tl x ? ${y} · ${z})) · x`;
  }),
  c3x: controlled('ccx', 4),
  c3sqrtx: fixed(4, (use) => `hd x ? (hd tl x ? ⇑ (|11⟩ ⊗ ${use('csx')} (tl tl x)) · x) · x`),
  rc3x: fixed(4, (use) => {
    const [y, z] = ['y', 'z'].map((gate) => `${use(gate)} (tl tl tl x)`);
    return `hd x ? (hd tl x ? i ⇑ (|11⟩ ⊗ hd tl tl x ⊗ (hd tl tl x ? ${y} · ${z})) · x) · x`;
  }),
  c4x: controlled('c3x', 5),
};

export function libraryGate(name: string): LibraryGate {
  return { name, ...SHAPES[name] };
}

/** What `include "qelib1.inc"` gives, with the further gates that Qiskit writes. */
export const LIBRARY: ReadonlyMap<string, LibraryGate> = new Map(
  Object.keys(SHAPES).map((name) => [name, libraryGate(name)]),
);

export const BUILT_IN = new Map([...LIBRARY].filter(([name]) => name === 'U' || name === 'CX'));
