import {
  BASIS_TOLERANCE,
  inner,
  sameVector,
  type Basis,
  type BasisTable,
  type NamedKet,
  type Vector,
} from '../bases/table.ts';
import { magnitude, multiply, ONE, phase, polar } from '../numbers/scalar.ts';

/** Two kets that differ by a phase alone, and so are not one ket: `later = exp(i angle) earlier`. */
export interface PhaseTwins {
  readonly earlier: NamedKet;
  readonly later: NamedKet;
  readonly angle: number;
}

/** The kets of two bases against each other. A narrower basis is taken on each group of qubits. */
export interface Overlaps {
  /** The labels of the factors of each ket. */
  readonly rows: readonly (readonly string[])[];
  readonly columns: readonly (readonly string[])[];
  /** `|⟨a|b⟩|²`, row by row. */
  readonly entries: readonly (readonly number[])[];
  readonly unbiased: boolean;
}

/** Each ket that lies in several bases, under its label in each of them. */
export function sharedKets(table: BasisTable): NamedKet[][] {
  return Array.from({ length: table.ketCount }, (_, id) =>
    table.holding(id).flatMap((basis) => basis.kets.filter((ket) => ket.id === id)),
  ).filter((labels) => labels.length > 1);
}

/** Each ket that equals an earlier one only up to a phase, with the first such. */
export function phaseTwins(table: BasisTable): PhaseTwins[] {
  const kets = table.all.flatMap((basis) => basis.kets);
  return kets.flatMap((later) => {
    const angleTo = ({ vector }: NamedKet): number => phase(inner(vector, later.vector));
    const earlier = kets.find((other) => {
      if (other.width !== later.width) return false;
      const factor = polar(1, angleTo(other));
      return sameVector(
        other.vector.map((part) => multiply(factor, part)),
        later.vector,
      );
    });
    return earlier && earlier.id !== later.id ? { earlier, later, angle: angleTo(earlier) } : [];
  });
}

/** Undefined unless the width of one basis divides that of the other. */
export function overlapsOf(a: Basis, b: Basis): Overlaps | undefined {
  const width = Math.max(a.width, b.width);
  if (width % a.width !== 0 || width % b.width !== 0) return undefined;
  const [rows, columns] = [a, b].map((basis) => tensorPower(basis, width / basis.width));
  const entries = rows.map((row) =>
    columns.map((column) => {
      const size = magnitude(inner(row.vector, column.vector));
      return size <= BASIS_TOLERANCE ? 0 : size ** 2;
    }),
  );
  return {
    rows: rows.map(({ labels }) => labels),
    columns: columns.map(({ labels }) => labels),
    entries,
    unbiased: entries.flat().every((entry) => Math.abs(entry - 2 ** -width) <= BASIS_TOLERANCE),
  };
}

function tensorPower(basis: Basis, count: number): { labels: string[]; vector: Vector }[] {
  if (count === 0) return [{ labels: [], vector: [ONE] }];
  return tensorPower(basis, count - 1).flatMap(({ labels, vector }) =>
    basis.kets.map((ket) => ({
      labels: [...labels, ket.label],
      vector: vector.flatMap((first) => ket.vector.map((second) => multiply(first, second))),
    })),
  );
}
