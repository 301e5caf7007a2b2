// The gates of an exported circuit.
import { magnitude, multiply, negate, phase, polar } from '../../../numbers/scalar.ts';
import { primitiveMatrix, type PrimitiveName } from '../gates/primitives.ts';
import { identity, ROUNDING, sameMatrix, type BitControl, type SquareMatrix } from '../matrix.ts';

const FIXED = {
  x: 'NOT',
  y: 'Y',
  z: 'Z',
  h: 'H',
  s: 'S',
  sdg: 'Sdg',
  t: 'T',
  tdg: 'Tdg',
  sx: 'SX',
} as const;

/** Each has the matrix of the primitive that it is imported as. `u` is the palette's `U`. */
export type StandardName = keyof typeof FIXED | 'p' | 'rx' | 'ry' | 'rz' | 'u' | 'swap' | 'gphase';

/** A function that goes out as a `gate` of its own. */
export interface GateBlock {
  readonly name: string;
  readonly width: number;
  readonly body: readonly OutputGate[];
}

export interface OutputGate {
  readonly gate: StandardName | GateBlock;
  readonly angles: readonly number[];
  readonly targets: readonly number[];
  readonly controls: readonly BitControl[];
}

export function outputGate(
  gate: OutputGate['gate'],
  targets: readonly number[],
  ...angles: number[]
): OutputGate {
  return { gate, angles, targets, controls: [] };
}

export function underControls(
  gates: readonly OutputGate[],
  controls: readonly BitControl[],
): OutputGate[] {
  return gates.map((gate) => ({ ...gate, controls: [...controls, ...gate.controls] }));
}

/** Gates on the qubits 0, 1, … moved to these places. */
export function movedTo(gates: readonly OutputGate[], places: readonly number[]): OutputGate[] {
  return gates.map((gate) => ({
    ...gate,
    targets: gate.targets.map((at) => places[at]),
    controls: gate.controls.map(({ qubit, one }) => ({ qubit: places[qubit], one })),
  }));
}

export function phaseGates(angle: number): OutputGate[] {
  return Math.abs(angle) < ROUNDING ? [] : [outputGate('gphase', [], angle)];
}

/** One standard gate with this matrix of one qubit, and a global phase if it needs one. */
export function oneQubitGates(matrix: SquareMatrix, qubit: number): OutputGate[] {
  const exact = namedGate(matrix, qubit);
  if (exact) return exact;
  const [[a, b], [c, d]] = matrix;
  const global = phase(magnitude(a) > ROUNDING ? a : c);
  const plain = matrix.map((row) => row.map((entry) => multiply(polar(1, -global), entry)));
  // Each phase is read from the larger entries, since that of a tiny one is noise.
  const lambda = magnitude(a) >= magnitude(c) ? phase(d) - phase(c) : phase(negate(b)) - global;
  const angles = [
    2 * Math.atan2(magnitude(c), magnitude(a)),
    wrapped(phase(c) - global),
    wrapped(lambda),
  ];
  return [
    ...(namedGate(plain, qubit) ?? [outputGate('u', [qubit], ...angles)]),
    ...phaseGates(global),
  ];
}

const CONSTANT_GATES: readonly (readonly [SquareMatrix, readonly OutputGate[]])[] = [
  [identity(2), []],
  [primitiveMatrix('Rz', [2 * Math.PI]), phaseGates(Math.PI)],
  ...Object.entries(FIXED).map(
    ([name, primitive]) =>
      [primitiveMatrix(primitive, []), [outputGate(name as StandardName, [0])]] as const,
  ),
];

function namedGate(matrix: SquareMatrix, qubit: number): OutputGate[] | undefined {
  const constant = CONSTANT_GATES.find(([own]) => sameMatrix(matrix, own));
  if (constant) return movedTo(constant[1], [qubit]);
  const [[a], [c, d]] = matrix;
  const rotations: (readonly [StandardName, PrimitiveName, number])[] = [
    ['p', 'Phase', phase(d)],
    ['rz', 'Rz', 2 * phase(d)],
    ['ry', 'Ry', 2 * Math.atan2(c.re, a.re)],
    ['rx', 'Rx', 2 * Math.atan2(-c.im, a.re)],
  ];
  const found = rotations.find(([, primitive, angle]) =>
    sameMatrix(matrix, primitiveMatrix(primitive, [angle])),
  );
  return found && [outputGate(found[0], [qubit], found[2])];
}

export function wrapped(angle: number): number {
  return phase(polar(1, angle));
}
