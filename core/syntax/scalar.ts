// The syntax tree of scalars, and its evaluator.
import * as numbers from '../numbers/scalar.ts';
import type { Scalar } from '../numbers/scalar.ts';
import type { Span } from '../span.ts';

export type ScalarOperator = '+' | '-' | '*' | '/' | '^';
export type ScalarFunctionName = keyof typeof numbers.SCALAR_FUNCTIONS;

export type ScalarExpr =
  /** Unsigned, with the digits that were typed. */
  | { readonly kind: 'number'; readonly text: string }
  | { readonly kind: 'constant'; readonly name: 'i' | 'pi' | 'e' }
  | {
      readonly kind: 'parameter';
      readonly name: string;
      readonly value: Scalar;
      readonly span?: Span;
    }
  /** A scalar formal of the template around it. */
  | { readonly kind: 'formal'; readonly name: string; readonly index: number; readonly span?: Span }
  | { readonly kind: 'negate'; readonly body: ScalarExpr }
  | { readonly kind: 'degrees'; readonly body: ScalarExpr }
  | { readonly kind: 'call'; readonly name: ScalarFunctionName; readonly body: ScalarExpr }
  | {
      readonly kind: 'binary';
      readonly operator: ScalarOperator;
      readonly left: ScalarExpr;
      readonly right: ScalarExpr;
    };

export const UNIT: ScalarExpr = { kind: 'number', text: '1' };

const NO_VALUES: readonly Scalar[] = [];

const CONSTANTS = { i: numbers.I, pi: numbers.scalar(Math.PI), e: numbers.scalar(Math.E) } as const;

const OPERATORS: Readonly<Record<ScalarOperator, (a: Scalar, b: Scalar) => Scalar>> = {
  '+': numbers.add,
  '-': numbers.subtract,
  '*': numbers.multiply,
  '/': numbers.divide,
  '^': numbers.power,
};

export function scalarParts(expr: ScalarExpr): readonly ScalarExpr[] {
  if (expr.kind === 'binary') return [expr.left, expr.right];
  return 'body' in expr ? [expr.body] : [];
}

/** The value of `expr`, given those of its parts. A formal counts as 1. */
export function valueFromParts(expr: ScalarExpr, parts: readonly Scalar[]): Scalar {
  const a = parts[0];
  switch (expr.kind) {
    case 'number':
      return numbers.scalar(Number(expr.text));
    case 'constant':
      return CONSTANTS[expr.name];
    case 'parameter':
      return expr.value;
    case 'formal':
      return numbers.ONE;
    case 'negate':
      return numbers.negate(a);
    case 'degrees':
      return numbers.scalar((a.re / 180) * Math.PI, (a.im / 180) * Math.PI);
    case 'call':
      return numbers.SCALAR_FUNCTIONS[expr.name](a);
    case 'binary':
      return OPERATORS[expr.operator](a, parts[1]);
  }
}

/** Undefined where `expr`, or any part of it, is not a finite number. `formals` holds their values. */
export function evaluateScalar(expr: ScalarExpr, formals?: readonly Scalar[]): Scalar | undefined {
  if (expr.kind === 'formal' && formals) return formals[expr.index];
  let parts = NO_VALUES;
  if (expr.kind === 'binary') {
    const left = evaluateScalar(expr.left, formals);
    const right = left && evaluateScalar(expr.right, formals);
    if (!left || !right) return undefined;
    parts = [left, right];
  } else if ('body' in expr) {
    const body = evaluateScalar(expr.body, formals);
    if (!body) return undefined;
    parts = [body];
  }
  const value = valueFromParts(expr, parts);
  return numbers.isFiniteScalar(value) ? value : undefined;
}

/** Every node of `root`, parents first. It does not recurse. */
export function scalarNodes(root: ScalarExpr): ScalarExpr[] {
  const found = [root];
  for (const expr of found) found.push(...scalarParts(expr));
  return found;
}

export function scalarHas(root: ScalarExpr, kind: ScalarExpr['kind']): boolean {
  return scalarNodes(root).some((expr) => expr.kind === kind);
}

/** Rebuilds `expr` with its leaves changed. What `change` leaves alone stays the same object. */
export function mapScalarLeaves(
  expr: ScalarExpr,
  change: (leaf: ScalarExpr) => ScalarExpr,
): ScalarExpr {
  if (expr.kind === 'binary') {
    const [left, right] = [mapScalarLeaves(expr.left, change), mapScalarLeaves(expr.right, change)];
    return left === expr.left && right === expr.right ? expr : { ...expr, left, right };
  }
  if (!('body' in expr)) return change(expr);
  const body = mapScalarLeaves(expr.body, change);
  return body === expr.body ? expr : { ...expr, body };
}

/** A value written out, with every digit. */
export function literalScalar({ re, im }: Scalar): ScalarExpr {
  const digits = (part: number): ScalarExpr => ({ kind: 'number', text: `${Math.abs(part)}` });
  const signed = (part: number, body: ScalarExpr): ScalarExpr =>
    part < 0 ? { kind: 'negate', body } : body;
  if (im === 0) return signed(re, digits(re));
  const right: ScalarExpr = {
    kind: 'binary',
    operator: '*',
    left: digits(im),
    right: { kind: 'constant', name: 'i' },
  };
  if (re === 0) return signed(im, right);
  return { kind: 'binary', operator: im < 0 ? '-' : '+', left: signed(re, digits(re)), right };
}
