// Gates from a unitary matrix. The forms that people write by hand are looked for first, since they take few gates.
import {
  conjugate,
  divide,
  magnitude,
  multiply,
  negate,
  ONE,
  phase,
  scalar,
  ZERO,
} from '../../../numbers/scalar.ts';
import { primitiveMatrix } from '../gates/primitives.ts';
import {
  adjoint,
  bitOf,
  embedded,
  identity,
  matrixFrom,
  ROUNDING,
  sameMatrix,
  times,
  type BitControl,
  type SquareMatrix,
} from '../matrix.ts';
import { oneQubitGates, outputGate, phaseGates, underControls, type OutputGate } from './gates.ts';

/** The circuits of CNOTs that are tried. Three qubits have 168 in all. */
const MOST_CNOT_CIRCUITS = 600;

/** Gates on `qubits` whose product is the matrix, with its global phase. */
export function synthesised(matrix: SquareMatrix, qubits: readonly number[]): OutputGate[] {
  if (qubits.length === 1) return oneQubitGates(matrix, qubits[0]);
  if (qubits.length === 2 && sameMatrix(matrix, primitiveMatrix('SWAP', [])))
    return [outputGate('swap', qubits)];
  const others = (at: number): number[] => qubits.filter((_, other) => other !== at);
  for (const [at, qubit] of qubits.entries()) {
    const parts = factored(matrix, at);
    if (parts) return [...oneQubitGates(parts.own, qubit), ...synthesised(parts.rest, others(at))];
  }
  for (const one of [true, false]) {
    for (const [at, qubit] of qubits.entries()) {
      const [acting, idle] = [Number(one), Number(!one)].map((bit) =>
        blockOf(matrix, at, bit, bit),
      );
      if (sameMatrix(idle, identity(idle.length)))
        return underControls(synthesised(acting, others(at)), [{ qubit, one }]);
    }
  }
  return withCnots(matrix, qubits) ?? byTwoLevels(matrix, qubits);
}

/** The part of a matrix in which one qubit goes from the bit `column` to the bit `row`. */
function blockOf(matrix: SquareMatrix, at: number, row: number, column: number): SquareMatrix {
  const step = matrix.length >> (at + 1);
  const index = (rest: number, bit: number): number =>
    2 * (rest - (rest % step)) + bit * step + (rest % step);
  return matrixFrom(
    matrix.length / 2,
    (down, across) => matrix[index(down, row)][index(across, column)],
  );
}

/** The matrix as a gate on one qubit beside a gate on the others, if it is that. */
function factored(
  matrix: SquareMatrix,
  at: number,
): { own: SquareMatrix; rest: SquareMatrix } | undefined {
  const blocks = [0, 1].map((row) => [0, 1].map((column) => blockOf(matrix, at, row, column)));
  const length = (block: SquareMatrix): number =>
    Math.hypot(...block.map(([first]) => magnitude(first)));
  const large = length(blocks[0][0]) > 0.5 ? blocks[0][0] : blocks[1][0];
  const size = scalar(length(large));
  const rest = large.map((row) => row.map((entry) => divide(entry, size)));
  const pivot = rest.findIndex(([first]) => magnitude(first) ** 2 > 0.5 / rest.length);
  const own = blocks.map((row) => row.map((block) => divide(block[pivot][0], rest[pivot][0])));
  const fits = blocks.every((row, down) =>
    row.every((block, across) =>
      sameMatrix(
        block,
        rest.map((entries) => entries.map((entry) => multiply(own[down][across], entry))),
      ),
    ),
  );
  return fits ? { own, rest } : undefined;
}

function isProduct(matrix: SquareMatrix): boolean {
  const parts = matrix.length > 2 ? factored(matrix, 0) : undefined;
  return parts ? isProduct(parts.rest) : matrix.length === 2;
}

/** A gate on each qubit with the fewest CNOTs after them, or before them, as for the Bell basis. */
function withCnots(matrix: SquareMatrix, qubits: readonly number[]): OutputGate[] | undefined {
  const width = qubits.length;
  const circuits = [{ gates: [] as OutputGate[], images: [...matrix.keys()] }];
  const seen = new Set([circuits[0].images.join()]);
  for (const { gates, images } of circuits) {
    const before = images.map((image) => matrix[image]);
    if (isProduct(before)) return [...synthesised(before, qubits), ...gates];
    const after = matrix.map((row) => images.map((image) => row[image]));
    if (isProduct(after)) return [...gates.toReversed(), ...synthesised(after, qubits)];
    for (const control of qubits.keys()) {
      for (const target of qubits.keys()) {
        if (control === target || circuits.length >= MOST_CNOT_CIRCUITS) continue;
        const next = images.map(
          (image) => image ^ (bitOf(image, control, width) << (width - 1 - target)),
        );
        if (seen.has(next.join())) continue;
        seen.add(next.join());
        const cnot = underControls(
          [outputGate('x', [qubits[target]])],
          [{ qubit: qubits[control], one: true }],
        );
        circuits.push({ gates: [...gates, ...cnot], images: next });
      }
    }
  }
  return undefined;
}

/**
 * Givens rotations make the matrix diagonal. In the order of a Gray code, neighbouring rows differ in
 * one qubit, so each rotation is a gate on that qubit with all the others as controls.
 */
function byTwoLevels(matrix: SquareMatrix, qubits: readonly number[]): OutputGate[] {
  const width = qubits.length;
  const order = [...matrix.keys()].map((at) => at ^ (at >> 1));
  const pattern = (index: number): BitControl[] =>
    qubits.map((_, at) => ({ qubit: at, one: bitOf(index, at, width) === 1 }));
  const placed = (controls: readonly BitControl[]): BitControl[] =>
    controls.map(({ qubit, one }) => ({ qubit: qubits[qubit], one }));
  let left = matrix;
  const rotations: OutputGate[][] = [];
  for (const [done, column] of order.entries()) {
    for (let at = order.length - 1; at > done; at--) {
      const [upper, lower] = [order[at - 1], order[at]];
      if (magnitude(left[lower][column]) < ROUNDING) continue;
      const size = scalar(
        Math.hypot(magnitude(left[upper][column]), magnitude(left[lower][column])),
      );
      const [a, b] = [upper, lower].map((row) => divide(left[row][column], size));
      const rows =
        magnitude(a) < ROUNDING
          ? [
              [ZERO, ONE],
              [ONE, ZERO],
            ]
          : [
              [conjugate(a), conjugate(b)],
              [negate(b), a],
            ];
      const rotation = upper < lower ? rows : rows.map((row) => row.toReversed()).reverse();
      const target = width - 1 - Math.log2(upper ^ lower);
      const controls = pattern(upper).filter(({ qubit }) => qubit !== target);
      left = times(embedded(rotation, [target], controls, width), left);
      rotations.unshift(
        underControls(oneQubitGates(adjoint(rotation), qubits[target]), placed(controls)),
      );
    }
  }
  const phases = left.flatMap((row, index) =>
    underControls(phaseGates(phase(row[index])), placed(pattern(index))),
  );
  return [...phases, ...rotations.flat()];
}
