import type { Basis, KetId, NamedKet } from '../bases/table.ts';
import { memoised } from '../memo.ts';

/** The kets that a qubit, or a few together, may be. A basis is all its kets, and `Q|ψ⟩` is one. */
export interface Atom {
  /** The number of qubits of each ket. */
  readonly width: number;
  /** Ascending. None for the qubits of `0⃗`, `↯` and holes, which fit anywhere. */
  readonly kets: readonly KetId[];
  /** The basis to show it as, where several hold its kets. */
  readonly basis?: string;
  /** The label, where the user wrote `Q|label⟩`. */
  readonly generator?: string;
  /**
   * Made by a join where wide atoms did not line up. It lists no kets: it stands for any base term
   * of its width, and fits only under an `S`.
   */
  readonly mixed?: true;
}

/** The qubits from `from` up to `to` lie under an `S`. */
export interface Interval {
  readonly from: number;
  readonly to: number;
}

/**
 * A row of atoms with the stretches that are superposed. This makes `×` associative and `S`
 * idempotent by construction.
 */
export interface Qubits {
  readonly kind: 'qubits';
  /** The atom at each qubit, so an atom of k qubits stands here k times. `placedAtoms` lists each once. */
  readonly atoms: readonly Atom[];
  /** Distinct and never crossing; by start, and the wider first. */
  readonly intervals: readonly Interval[];
}

export interface Arrow {
  readonly kind: 'arrow';
  readonly param: Qubits;
  readonly result: Type;
  readonly superposed: boolean;
}

/** The type of `↯`, of a hole and (superposed) of `0⃗`: below every type of a fitting width. */
export interface Open {
  readonly kind: 'open';
  readonly superposed: boolean;
  /** Of the qubits that remain once every argument is given, if the context has fixed it. */
  readonly width?: number;
}

/** The type of a faulty term. It fits everywhere, so that one mistake gives one error. */
export interface Unknown {
  readonly kind: 'unknown';
}

export type Type = Qubits | Arrow | Open | Unknown;

export const UNKNOWN: Unknown = { kind: 'unknown' };
const NO_KETS: Atom = { width: 1, kets: [] };

export const basisAtom = memoised(({ name, width, kets }: Basis): Atom => ({
  width,
  kets: kets.map((ket) => ket.id).sort((a, b) => a - b),
  basis: name,
}));

export const ketType = memoised((ket: NamedKet): Qubits =>
  row({ width: ket.width, kets: [ket.id], basis: ket.basis }),
);

/** `atom`, as many times as fill `width` qubits. */
export function row(atom: Atom, width = atom.width): Qubits {
  return { kind: 'qubits', atoms: new Array<Atom>(width).fill(atom), intervals: [] };
}

/** An atom with the qubits that it covers. */
export interface PlacedAtom extends Interval {
  readonly atom: Atom;
}

/** Each atom once, from the left. */
export function placedAtoms({ atoms }: Qubits): PlacedAtom[] {
  const placed: PlacedAtom[] = [];
  for (let from = 0; from < atoms.length; from += atoms[from].width)
    placed.push({ atom: atoms[from], from, to: from + atoms[from].width });
  return placed;
}

/** Whether it is an atom of `0⃗`, `↯` or a hole, which fits anywhere. */
export function isEmptyAtom({ kets, mixed }: Atom): boolean {
  return kets.length === 0 && !mixed;
}

export function arrow(param: Qubits, result: Type): Arrow {
  return { kind: 'arrow', param, result, superposed: false };
}

export function product(factors: readonly Qubits[]): Qubits {
  const atoms: Atom[] = [];
  const intervals: Interval[] = [];
  for (const factor of factors) {
    const shift = atoms.length;
    for (const { from, to } of factor.intervals)
      intervals.push({ from: from + shift, to: to + shift });
    for (const atom of factor.atoms) atoms.push(atom);
  }
  return { kind: 'qubits', atoms, intervals };
}

/** The qubits from `from` up to `to`, which cut no atom, with the intervals that lie within. */
export function slice({ atoms, intervals }: Qubits, from: number, to: number): Qubits {
  return {
    kind: 'qubits',
    atoms: atoms.slice(from, to),
    intervals: intervals
      .filter((interval) => from <= interval.from && interval.to <= to)
      .map((interval) => ({ from: interval.from - from, to: interval.to - from })),
  };
}

/** `S(type)`. */
export function superposed<T extends Type>(type: T): T {
  if (isSuperposed(type)) return type;
  if (type.kind !== 'qubits') return { ...type, superposed: true };
  return { ...type, intervals: [{ from: 0, to: type.atoms.length }, ...type.intervals] };
}

/** Whether the whole type lies under an `S`. */
export function isSuperposed(type: Type): boolean {
  if (type.kind !== 'qubits') return type.kind === 'unknown' || type.superposed;
  return type.intervals.length > 0 && isWhole(type.intervals[0], type);
}

export function isWhole({ from, to }: Interval, type: Qubits): boolean {
  return from === 0 && to === type.atoms.length;
}

/** A base type's variables may be copied and dropped, and it is passed by base. */
export function isBase(type: Qubits): boolean {
  return type.intervals.length === 0;
}

/** For each qubit, whether it lies under an `S`. */
export function covered({ atoms, intervals }: Qubits): boolean[] {
  const flags = new Array<boolean>(atoms.length).fill(false);
  for (const { from, to } of outermost(intervals)) flags.fill(true, from, to);
  return flags;
}

export function outermost(intervals: readonly Interval[]): Interval[] {
  const found: Interval[] = [];
  for (const interval of intervals)
    if (interval.from >= (found.at(-1)?.to ?? 0)) found.push(interval);
  return found;
}

export function contains(outer: Interval, inner: Interval): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}

export function compareIntervals(a: Interval, b: Interval): number {
  return a.from - b.from || b.to - a.to;
}

/** What remains once every argument is given. */
export function finalResult(type: Type): Exclude<Type, Arrow> {
  let result = type;
  while (result.kind === 'arrow') result = result.result;
  return result;
}

export function finalWidth(type: Type): number | undefined {
  const result = finalResult(type);
  if (result.kind === 'unknown') return undefined;
  return result.kind === 'qubits' ? result.atoms.length : result.width;
}

/** An open type as qubits: as many as its context has fixed, else `fallback`. */
export function settled(type: Open, fallback = 1): Qubits {
  const qubits = row(NO_KETS, type.width ?? fallback);
  return type.superposed ? superposed(qubits) : qubits;
}
