import {
  BASIS_TOLERANCE,
  inner,
  type Basis,
  type BasisTable,
  type NamedKet,
} from '../bases/table.ts';
import { magnitude, phase } from '../numbers/scalar.ts';
import { blochOf, distance } from './bloch.ts';

/** Two kets on one point of the sphere that are not one ket: `later = exp(i angle) earlier`. */
export interface PhaseTwins {
  readonly earlier: NamedKet;
  readonly later: NamedKet;
  readonly angle: number;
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
  const points = kets.map((ket) => blochOf(ket.vector));
  return kets.flatMap((later, index) => {
    const first = points.findIndex(
      (point) => distance(point, points[index]) <= 2 * BASIS_TOLERANCE,
    );
    const earlier = kets[first];
    if (earlier.id === later.id) return [];
    return { earlier, later, angle: phase(inner(earlier.vector, later.vector)) };
  });
}

/** `|⟨a|b⟩|²`, with a row for each ket of `rows`. */
export function overlapTable(rows: Basis, columns: Basis): number[][] {
  return rows.kets.map((a) =>
    columns.kets.map((b) => {
      const size = magnitude(inner(a.vector, b.vector));
      return size <= BASIS_TOLERANCE ? 0 : size ** 2;
    }),
  );
}

export function mutuallyUnbiased(a: Basis, b: Basis): boolean {
  return overlapTable(a, b).every((row) =>
    row.every((entry) => Math.abs(entry - 0.5) <= BASIS_TOLERANCE),
  );
}
