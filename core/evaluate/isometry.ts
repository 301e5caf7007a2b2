import { BASIS_TOLERANCE } from '../bases/table.ts';
import type { Meter } from '../limits.ts';
import { formatScalar } from '../numbers/format.ts';
import { scalar, tidied, type Scalar } from '../numbers/scalar.ts';
import type { Style } from '../style.ts';

/** A matrix by its nonzero entries: for each row, those in each column. */
export type SparseRows = ReadonlyMap<string, ReadonlyMap<number, Scalar>>;

/** Why the columns, named by `inputs`, are not orthonormal. Undefined if they are. */
export function isometryDefect(
  rows: SparseRows,
  inputs: readonly string[],
  meter: Meter,
  style: Style,
  tolerance = BASIS_TOLERANCE,
): string | undefined {
  const size = inputs.length;
  const [re, im] = [new Float64Array(size * size), new Float64Array(size * size)];
  for (const row of rows.values()) {
    const [columns, values] = [[...row.keys()], [...row.values()]];
    for (let first = 0; first < columns.length; first++) {
      meter.work(columns.length);
      for (let second = first; second < columns.length; second++) {
        const [a, b, at] = [values[first], values[second], columns[first] * size + columns[second]];
        re[at] += a.re * b.re + a.im * b.im;
        im[at] += a.re * b.im - a.im * b.re;
      }
    }
  }
  const normOf = (column: number): number => Math.sqrt(re[column * size + column]);
  const long = inputs.findIndex((_, column) => !(Math.abs(normOf(column) - 1) <= tolerance));
  if (long >= 0) {
    if (!Number.isFinite(normOf(long))) return `The image of ${inputs[long]} has a huge norm.`;
    const near = Math.abs(normOf(long) - 1) < 0.001;
    const norm = formatScalar(scalar(normOf(long)), near ? { ...style, numbers: 'exact' } : style);
    return `The image of ${inputs[long]} has norm ${norm}, not 1.`;
  }
  const at = re.findIndex(
    (part, at) => at % (size + 1) !== 0 && Math.hypot(part, im[at]) > tolerance,
  );
  if (at < 0) return undefined;
  const overlap = formatScalar(tidied(scalar(re[at], im[at])), style);
  return `The images of ${inputs[Math.floor(at / size)]} and ${inputs[at % size]} have overlap ${overlap}, not 0.`;
}
