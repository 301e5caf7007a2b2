import { shownValue } from '../geometry/parameter-steps.ts';
import type { Sweep } from '../inspect/answers.ts';
import { csv } from './csv.ts';

const UNIT_WORDS = { degrees: ' (degrees)', pi: ' (radians)', plain: '' };

/** A row for each value, and a column for each outcome. `title` names what is varied. */
export function sweepCsv({ values, unit, series }: Sweep, title: string): string {
  return csv([
    [title + UNIT_WORDS[unit], ...series.map(({ label }) => label)],
    ...values.map((value, step) => [
      shownValue(value, unit),
      ...series.map(({ probabilities }) => probabilities[step]),
    ]),
  ]);
}
