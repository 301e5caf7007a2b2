import { csv } from './csv.ts';
import type { Sweep } from '../inspect/answers.ts';

/** A row for each angle, and a column for each outcome. `angle` is what the angle is called. */
export function sweepCsv({ degrees, series }: Sweep, angle: string): string {
  return csv([
    [`${angle} (degrees)`, ...series.map(({ label }) => label)],
    ...degrees.map((at, step) => [at, ...series.map(({ probabilities }) => probabilities[step])]),
  ]);
}
