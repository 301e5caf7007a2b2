import { Halt } from '../diagnostic.ts';
import { isFiniteScalar, type Scalar } from '../numbers/scalar.ts';
import type { NodeId, Term } from '../syntax/ast.ts';
import { freeVariables } from '../syntax/free.ts';
import { children, withChildren } from '../syntax/kinds.ts';
import { flattened } from '../syntax/walk.ts';

/** Sums and tensors are flat lists, and a list of one is its element. */
export function listOf(kind: 'sum' | 'tensor', id: NodeId, parts: readonly Term[]): Term {
  const terms = flattened(kind, parts);
  return terms.length === 1 ? terms[0] : { kind, id, terms };
}

export function scaled(id: NodeId, scalar: Scalar, body: Term): Term {
  return { kind: 'scale', id, scalar: finite(scalar), body };
}

export function finite(scalar: Scalar): Scalar {
  if (!isFiniteScalar(scalar)) throw notFinite();
  return scalar;
}

export function notFinite(): Halt {
  return new Halt('scalar', 'An amplitude grew too large to be a finite number.');
}

/**
 * `term` with other children, kept flat. Every step rebuilds the nodes above it, so those that a step
 * can be under are spelt out: a spread is several times slower.
 */
function rebuilt(term: Term, parts: readonly Term[]): Term {
  const { kind, id } = term;
  const body = parts[0];
  if (kind === 'sum' || kind === 'tensor') return listOf(kind, id, parts);
  if (kind === 'apply') return { kind, id, fn: parts[0], arg: parts[1] };
  if (kind === 'scale') return { kind, id, scalar: term.scalar, spelling: term.spelling, body };
  if (kind === 'measure') return { kind, id, count: term.count, basis: term.basis, body };
  if (kind === 'cast') return { kind, id, side: term.side, body };
  if (kind === 'head' || kind === 'tail') return { kind, id, body };
  return withChildren(term, parts);
}

export function withChild(term: Term, index: number, child: Term): Term {
  // Listing a chain's children would cost its length.
  if (term.kind === 'chain' && index === 0)
    return { kind: 'chain', id: term.id, input: child, steps: term.steps };
  return rebuilt(term, children(term).with(index, child));
}

/** Steps happen outside all binders, so `value` is closed and nothing can capture it. */
export function substitute(term: Term, binder: NodeId, value: Term): Term {
  if (!freeVariables(term).includes(binder)) return term;
  if (term.kind === 'var') return value;
  return rebuilt(
    term,
    children(term).map((part) => substitute(part, binder, value)),
  );
}
