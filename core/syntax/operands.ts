import { errorAt } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import { divide, isFiniteScalar, negate, ONE, scalar, type Scalar } from '../numbers/scalar.ts';
import type { Hole, Ket, Multiple, Span, Term } from './ast.ts';
import { spanOf, tooDeep, type Cursor } from './cursor.ts';
import { UNIT, valueFromParts, type ScalarExpr } from './scalar.ts';
import type { Token } from './tokens.ts';

/**
 * Scalars and terms share brackets and operators, so one grammar reads both, and each operand's
 * sort follows from its parts. A scalar is worked out as it is read.
 */
export type Operand = Term | Amount;

export interface Amount {
  readonly kind: 'amount';
  readonly expr: ScalarExpr;
  readonly value: Scalar;
  /** With its brackets. */
  readonly span: Span;
  readonly inBrackets?: boolean;
  /** What it was made of. */
  readonly parts: readonly Amount[];
  /** It uses a formal, so its value is not known yet. */
  readonly open: boolean;
  readonly height: number;
}

export function startOf(operand: Operand): number {
  const bracketed = operand.kind === 'amount' ? undefined : operand.bracketed;
  return (bracketed ?? operand.span)?.from ?? 0;
}

/** The scalar that was read from `from` on. */
export function amount(cursor: Cursor, from: number, expr: ScalarExpr, ...parts: Amount[]): Amount {
  const span = cursor.since(from);
  const open = expr.kind === 'formal' || parts.some((part) => part.open);
  const height = 1 + Math.max(parts[0]?.height ?? 0, parts[1]?.height ?? 0);
  if (height > LIMITS.nesting) throw tooDeep();
  const values = parts.map((part) => part.value);
  const value = open ? ONE : finite(cursor, span, valueFromParts(expr, values));
  return { kind: 'amount', expr, value, span, parts, open, height };
}

/** A value that is not finite is reported, and counts as 1. */
function finite(cursor: Cursor, span: Span, value: Scalar): Scalar {
  if (isFiniteScalar(value)) return value;
  const message = `${cursor.quote(span)} is not a finite number: it divides by zero, or is too large.`;
  cursor.report(errorAt(span, 'scalar', message));
  return ONE;
}

export function hole(cursor: Cursor, span: Span): Hole {
  return { kind: 'hole', id: cursor.id(), span: spanOf(span) };
}

export function kets(cursor: Cursor, token: Token): Term {
  const ket = (label: Span & { text: string }): Ket => ({
    kind: 'ket',
    id: cursor.id(),
    label: label.text,
    span: spanOf(label),
  });
  if (!token.labels) return ket(token);
  const terms = token.labels.map(ket);
  return { kind: 'tensor', id: cursor.id(), terms, compact: true, span: spanOf(token) };
}

export function asTerm(cursor: Cursor, operand: Operand): Term {
  if (operand.kind !== 'amount') return operand;
  const found = cursor.slice(operand.span);
  const mend = /^[01]+$/.test(found) ? `For the ket, write |${found}>.` : 'Put a ket after it.';
  cursor.fail(
    `${cursor.quote(operand.span)} is a scalar, but a term is needed. ${mend}`,
    operand.span,
  );
  return hole(cursor, operand.span);
}

export function asAmount(cursor: Cursor, operand: Operand): Amount {
  if (operand.kind === 'amount') return operand;
  const span = cursor.since(startOf(operand));
  cursor.fail(
    `Expected a scalar, such as 0.5, i or sqrt(2), but found ${cursor.quote(span)}.`,
    span,
  );
  return amount(cursor, span.from, UNIT);
}

/** `a t`, or `t / a`. */
export function multiple(cursor: Cursor, factor: Amount, body: Term, divides: boolean): Multiple {
  const { span, expr, value } = factor;
  const whole = cursor.since(Math.min(startOf(body), span.from));
  return {
    kind: 'scale',
    id: cursor.id(),
    scalar: divides ? finite(cursor, whole, divide(ONE, value)) : value,
    spelling: { text: cursor.slice(span), expr, span, divides, negated: false },
    body,
    span: whole,
  };
}

/** `-x`. The sign joins the scalar of a multiple, so that `-2 t` is one node. */
export function negated(cursor: Cursor, from: number, operand: Operand): Operand {
  if (operand.kind === 'amount') {
    return amount(cursor, from, { kind: 'negate', body: operand.expr }, operand);
  }
  const span = cursor.since(from);
  if (operand.kind === 'scale' && !operand.bracketed && operand.spelling?.negated === false) {
    const spelling = { ...operand.spelling, negated: true };
    return { ...operand, scalar: negate(operand.scalar), spelling, span };
  }
  const spelling = { text: '', expr: UNIT, divides: false, negated: true };
  return { kind: 'scale', id: cursor.id(), scalar: scalar(-1), spelling, body: operand, span };
}
