import type { BasisTable } from '../bases/table.ts';
import { memoised } from '../memo.ts';
import type { Ket, Term } from '../syntax/ast.ts';
import { children } from '../syntax/kinds.ts';
import type { Qubits } from '../types/type.ts';

const SIMPLE_VALUES: ReadonlySet<Term['kind']> = new Set(['ket', 'zero', 'lambda', 'if']);

export function isValue(term: Term): boolean {
  const { kind } = term;
  return kind === 'sum' || kind === 'scale' || kind === 'tensor'
    ? hasValueParts(term)
    : SIMPLE_VALUES.has(kind);
}

const hasValueParts = memoised((term: Term): boolean => children(term).every(isValue));

/** The kets of a base term. */
export function ketsOf(term: Term): readonly Ket[] | undefined {
  const parts = term.kind === 'tensor' ? term.terms : [term];
  return parts.every((part) => part.kind === 'ket') ? parts : undefined;
}

/** Whether `term`, which is as wide as the base type, is one of its base terms. */
export function isBaseTermOf(term: Term, { atoms }: Qubits, table: BasisTable): boolean {
  let position = 0;
  return (
    ketsOf(term)?.every(({ label }) => {
      const { id, width } = table.ket(label);
      position += width;
      return atoms[position - width].kets.includes(id);
    }) ?? false
  );
}
