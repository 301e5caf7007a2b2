import { errorAt } from '../diagnostic.ts';
import { divide, isFiniteScalar, negate, ONE, scalar, type Scalar } from '../numbers/scalar.ts';
import type { Hole, Ket, Multiple, Span, Term } from './ast.ts';
import { spanOf, type Cursor } from './cursor.ts';
import type { Token } from './tokens.ts';

/**
 * Scalars and terms share brackets and operators, so one grammar reads both, and each operand's
 * sort follows from its parts. A scalar is worked out as it is read.
 */
export type Operand = Term | Amount;

export interface Amount {
  readonly kind: 'amount';
  readonly value: Scalar;
  /** With its brackets. */
  readonly span: Span;
}

export function startOf(operand: Operand): number {
  const bracketed = operand.kind === 'amount' ? undefined : operand.bracketed;
  return (bracketed ?? operand.span)?.from ?? 0;
}

/** The scalar that was read from `from` on. One that is not finite is reported, and counts as 1. */
export function amount(cursor: Cursor, from: number, value: Scalar): Amount {
  const span = cursor.since(from);
  if (isFiniteScalar(value)) return { kind: 'amount', value, span };
  const message = `${cursor.quote(span)} is not a finite number: it divides by zero, or is too large.`;
  cursor.report(errorAt(span, 'scalar', message));
  return { kind: 'amount', value: ONE, span };
}

export function numberValue(text: string): Scalar {
  return text.endsWith('i') ? scalar(0, Number(text.slice(0, -1))) : scalar(Number(text));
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
  const found = cursor.source.slice(operand.span.from, operand.span.to);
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
  return { kind: 'amount', value: ONE, span };
}

/** `a t`, or `t / a`. */
export function multiple(cursor: Cursor, factor: Amount, body: Term, divides: boolean): Multiple {
  const { span } = factor;
  const from = divides ? startOf(body) : span.from;
  return {
    kind: 'scale',
    id: cursor.id(),
    scalar: divides ? amount(cursor, from, divide(ONE, factor.value)).value : factor.value,
    spelling: { text: cursor.source.slice(span.from, span.to), span, divides, negated: false },
    body,
    span: cursor.since(from),
  };
}

/** `-x`. The sign joins the scalar of a multiple, so that `-2 t` is one node. */
export function negated(cursor: Cursor, from: number, operand: Operand): Operand {
  if (operand.kind === 'amount') return amount(cursor, from, negate(operand.value));
  const span = cursor.since(from);
  if (operand.kind === 'scale' && !operand.bracketed && operand.spelling?.negated === false) {
    const spelling = { ...operand.spelling, negated: true };
    return { ...operand, scalar: negate(operand.scalar), spelling, span };
  }
  const spelling = { text: '', divides: false, negated: true };
  return { kind: 'scale', id: cursor.id(), scalar: scalar(-1), spelling, body: operand, span };
}
