import { DEGREE } from '../../core/geometry/angles.ts';
import { spellParameter } from '../../core/geometry/parameter-steps.ts';
import { formatFixed, formatScalar } from '../../core/numbers/format.ts';
import { scalar } from '../../core/numbers/scalar.ts';
import { TIDY_STYLE } from '../../core/style.ts';
import type { ParameterUnit } from '../../core/syntax/parameters.ts';

/** A place on a sweep's axis, for reading: `41°`, `2π/3`, `≈0.028π`, `1/3`. */
export function valueText(value: number, unit: ParameterUnit): string {
  if (unit === 'degrees') return `${formatFixed(value / DEGREE, 2)}°`;
  if (unit === 'plain' || value === 0) return formatScalar(scalar(value), TIDY_STYLE);
  const exact = spellParameter(value, unit, 'symbols');
  return /\d{5}/.test(exact) ? `${formatFixed(value / Math.PI, 3)}π` : exact;
}
