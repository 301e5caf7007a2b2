import type { Span, Term } from './ast.ts';
import { children } from './kinds.ts';

/** The way from a term to one of its parts, as indices into `children`. */
export type Path = readonly number[];

/** Every node of `root`, parents first and left to right. It does not recurse. */
export function walk(root: Term): Term[] {
  const found: Term[] = [];
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    found.push(term);
    const parts = children(term);
    for (let index = parts.length - 1; index >= 0; index--) pending.push(parts[index]);
  }
  return found;
}

export function heightOf(root: Term): number {
  let height = 0;
  for (let row = [root]; row.length > 0; height++) {
    const below: Term[] = [];
    for (const term of row) for (const part of children(term)) below.push(part);
    row = below;
  }
  return height;
}

export function termAt(root: Term, path: Path): Term {
  return path.reduce((term, index) => children(term)[index], root);
}

/** A parsed node's text with its brackets. */
export function outerSpan(term: Term): Span {
  return term.bracketed ?? term.span ?? { from: 0, to: 0 };
}

/** The nodes whose text holds the stretch from `from` to `to`, outermost first. */
export function pathAt(root: Term, from: number, to: number = from): Term[] {
  const holds = (term: Term): boolean => outerSpan(term).from <= from && to <= outerSpan(term).to;
  const inside = (term: Term): boolean => holds(term) && from < outerSpan(term).to;
  const found: Term[] = [];
  for (let row: readonly Term[] = [root]; ;) {
    const term = row.find(inside) ?? row.find(holds);
    if (!term) return found;
    found.push(term);
    row = children(term);
  }
}

/** The parts of a sum or a tensor, with those of the same kind inside it spliced in. */
export function flattened(kind: 'sum' | 'tensor', terms: readonly Term[]): readonly Term[] {
  if (!terms.some((term) => term.kind === kind)) return terms;
  const flat: Term[] = [];
  const add = (term: Term): void => {
    if (term.kind === kind) term.terms.forEach(add);
    else flat.push(term);
  };
  terms.forEach(add);
  return flat;
}
