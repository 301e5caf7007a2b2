import type { BasisTable } from '../bases/table.ts';
import { isSubset } from './atoms.ts';
import { isSubtype, spansItsQubits, unionOf, widthsAgree } from './subtype.ts';
import {
  compareIntervals,
  contains,
  isEmptyAtom,
  outermost,
  superposed,
  type Atom,
  type Interval,
  type Open,
  type Qubits,
  type Type,
} from './type.ts';

/** The least type above both, if there is one. It may hold atoms that lie in no basis. */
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

function joinOpen(open: Open, other: Type): Type | undefined {
  if (!widthsAgree(open, other)) return undefined;
  const shaped = other.kind === 'open' ? { ...other, width: other.width ?? open.width } : other;
  return open.superposed ? superposed(shaped) : shaped;
}

function joinQubits(a: Qubits, b: Qubits): Qubits | undefined {
  if (a.atoms.length !== b.atoms.length) return undefined;
  const intervals = unionOf(a.intervals, b.intervals);
  if (cross(intervals)) return undefined;
  const atoms = new Array<Atom>(a.atoms.length);
  for (let from = 0, to: number; from < atoms.length; from = to) {
    to = commonEnd(a, b, from);
    const [left, right] = [a.atoms[from], b.atoms[from]];
    const width = to - from;
    if (left.width === width && right.width === width) atoms.fill(joinAtoms(left, right), from, to);
    else atoms.fill(joinMisaligned(a, b, { from, to }, intervals), from, to);
  }
  return { kind: 'qubits', atoms, intervals };
}

/** Where the least stretch ends that starts at `from` and cuts no atom of either type. */
function commonEnd(a: Qubits, b: Qubits, from: number): number {
  let [left, right] = [from + a.atoms[from].width, from + b.atoms[from].width];
  while (left !== right) {
    if (left < right) left += a.atoms[left].width;
    else right += b.atoms[right].width;
  }
  return left;
}

function joinAtoms(a: Atom, b: Atom): Atom {
  if (a.mixed || b.mixed) return a.mixed ? a : b;
  if (isSubset(b.kets, a.kets)) return a;
  if (isSubset(a.kets, b.kets)) return b;
  const kets = [...new Set([...a.kets, ...b.kets])].sort((x, y) => x - y);
  return { width: a.width, kets, basis: a.basis };
}

/** A wide atom that faces only the qubits of a `↯` or a hole stays as it is. */
function joinMisaligned(
  a: Qubits,
  b: Qubits,
  { from, to }: Interval,
  intervals: readonly Interval[],
): Atom {
  const isEmpty = (type: Qubits): boolean => type.atoms.slice(from, to).every(isEmptyAtom);
  const isCut = intervals.some((other) =>
    [other.from, other.to].some((at) => from < at && at < to),
  );
  if (!isCut && isEmpty(a)) return b.atoms[from];
  return !isCut && isEmpty(b) ? a.atoms[from] : { width: to - from, kets: [], mixed: true };
}

/** A type below both: what may be passed to either of two functions. */
function meet(a: Qubits, b: Qubits, table: BasisTable): Qubits | undefined {
  if (a.atoms.length !== b.atoms.length) return undefined;
  if (isSubtype(a, b)) return a;
  if (isSubtype(b, a)) return b;
  const [left, right] = [a, b].map((type) => takingAnything(type));
  const kets = Array.from({ length: table.ketCount }, (_, id) => id);
  const everyKet: Atom = { width: 1, kets: kets.filter((id) => table.ketById(id).width === 1) };
  const atoms: Atom[] = [];
  for (let from = 0, to: number; from < a.atoms.length; from = to) {
    to = commonEnd(a, b, from);
    const [anyLeft, anyRight] = [left({ from, to }), right({ from, to })];
    if (anyLeft && anyRight) atoms.push(...new Array<Atom>(to - from).fill(everyKet));
    else if (anyLeft || anyRight) atoms.push(...(anyLeft ? b : a).atoms.slice(from, to));
    else atoms.push(...new Array<Atom>(to - from).fill(meetAtoms(a.atoms[from], b.atoms[from])));
  }
  if (atoms.some((atom) => atom.kets.length === 0)) return undefined;
  const intervals = a.intervals.filter((x) =>
    b.intervals.some((y) => compareIntervals(x, y) === 0),
  );
  const met: Qubits = { kind: 'qubits', atoms, intervals };
  return isSubtype(met, a) && isSubtype(met, b) ? met : undefined;
}

/** Tells whether `type` takes any ket of each qubit of a stretch. */
function takingAnything(type: Qubits): (stretch: Interval) => boolean {
  const spans = outermost(type.intervals);
  return (stretch) =>
    spans.some((span) => contains(span, stretch)) &&
    type.atoms.slice(stretch.from, stretch.to).every(spansItsQubits);
}

function meetAtoms(a: Atom, b: Atom): Atom {
  if (isSubset(a.kets, b.kets)) return a;
  if (isSubset(b.kets, a.kets)) return b;
  return { width: a.width, kets: a.kets.filter((ket) => b.kets.includes(ket)) };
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
