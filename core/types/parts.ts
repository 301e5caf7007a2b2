import type { BasisTable } from '../bases/table.ts';
import { withStraysSuperposed } from './atoms.ts';
import type { PatternFact } from './facts.ts';
import { bits } from './lists.ts';
import { basisAtom, isEmptyAtom, outermost, slice, type Interval, type Qubits } from './type.ts';

/** The type that a name gets for a value: `S(B)` for a qubit in no basis, and `B` for one of `↯`. */
export function nameable(type: Qubits, table: BasisTable): Qubits {
  const bit = basisAtom(table.computational);
  const filled = type.atoms.some(isEmptyAtom)
    ? { ...type, atoms: type.atoms.map((atom) => (isEmptyAtom(atom) ? bit : atom)) }
    : type;
  return withStraysSuperposed(filled, table);
}

/** How `count` names share out a value of `type`, which has at least that many qubits. */
export function patternOn(type: Qubits, count: number, table: BasisTable): PatternFact {
  const own = nameable(type, table);
  const starts = partStarts(own);
  const opened = starts.length < count;
  const whole = opened ? bits(own.atoms.length, table) : own;
  const startOf = (at: number): number => (opened ? at : starts[at]);
  const parts = Array.from({ length: count }, (_, at) =>
    slice(whole, startOf(at), at + 1 < count ? startOf(at + 1) : whole.atoms.length),
  );
  return { parts, whole, opened };
}

/** The qubits of the value that each name holds. */
export function partPlaces({ parts }: PatternFact): Interval[] {
  let to = 0;
  return parts.map(({ atoms }) => ({ from: to, to: (to += atoms.length) }));
}

/** A part is a widest stretch under an `S`, or an atom under none. */
function partStarts({ atoms, intervals }: Qubits): number[] {
  const ends = new Map(outermost(intervals).map(({ from, to }) => [from, to]));
  const starts: number[] = [];
  for (let at = 0; at < atoms.length; at = ends.get(at) ?? at + atoms[at].width) starts.push(at);
  return starts;
}
