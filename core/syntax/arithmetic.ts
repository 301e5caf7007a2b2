// Joins scalars as the parser meets their operators. Spaces can bring a warning, but never a value.
import { warnOfDegrees, warnOfFactor, warnOfNumbers, warnOfRadians } from './ambiguity.ts';
import type { Span } from './ast.ts';
import type { Cursor } from './cursor.ts';
import { amount, negated, type Amount } from './operands.ts';
import { scalarNodes, type ScalarFunctionName, type ScalarOperator } from './scalar.ts';

export function binary(
  cursor: Cursor,
  operator: ScalarOperator,
  left: Amount,
  right: Amount,
): Amount {
  const expr = { kind: 'binary', operator, left: left.expr, right: right.expr } as const;
  const joined = amount(cursor, left.span.from, expr, left, right);
  return { ...joined, span: { from: left.span.from, to: right.span.to } };
}

export function degrees(cursor: Cursor, body: Amount): Amount {
  return amount(cursor, body.span.from, { kind: 'degrees', body: body.expr }, body);
}

/** For `30°` or `-30°` outside brackets, the number alone. */
function beforeDegreeSign(cursor: Cursor, angle: Amount): Amount | undefined {
  if (angle.inBrackets) return undefined;
  if (angle.expr.kind === 'degrees') return angle.parts[0];
  const body = angle.expr.kind === 'negate' ? beforeDegreeSign(cursor, angle.parts[0]) : undefined;
  return body && (negated(cursor, angle.span.from, body) as Amount);
}

/** A quotient or a power. In `90/2°` the sign covers the whole angle, but `60°/30°` is 2. */
export function quotientOrPower(
  cursor: Cursor,
  operator: '/' | '^',
  left: Amount,
  right: Amount,
): Amount {
  const number = beforeDegreeSign(cursor, right);
  const before = number ? scalarNodes(left.expr) : [];
  if (!number || before.some(({ kind }) => kind === 'degrees')) {
    return binary(cursor, operator, left, right);
  }
  const angle = degrees(cursor, binary(cursor, operator, left, number));
  if (before.some(({ kind }) => kind === 'parameter' || kind === 'formal')) {
    warnOfDegrees(cursor, angle.span, right.span);
  }
  return angle;
}

export function call(
  cursor: Cursor,
  from: number,
  name: ScalarFunctionName,
  argument: Amount,
): Amount {
  const number = name === 'sqrt' ? beforeDegreeSign(cursor, argument) : undefined;
  if (number) return degrees(cursor, call(cursor, from, name, number));
  const { expr } = argument;
  const called = amount(cursor, from, { kind: 'call', name, body: expr }, argument);
  const whole =
    expr.kind === 'number' && /^[1-9]\d+$/.test(expr.text) && Number(expr.text) % 15 === 0;
  if (whole && ['cos', 'sin', 'tan'].includes(name))
    warnOfRadians(cursor, called.span, name, expr.text);
  return called;
}

/** Two factors, with the sign `between` them or side by side. */
export function product(cursor: Cursor, left: Amount, right: Amount, between?: string): Amount {
  if (between === undefined) warnIfJoined(cursor, left, right);
  const numbers = [left, right].every(
    ({ expr, inBrackets }) => expr.kind === 'number' && !inBrackets,
  );
  if (numbers && (between ?? '.') === '.') warnOfNumbers(cursor, left.span, right.span);
  return binary(cursor, '*', left, right);
}

/** Warns where `factor` touches a denominator, an exponent or a radicand at the end of `left`. */
function warnIfJoined(cursor: Cursor, left: Amount, factor: Amount): void {
  if (left.inBrackets) return;
  const { expr, parts } = left;
  const last = parts.at(-1);
  if (!last || !touches(cursor, left.span, factor.span)) return;
  const raised =
    expr.kind === 'binary' && expr.operator === '^' && last.span.from > parts[0].span.to;
  if (raised || (expr.kind === 'binary' && expr.operator === '/')) {
    warnOfFactor(cursor, left.span, last.span, factor.span);
  } else if (expr.kind !== 'call') warnIfJoined(cursor, last, factor);
  // `√3i` and `√2√3` are written so in every textbook.
  else if (!/^[i√]/.test(cursor.slice(factor.span)))
    warnOfFactor(cursor, left.span, last.span, factor.span);
}

/** With neither a space nor a bracket between them. */
export function touches(cursor: Cursor, left: Span, right: Span): boolean {
  return left.to === right.from && !/[()]/.test(cursor.source.slice(left.to - 1, left.to + 1));
}
