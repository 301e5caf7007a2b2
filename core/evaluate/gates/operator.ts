import { CANCELLATION, scalar, type Scalar } from '../../numbers/scalar.ts';
import { Matrix, type Block, type Control } from '../amplitudes/matrix.ts';
import type { Columns } from '../circuit/ops.ts';

/** An operator aimed at some qubits of a state, which count from 0. */
export interface PlacedGate {
  readonly operator: Operator;
  readonly targets: readonly number[];
  readonly controls: readonly Control[];
}

export const NO_CONTROLS: readonly Control[] = [];

const { abs } = Math;
/** A product of matrices that should be 1 is no further from it than this. */
const ROUNDING = 1e-15;
const [LOW, HIGH, BOTH] = [[0], [1], [0, 1]];

/** A square matrix on a few qubits. Bit `i` of a row's or a column's index is qubit `i`. */
export class Operator {
  readonly width: number;
  /** Row by row, each as its real and its imaginary part. */
  readonly cells: Float64Array;
  #matrix: Matrix | undefined;
  #blocks: readonly Block[] | undefined;

  constructor(width: number, cells: Float64Array) {
    this.width = width;
    this.cells = cells;
  }

  static of(width: number, cell: (row: number, column: number) => Scalar): Operator {
    const size = 2 ** width;
    const cells = new Float64Array(2 * size * size);
    for (let at = 0; at < size * size; at++) {
      const { re, im } = cell(at >> width, at & (size - 1));
      cells[2 * at] = re;
      cells[2 * at + 1] = im;
    }
    return new Operator(width, cells);
  }

  get size(): number {
    return 1 << this.width;
  }

  at(row: number, column: number): Scalar {
    const at = 2 * (row * this.size + column);
    return scalar(this.cells[at], this.cells[at + 1]);
  }

  isZeroAt(row: number, column: number): boolean {
    const at = 2 * (row * this.size + column);
    return this.cells[at] === 0 && this.cells[at + 1] === 0;
  }

  isOneAt(row: number, column: number): boolean {
    const at = 2 * (row * this.size + column);
    return abs(this.cells[at] - 1) <= ROUNDING && this.cells[at + 1] === 0;
  }

  /** The row of the column's one cell that is not zero, or -1 if it has none or several. */
  onlyRow(column: number): number {
    let found = -1;
    for (let row = 0; row < this.size; row++) {
      if (this.isZeroAt(row, column)) continue;
      if (found >= 0) return -1;
      found = row;
    }
    return found;
  }

  get isDiagonal(): boolean {
    return this.width === 1 && this.isZeroAt(0, 1) && this.isZeroAt(1, 0);
  }

  get isSwap(): boolean {
    const sends = (row: number, column: number): boolean =>
      this.onlyRow(column) === row && this.isOneAt(row, column);
    return this.width === 2 && [0, 2, 1, 3].every(sends);
  }

  /** Whether its columns are orthonormal, up to rounding. */
  get isUnitary(): boolean {
    const { cells, size } = this;
    for (let a = 0; a < 2 * size; a += 2) {
      for (let b = a; b < 2 * size; b += 2) {
        let [re, im] = [a === b ? -1 : 0, 0];
        for (let row = 0; row < cells.length; row += 2 * size) {
          re += cells[row + a] * cells[row + b] + cells[row + a + 1] * cells[row + b + 1];
          im += cells[row + a] * cells[row + b + 1] - cells[row + a + 1] * cells[row + b];
        }
        if (!(abs(re) + abs(im) < CANCELLATION)) return false;
      }
    }
    return true;
  }

  get matrix(): Matrix {
    return (this.#matrix ??= new Matrix(this.#columns(), this.width));
  }

  /** As `Matrix.blocks`, but without the cost of the matrix for one qubit. */
  get blocks(): readonly Block[] | undefined {
    return (this.#blocks ??= this.width === 1 ? this.#ownBlocks() : this.matrix.blocks);
  }

  /** The operator that applies `first` and then this. Both are on one qubit. */
  after(first: Operator): Operator {
    const [a, b] = [this.cells, first.cells];
    const cells = new Float64Array(8);
    for (let at = 0; at < 8; at += 2) {
      const row = at & 4;
      const column = at & 2;
      const re = a[row] * b[column] - a[row + 1] * b[column + 1];
      const im = a[row] * b[column + 1] + a[row + 1] * b[column];
      const sumRe = re + a[row + 2] * b[column + 4] - a[row + 3] * b[column + 5];
      const sumIm = im + a[row + 2] * b[column + 5] + a[row + 3] * b[column + 4];
      if (abs(sumRe) + abs(sumIm) < CANCELLATION * (abs(re) + abs(im))) continue;
      cells[at] = sumRe;
      cells[at + 1] = sumIm;
    }
    return new Operator(1, cells);
  }

  #ownBlocks(): Block[] {
    const { cells } = this;
    if (!this.isDiagonal) return [{ indices: BOTH, cells }];
    const blocks: Block[] = [];
    if (!this.isOneAt(0, 0)) blocks.push({ indices: LOW, cells: cells.slice(0, 2) });
    if (!this.isOneAt(1, 1)) blocks.push({ indices: HIGH, cells: cells.slice(6) });
    return blocks;
  }

  #columns(): Columns {
    const indices = Array.from({ length: this.size }, (_, index) => index);
    const digitsOf = (row: number): string =>
      Array.from({ length: this.width }, (_, bit) => (row >> bit) & 1).join('');
    return indices.map((column) =>
      indices
        .filter((row) => !this.isZeroAt(row, column))
        .map((row) => ({ digits: digitsOf(row), amplitude: this.at(row, column) })),
    );
  }
}

/** An operator on its own qubits, with those that only decide whether it acts made controls. */
export function withControlsApart(whole: Operator): PlacedGate {
  if (whole.width === 1) return { operator: whole, targets: LOW, controls: NO_CONTROLS };
  let operator = whole;
  const targets = Array.from({ length: whole.width }, (_, at) => at);
  const controls: Control[] = [];
  for (let bit = 0; bit < targets.length && targets.length > 1;) {
    const digit = [1, 0].find((acting) => isIdleUnless(operator, bit, acting));
    if (digit === undefined) bit++;
    else {
      const wider = operator;
      const widened = (index: number): number => index + (index & -(1 << bit)) + (digit << bit);
      operator = Operator.of(wider.width - 1, (row, column) =>
        wider.at(widened(row), widened(column)),
      );
      controls.push({ at: targets.splice(bit, 1)[0], digit });
    }
  }
  return { operator, targets, controls };
}

function isIdleUnless(operator: Operator, bit: number, digit: number): boolean {
  const acts = (index: number): boolean => ((index >> bit) & 1) === digit;
  for (let row = 0; row < operator.size; row++) {
    for (let column = 0; column < operator.size; column++) {
      if (acts(row) && acts(column)) continue;
      if (!(row === column ? operator.isOneAt(row, row) : operator.isZeroAt(row, column)))
        return false;
    }
  }
  return true;
}
