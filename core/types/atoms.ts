import type { Basis, BasisTable, KetId } from '../bases/table.ts';
import {
  basisAtom,
  compareIntervals,
  contains,
  outermost,
  placedAtoms,
  type Atom,
  type Interval,
  type Qubits,
  type Type,
} from './type.ts';

export function isSubset(a: readonly KetId[], b: readonly KetId[]): boolean {
  return a === b || a.every((ket) => b.includes(ket));
}

/** The basis that holds all the kets of `atom`, if one does. */
export function basisOf(atom: Atom, table: BasisTable): Basis | undefined {
  if (atom.kets.length === 0) return atom.mixed ? undefined : table.computational;
  const holds = (basis: Basis): boolean => isSubset(atom.kets, basisAtom(basis).kets);
  const named = atom.basis === undefined ? undefined : table.basis(atom.basis);
  return named && holds(named) ? named : table.holding(atom.kets[0]).find(holds);
}

/** `type` with each atom that lies in no basis made `B`s, and put under an `S` if it is under none. */
export function withStraysSuperposed(type: Qubits, table: BasisTable): Qubits {
  return replacing((atom) => basisOf(atom, table) === undefined, type, table);
}

/** The same for wide atoms alone, and in a function's result. A stray atom of one qubit stays. */
export function withWideStraysSuperposed(type: Type, table: BasisTable): Type {
  if (type.kind === 'qubits')
    return replacing((atom) => atom.width > 1 && basisOf(atom, table) === undefined, type, table);
  if (type.kind !== 'arrow') return type;
  const result = withWideStraysSuperposed(type.result, table);
  return result === type.result ? type : { ...type, result };
}

function replacing(isStray: (atom: Atom) => boolean, type: Qubits, table: BasisTable): Qubits {
  if (!type.atoms.some(isStray)) return type;
  const atoms = [...type.atoms];
  let intervals = type.intervals;
  for (const stray of placedAtoms(type).filter(({ atom }) => isStray(atom))) {
    atoms.fill(basisAtom(table.computational), stray.from, stray.to);
    intervals = covering(stray, intervals);
  }
  return { kind: 'qubits', atoms, intervals };
}

/** `intervals`, with one that holds `stretch`. A new one grows until it crosses no other. */
function covering(stretch: Interval, intervals: readonly Interval[]): readonly Interval[] {
  const met = outermost(intervals).filter(({ from, to }) => from < stretch.to && stretch.from < to);
  if (met.some((interval) => contains(interval, stretch))) return intervals;
  const from = Math.min(stretch.from, met.at(0)?.from ?? Infinity);
  const to = Math.max(stretch.to, met.at(-1)?.to ?? 0);
  return [...intervals, { from, to }].sort(compareIntervals);
}
