import type { Place } from '../diagnostic.ts';
import { LIMITS } from '../limits.ts';
import type { TypeExpr } from '../syntax/ast.ts';
import type { Context } from './context.ts';
import { sharedRow } from './lists.ts';
import type { Problem } from './problems.ts';
import {
  basisAtom,
  product,
  row,
  superposed,
  UNKNOWN,
  type Qubits,
  type Type,
  type Unknown,
} from './type.ts';

/** The type that `expr` stands for. Errors are reported on the node at `at`. */
export function resolveType(expr: TypeExpr, at: Place, context: Context): Type {
  const refuse = (problem: Problem): Unknown => refused(expr, problem, at, context);
  const factor = (part: TypeExpr): Qubits | Unknown =>
    resolveQubits(part, 'function-factor', at, context);
  switch (expr.kind) {
    case 'missing':
      return UNKNOWN;
    case 'basis': {
      const basis = context.basis(expr.name, at);
      return basis ? sharedRow(basisAtom(basis), basis.width) : UNKNOWN;
    }
    case 'generator': {
      const ket = context.ket(expr.label, at);
      return ket
        ? row({ width: ket.width, kets: [ket.id], basis: ket.basis, generator: ket.label })
        : UNKNOWN;
    }
    case 'superposed':
      return superposed(resolveType(expr.body, at, context));
    case 'product':
      return productOf(expr.factors.map(factor), refuse);
    case 'power': {
      const body = factor(expr.body);
      if (expr.count === 0) return refuse({ cause: 'empty-power' });
      if (body.kind === 'unknown') return body;
      if (body.atoms.length * expr.count > LIMITS.width) return refuse({ cause: 'too-wide' });
      const plain = body.atoms.length === 1 && body.intervals.length === 0;
      return plain
        ? sharedRow(body.atoms[0], expr.count)
        : product(new Array<Qubits>(expr.count).fill(body));
    }
    case 'arrow': {
      const param = resolveParameter(expr.param, at, context);
      const result = resolveType(expr.result, at, context);
      return param.kind === 'unknown' ? param : { kind: 'arrow', param, result, superposed: false };
    }
  }
}

export function resolveParameter(expr: TypeExpr, at: Place, context: Context): Qubits | Unknown {
  return resolveQubits(expr, 'function-parameter', at, context);
}

/** The product of `factors`, unless one is faulty or it would be too wide. */
export function productOf(
  factors: readonly (Qubits | Unknown)[],
  refuse: (problem: Problem) => Unknown,
): Qubits | Unknown {
  if (!factors.every((factor) => factor.kind === 'qubits')) return UNKNOWN;
  const width = factors.reduce((sum, factor) => sum + factor.atoms.length, 0);
  return width > LIMITS.width ? refuse({ cause: 'too-wide' }) : product(factors);
}

function resolveQubits(
  expr: TypeExpr,
  cause: 'function-parameter' | 'function-factor',
  at: Place,
  context: Context,
): Qubits | Unknown {
  const type = resolveType(expr, at, context);
  return type.kind === 'qubits' || type.kind === 'unknown'
    ? type
    : refused(expr, { cause }, at, context);
}

function refused(expr: TypeExpr, problem: Problem, at: Place, context: Context): Unknown {
  context.report({ ...at, span: expr.span ?? at.span }, problem);
  return UNKNOWN;
}
