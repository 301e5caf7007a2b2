import { Halt } from '../diagnostic.ts';
import { divide, isFiniteScalar, negate, ONE, type Scalar } from '../numbers/scalar.ts';
import type { Multiple, Term } from './ast.ts';
import { mapChildren } from './kinds.ts';
import { printFactor, printScalar } from './print-scalar.ts';
import { evaluateScalar, literalScalar, mapScalarLeaves, type ScalarExpr } from './scalar.ts';

/** A longer argument goes in as its value, so that nested templates cannot double its size. */
const LONGEST_SPELLING = 48;

/**
 * A template's body with `args` in the places of its formals. The arguments are closed, so nothing is
 * captured, and nodes keep their ids. A scalar that comes out infinite halts with a `scalar` error.
 */
export function instantiate(body: Term, args: readonly Term[]): Term {
  const filled = (expr: ScalarExpr): ScalarExpr =>
    mapScalarLeaves(expr, (leaf) => {
      const arg = leaf.kind === 'formal' ? args[leaf.index] : undefined;
      if (arg?.kind !== 'scalar') return leaf;
      return arg.text.length > LONGEST_SPELLING ? literalScalar(arg.value) : arg.expr;
    });

  const visit = (term: Term): Term => {
    if (term.kind === 'formal') return args[term.index];
    if (term.kind === 'scalar') {
      const expr = filled(term.expr);
      if (expr === term.expr) return term;
      const text = printScalar(expr, 'symbols');
      return { ...term, expr, text, value: finite(evaluateScalar(expr), text) };
    }
    const rebuilt = mapChildren(term, visit);
    if (rebuilt.kind !== 'scale' || !rebuilt.spelling) return rebuilt;
    return respelled(rebuilt, filled(rebuilt.spelling.expr));
  };
  return visit(body);
}

/** `term` with another expression as its factor or divisor. Its sign stays. */
export function respelled(term: Multiple, expr: ScalarExpr): Multiple {
  const { spelling } = term;
  if (!spelling || expr === spelling.expr) return term;
  const text = printFactor(expr, 'symbols', spelling.divides);
  const value = finite(evaluateScalar(expr), text);
  const size = spelling.divides ? finite(divide(ONE, value), `1/${text}`) : value;
  const scalar = spelling.negated ? negate(size) : size;
  return { ...term, scalar, spelling: { ...spelling, expr, text, span: undefined } };
}

function finite(value: Scalar | undefined, text: string): Scalar {
  if (value && isFiniteScalar(value)) return value;
  const cause = 'it divides by zero, or is too large';
  throw new Halt('scalar', `With these arguments ${text} is not a finite number: ${cause}.`);
}
