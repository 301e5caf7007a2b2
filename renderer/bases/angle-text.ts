import { DEGREE } from '../../core/geometry/angles.ts';
import { formatFixed } from '../../core/numbers/format.ts';
import { parseScalar } from '../../core/syntax/parser.ts';

/** `60°` or `≈106.26°`, to two decimals at most. */
export function inDegrees(angle: number): string {
  return `${formatFixed(angle / DEGREE, 2)}°`;
}

/**
 * An angle in radians, from a field that shows degrees. An expression with `°`, `π` or `pi`, or one
 * that ends in `rad`, says its own unit; any other is in degrees.
 */
export function readAngle(typed: string): { angle: number } | { problem: string } {
  const { value, diagnostics } = parseScalar(typed.replace(/^\s*≈|rad\s*$/g, ''));
  if (!value || diagnostics.length > 0 || value.im !== 0)
    return { problem: 'Write an angle such as 60, 22.5°, π/3 or 1.05 rad.' };
  return { angle: /[°˚π𝜋]|pi|rad\s*$/u.test(typed) ? value.re : value.re * DEGREE };
}
