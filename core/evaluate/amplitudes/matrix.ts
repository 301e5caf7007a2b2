import { isOne, ZERO, type Scalar } from '../../numbers/scalar.ts';
import type { Columns } from '../circuit/ops.ts';

/** A part of a square matrix that touches one or two indices and no others. */
export interface Block {
  readonly indices: readonly number[];
  /** Row by row, each as its real and its imaginary part. */
  readonly cells: Float64Array;
}

/** A qubit that must have this digit for a gate to act. */
export interface Control {
  /** Its slot in a vector, or its place in a state. */
  readonly at: number;
  readonly digit: number;
}

/** A linear map from a few qubits to some others. */
export class Matrix {
  readonly columns: Columns;
  readonly outputs: number;
  /** The most entries in a column. */
  readonly fanOut: number;
  /** The blocks that are not the identity, if the matrix is square and falls into such. */
  readonly blocks: readonly Block[] | undefined;

  constructor(columns: Columns, outputs: number) {
    this.columns = columns;
    this.outputs = outputs;
    this.fanOut = columns.reduce((most, column) => Math.max(most, column.length), 0);
    this.blocks = columns.length === 2 ** outputs ? blocksOf(columns) : undefined;
  }
}

/** The first digit is the lowest bit. */
export function indexOf(digits: string): number {
  let index = 0;
  for (let at = 0; at < digits.length; at++) if (digits[at] === '1') index |= 1 << at;
  return index;
}

function blocksOf(columns: Columns): Block[] | undefined {
  const partners = [...columns.keys()];
  for (const [column, entries] of columns.entries()) {
    for (const { digits } of entries) {
      const row = indexOf(digits);
      if (row === column || partners[column] === row) continue;
      if (partners[column] !== column || partners[row] !== row) return undefined;
      [partners[column], partners[row]] = [row, column];
    }
  }
  const cell = (row: number, column: number): Scalar =>
    columns[column].find(({ digits }) => indexOf(digits) === row)?.amplitude ?? ZERO;
  return partners.flatMap((partner, index) => {
    if (partner < index || (partner === index && isOne(cell(index, index)))) return [];
    const indices = partner === index ? [index] : [index, partner];
    const cells = indices.flatMap((row) => indices.map((column) => cell(row, column)));
    return { indices, cells: Float64Array.from(cells.flatMap(({ re, im }) => [re, im])) };
  });
}
