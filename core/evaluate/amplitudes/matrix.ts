import { isOne, ZERO, type Scalar } from '../../numbers/scalar.ts';
import type { Columns } from '../circuit/ops.ts';

/** A square matrix that touches one or two indices and leaves the others alone. */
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
  #blocks: [readonly Block[] | undefined] | undefined;

  constructor(columns: Columns, outputs: number) {
    this.columns = columns;
    this.outputs = outputs;
    this.fanOut = columns.reduce((most, column) => Math.max(most, column.length), 0);
  }

  /** Blocks that apply it when taken in turn, if it is square and falls into such. The identity has none. */
  get blocks(): readonly Block[] | undefined {
    if (this.columns.length !== 2 ** this.outputs) return undefined;
    return (this.#blocks ??= [blocksOf(this.columns)])[0];
  }
}

/** The first digit is the lowest bit. */
export function indexOf(digits: string): number {
  let index = 0;
  for (let at = 0; at < digits.length; at++) if (digits[at] === '1') index |= 1 << at;
  return index;
}

const EXCHANGE = Float64Array.of(0, 0, 1, 0, 1, 0, 0, 0);

/** Each one or two columns are first mixed where they stand, and then moved to their rows. */
function blocksOf(columns: Columns): Block[] | undefined {
  const rowsOf = columns.map((column) => column.map(({ digits }) => indexOf(digits)));
  const sources = columns.map((): number[] => []);
  rowsOf.forEach((rows, column) => rows.forEach((row) => sources[row].push(column)));
  const cell = (row: number, column: number): Scalar =>
    columns[column][rowsOf[column].indexOf(row)]?.amplitude ?? ZERO;

  const blocks: Block[] = [];
  const destinations: number[] = [];
  for (let first = 0; first < columns.length; first++) {
    if (destinations[first] !== undefined) continue;
    const indices = union(rowsOf[first], sources);
    const rows = union(indices, rowsOf);
    const closed = union(rows, sources).length === indices.length;
    if (!closed || rows.length !== indices.length || rows.length === 0 || rows.length > 2)
      return undefined;
    indices.forEach((column, at) => (destinations[column] = rows[at]));
    const cells = rows.flatMap((row) => indices.map((column) => cell(row, column)));
    if (cells.length > 1 || !isOne(cells[0]))
      blocks.push({ indices, cells: Float64Array.from(cells.flatMap(({ re, im }) => [re, im])) });
  }
  for (let at = 0; at < columns.length; at++) {
    for (let to = destinations[at]; to !== at; to = destinations[at]) {
      blocks.push({ indices: [at, to], cells: EXCHANGE });
      [destinations[at], destinations[to]] = [destinations[to], to];
    }
  }
  return blocks;
}

/** Whatever is in one of the `chosen` lists, ascending. */
function union(chosen: readonly number[], lists: readonly (readonly number[])[]): number[] {
  const found: number[] = [];
  for (const at of chosen)
    for (const item of lists[at]) if (!found.includes(item)) found.push(item);
  return found.length > 1 ? found.sort((a, b) => a - b) : found;
}
