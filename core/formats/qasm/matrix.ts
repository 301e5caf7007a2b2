// Small unitary matrices, for powers of gates on import and for synthesis on export.
import {
  add,
  conjugate,
  magnitude,
  multiply,
  ONE,
  phase,
  polar,
  scalar,
  subtract,
  ZERO,
  type Scalar,
} from '../../numbers/scalar.ts';

/** By rows. The first qubit is the highest bit of an index. */
export type SquareMatrix = readonly (readonly Scalar[])[];

/** A qubit that must be 1, or 0, for a gate to act. */
export interface BitControl {
  readonly qubit: number;
  readonly one: boolean;
}

/** Entries that differ by less are taken to differ by rounding alone. */
export const ROUNDING = 1e-11;

export function matrixFrom(
  size: number,
  entry: (row: number, column: number) => Scalar,
): SquareMatrix {
  const indices = [...Array(size).keys()];
  return indices.map((row) => indices.map((column) => entry(row, column)));
}

export function identity(size: number): SquareMatrix {
  return matrixFrom(size, (row, column) => (row === column ? ONE : ZERO));
}

export function adjoint(matrix: SquareMatrix): SquareMatrix {
  return matrixFrom(matrix.length, (row, column) => conjugate(matrix[column][row]));
}

export function times(a: SquareMatrix, b: SquareMatrix): SquareMatrix {
  return matrixFrom(a.length, (row, column) =>
    a[row].reduce((sum, entry, at) => add(sum, multiply(entry, b[at][column])), ZERO),
  );
}

export function sameMatrix(a: SquareMatrix, b: SquareMatrix): boolean {
  return a.every((row, at) =>
    row.every(
      ({ re, im }, column) =>
        Math.abs(re - b[at][column].re) + Math.abs(im - b[at][column].im) < ROUNDING,
    ),
  );
}

export function bitOf(index: number, qubit: number, width: number): number {
  return (index >> (width - 1 - qubit)) & 1;
}

/** The matrix on `width` qubits of a gate that acts on some of them. */
export function embedded(
  gate: SquareMatrix,
  targets: readonly number[],
  controls: readonly BitControl[],
  width: number,
): SquareMatrix {
  const mask = targets.reduce((bits, qubit) => bits | (1 << (width - 1 - qubit)), 0);
  const own = (index: number): number =>
    targets.reduce((bits, qubit) => 2 * bits + bitOf(index, qubit, width), 0);
  return matrixFrom(2 ** width, (row, column) => {
    if ((row ^ column) & ~mask) return ZERO;
    const acts = controls.every(({ qubit, one }) => bitOf(row, qubit, width) === Number(one));
    return acts ? gate[own(row)][own(column)] : row === column ? ONE : ZERO;
  });
}

/** The principal power: each eigenvalue's angle is taken in (−π, π], and multiplied by the exponent. */
export function matrixPower(unitary: SquareMatrix, exponent: number): SquareMatrix {
  const { vectors, diagonal } = diagonalised(unitary);
  const powers = matrixFrom(unitary.length, (row, column) => {
    if (row !== column) return ZERO;
    const angle = phase(diagonal[row][row]);
    return polar(1, exponent * (angle < ROUNDING - Math.PI ? Math.PI : angle));
  });
  return times(times(vectors, powers), adjoint(vectors));
}

const SWEEPS = 60;

/** Jacobi's method, on a Hermitian mixture of the matrix and its adjoint, which has its eigenvectors. */
function diagonalised(unitary: SquareMatrix): { vectors: SquareMatrix; diagonal: SquareMatrix } {
  const size = unitary.length;
  const [vectors, diagonal] = [identity(size), unitary].map((rows) => rows.map((row) => [...row]));
  for (let sweep = 0, moved = true; moved && sweep < SWEEPS; sweep++) {
    // Two eigenvalues can fall together in one mixture, so it changes every few sweeps.
    const turn = polar(1, 1 + Math.floor(sweep / 10));
    const mixed = (row: number, column: number): Scalar =>
      add(multiply(turn, diagonal[row][column]), conjugate(multiply(turn, diagonal[column][row])));
    moved = false;
    for (let p = 0; p < size; p++) {
      for (let q = p + 1; q < size; q++) {
        if (magnitude(diagonal[p][q]) + magnitude(diagonal[q][p]) < 1e-13) continue;
        const [off, gap] = [mixed(p, q), subtract(mixed(p, p), mixed(q, q)).re];
        const angle = (gap === 0 ? Math.PI / 2 : Math.atan((2 * magnitude(off)) / gap)) / 2;
        const [keep, cross] = [scalar(Math.cos(angle)), polar(Math.sin(angle), -phase(off))];
        const turned = (x: Scalar, y: Scalar, by: Scalar): [Scalar, Scalar] => [
          add(multiply(keep, x), multiply(by, y)),
          subtract(multiply(keep, y), multiply(conjugate(by), x)),
        ];
        for (const row of [...diagonal, ...vectors])
          [row[p], row[q]] = turned(row[p], row[q], cross);
        for (let at = 0; at < size; at++)
          [diagonal[p][at], diagonal[q][at]] = turned(
            diagonal[p][at],
            diagonal[q][at],
            conjugate(cross),
          );
        moved = true;
      }
    }
  }
  return { vectors, diagonal };
}
