import type { BasisTable, KetId } from '../bases/table.ts';
import {
  compareIntervals,
  covered,
  finalWidth,
  isSuperposed,
  superposed,
  type Atom,
  type Interval,
  type Open,
  type Qubits,
  type Type,
} from './type.ts';

/** `a ≼ b`. */
export function isSubtype(a: Type, b: Type): boolean {
  if (a === b || a.kind === 'unknown' || b.kind === 'unknown') return true;
  if (isSuperposed(a) && !isSuperposed(b)) return false;
  switch (a.kind) {
    case 'open':
      return widthsAgree(a, b);
    case 'arrow':
      return b.kind === 'arrow' && isSubtype(b.param, a.param) && isSubtype(a.result, b.result);
    case 'qubits':
      return b.kind === 'qubits' && qubitsFit(a, b);
  }
}

/** The least type above both, if there is one. */
export function join(a: Type, b: Type, table: BasisTable): Type | undefined {
  if (a === b || b.kind === 'unknown') return a;
  if (a.kind === 'unknown') return b;
  if (a.kind === 'open') return joinOpen(a, b);
  if (b.kind === 'open') return joinOpen(b, a);
  if (a.kind === 'qubits') return b.kind === 'qubits' ? joinQubits(a, b) : undefined;
  if (b.kind !== 'arrow') return undefined;
  const param = meet(a.param, b.param, table);
  const result = join(a.result, b.result, table);
  return (
    param && result && { kind: 'arrow', param, result, superposed: a.superposed || b.superposed }
  );
}

export function isSubset(a: readonly KetId[], b: readonly KetId[]): boolean {
  return a === b || a.every((ket) => b.includes(ket));
}

function widthsAgree(open: Open, other: Type): boolean {
  const width = finalWidth(other);
  return open.width === undefined || width === undefined || open.width === width;
}

/** Under an `S`, two kets span the whole qubit. Only a `Q` still constrains it. */
function takesAnyKet(atom: Atom, underS: boolean): boolean {
  return underS && atom.kets.length > 1;
}

function qubitsFit(a: Qubits, b: Qubits): boolean {
  if (a.atoms.length !== b.atoms.length) return false;
  if (a.intervals.length > 0 && unionOf(a.intervals, b.intervals).length > b.intervals.length)
    return false;
  if (a.atoms === b.atoms) return true;
  const underS = covered(b);
  return a.atoms.every(
    (atom, at) => takesAnyKet(b.atoms[at], underS[at]) || isSubset(atom.kets, b.atoms[at].kets),
  );
}

function joinOpen(open: Open, other: Type): Type | undefined {
  if (!widthsAgree(open, other)) return undefined;
  const shaped = other.kind === 'open' ? { ...other, width: other.width ?? open.width } : other;
  return open.superposed ? superposed(shaped) : shaped;
}

function joinQubits(a: Qubits, b: Qubits): Qubits | undefined {
  if (a.atoms.length !== b.atoms.length) return undefined;
  const intervals = unionOf(a.intervals, b.intervals);
  if (cross(intervals)) return undefined;
  return {
    kind: 'qubits',
    atoms: a.atoms.map((atom, at) => joinAtoms(atom, b.atoms[at])),
    intervals,
  };
}

function joinAtoms(a: Atom, b: Atom): Atom {
  if (isSubset(b.kets, a.kets)) return a;
  if (isSubset(a.kets, b.kets)) return b;
  return { kets: [...new Set([...a.kets, ...b.kets])].sort((x, y) => x - y), basis: a.basis };
}

/** The greatest type below both: what may be passed to either of two functions. */
function meet(a: Qubits, b: Qubits, table: BasisTable): Qubits | undefined {
  if (a.atoms.length !== b.atoms.length) return undefined;
  if (qubitsFit(a, b)) return a;
  if (qubitsFit(b, a)) return b;
  const everyKet: Atom = { kets: Array.from({ length: table.ketCount }, (_, id) => id) };
  const accepted = (type: Qubits): Atom[] => {
    const underS = covered(type);
    return type.atoms.map((atom, at) => (takesAnyKet(atom, underS[at]) ? everyKet : atom));
  };
  const others = accepted(b);
  const atoms = accepted(a).map((atom, at): Atom => {
    const other = others[at];
    if (isSubset(atom.kets, other.kets)) return atom;
    if (isSubset(other.kets, atom.kets)) return other;
    return { kets: atom.kets.filter((ket) => other.kets.includes(ket)) };
  });
  if (atoms.some((atom) => atom.kets.length === 0)) return undefined;
  const intervals = a.intervals.filter((x) =>
    b.intervals.some((y) => compareIntervals(x, y) === 0),
  );
  return { kind: 'qubits', atoms, intervals };
}

function unionOf(a: readonly Interval[], b: readonly Interval[]): readonly Interval[] {
  if (a.length === 0 || a === b) return b;
  return [...a, ...b]
    .sort(compareIntervals)
    .filter((interval, at, all) => at === 0 || compareIntervals(all[at - 1], interval) !== 0);
}

function cross(intervals: readonly Interval[]): boolean {
  const ends: number[] = [];
  for (const { from, to } of intervals) {
    while ((ends.at(-1) ?? Infinity) <= from) ends.pop();
    if (to > (ends.at(-1) ?? Infinity)) return true;
    ends.push(to);
  }
  return false;
}
