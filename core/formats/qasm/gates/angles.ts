// Real numbers that remember how they were spelt.
import { Halt } from '../../../diagnostic.ts';
import { scalar } from '../../../numbers/scalar.ts';
import {
  evaluateScalar,
  literalScalar,
  mapScalarLeaves,
  valueFromParts,
  type ScalarExpr,
  type ScalarFunctionName,
  type ScalarOperator,
} from '../../../syntax/scalar.ts';
import { UnknownNumber } from '../errors.ts';

/** What a number depends on. A gate's parameter outranks an input. */
export const Depends = { nothing: 0, input: 1, formal: 2 } as const;

export interface SpeltNumber {
  readonly expr: ScalarExpr;
  /** With each input at its first value. It means nothing if the number depends on a formal. */
  readonly value: number;
  readonly depends: number;
  /** The nodes of `expr`. */
  readonly size: number;
}

export class NotFinite extends Halt {
  constructor() {
    super('scalar', 'This is not a finite real number.');
  }
}

/** A longer spelling, such as one that a loop has built up, gives way to its value. */
const LONGEST = { known: 60, unknown: 2_000 };
/** A gate adds several of its angles. */
const LARGEST = 1e300;

export const PI = leaf({ kind: 'constant', name: 'pi' }, Math.PI);

export function leaf(
  expr: ScalarExpr,
  value: number,
  depends: number = Depends.nothing,
): SpeltNumber {
  return { expr, value, depends, size: 1 };
}

export function numeral(value: number): SpeltNumber {
  return leaf(literalScalar(scalar(finite(value))), value);
}

/** Lambda-SX wants a digit on each side of a point. */
export function spelt(typed: string): SpeltNumber {
  const text = /^\.|\.(?!\d)/.test(typed)
    ? typed.replace(/^\./, '0.').replace(/\.(?!\d)/, '')
    : typed;
  return leaf({ kind: 'number', text }, finite(Number(text)));
}

export function minus(body: SpeltNumber): SpeltNumber {
  const expr: ScalarExpr =
    body.expr.kind === 'negate' ? body.expr.body : { kind: 'negate', body: body.expr };
  return { expr, value: -body.value, depends: body.depends, size: body.size + 1 };
}

export function combine(
  operator: ScalarOperator,
  left: SpeltNumber,
  right: SpeltNumber,
): SpeltNumber {
  // `-pi/2` is written with no brackets, although its sign belongs to the π.
  if (left.expr.kind === 'negate' && (operator === '*' || operator === '/'))
    return minus(combine(operator, minus(left), right));
  return built({ kind: 'binary', operator, left: left.expr, right: right.expr }, [left, right]);
}

export function applied(name: ScalarFunctionName, body: SpeltNumber): SpeltNumber {
  const { expr } = body;
  // Lambda-SX asks whether `sin(30)` was meant in degrees.
  const whole = expr.kind === 'number' && /^\d\d+$/.test(expr.text) && /^(sin|cos|tan)$/.test(name);
  return built({ kind: 'call', name, body: whole ? { ...expr, text: `${expr.text}.0` } : expr }, [
    body,
  ]);
}

/** `count` parts of a whole turn that has 2 to the power of `bits`. */
export function shareOfTurn(count: bigint, bits: number): SpeltNumber {
  if (count === 0n) return numeral(0);
  if (count % 2n === 0n) return shareOfTurn(count / 2n, bits - 1);
  const top = count === 1n ? PI : combine('*', numeral(Number(count)), PI);
  return bits === 1 ? top : combine('/', top, numeral(2 ** (bits - 1)));
}

export function known({ value, depends }: SpeltNumber): number {
  if (depends !== Depends.nothing) throw new UnknownNumber();
  return value;
}

/** The value of a number in a gate's body, given those of the gate's parameters. */
export function valueAt({ expr, value, depends }: SpeltNumber, formals: readonly number[]): number {
  if (depends !== Depends.formal) return value;
  const found = evaluateScalar(
    mapScalarLeaves(expr, (part) =>
      part.kind === 'formal' ? literalScalar(scalar(formals[part.index])) : part,
    ),
  );
  return finite(found?.im === 0 ? found.re : NaN);
}

function built(expr: ScalarExpr, parts: readonly SpeltNumber[]): SpeltNumber {
  const depends = Math.max(...parts.map((part) => part.depends));
  const size = parts.reduce((sum, part) => sum + part.size, 1);
  if (size > LONGEST.unknown) throw new Halt('limit', 'The formula of this angle is too long.');
  if (depends === Depends.formal) return { expr, value: 0, depends, size };
  const { re, im } = valueFromParts(
    expr,
    parts.map((part) => scalar(part.value)),
  );
  const value = finite(im === 0 ? re : NaN);
  return depends === Depends.nothing && size > LONGEST.known
    ? numeral(value)
    : { expr, value, depends, size };
}

function finite(value: number): number {
  if (Math.abs(value) < LARGEST) return value;
  throw new NotFinite();
}
