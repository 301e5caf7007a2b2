// From a value to its coordinates in some bases, and back.
import {
  coordinates,
  type Basis,
  type BasisTable,
  type NamedKet,
  type Vector,
} from '../bases/table.ts';
import { memoised } from '../memo.ts';
import { add, conjugate, isOne, isZero, multiply, ONE, type Scalar } from '../numbers/scalar.ts';
import type { NodeId, Term } from '../syntax/ast.ts';
import { children } from '../syntax/kinds.ts';
import type { Atom } from '../types/type.ts';
import { finite, listOf, scaled } from './build.ts';
import type { Runtime } from './runtime.ts';

/** The kets in which one atom is to be written: a whole basis, or for a `Q` just `only`. */
export interface Axis {
  readonly basis: Basis;
  readonly only?: number;
}

/** The axis that starts at a qubit. It covers as many qubits as its basis has. */
export type Axes = (position: number) => Axis;

/** A vector's nonzero coordinates, by the index of each axis's ket, in a binary digit for each qubit: `"01"`. */
export type Coordinates = Map<string, Scalar>;

/** For an atom of a parameter's annotation. */
export function axisOf({ basis: name = 'B', kets }: Atom, table: BasisTable): Axis {
  const basis = table.basis(name);
  return kets.length === 1
    ? { basis, only: basis.kets.findIndex((ket) => ket.id === kets[0]) }
    : { basis };
}

/** The coordinates of a qubit value that starts at qubit `from`. No axis may reach beyond its ends. */
export function coordinatesOf(value: Term, axisAt: Axes, runtime: Runtime, from = 0): Coordinates {
  if (value.kind === 'tensor') return ofTensor(value.terms, axisAt, runtime, from);
  if (value.kind === 'ket') {
    const [ket, { basis, only }] = [runtime.table.ket(value.label), axisAt(from)];
    return ket.width === basis.width
      ? listed(coordinates(ket, basis), ket.width, runtime, only)
      : fromBits(listed(ket.vector, ket.width, runtime), axisAt, runtime, from);
  }
  const found: Coordinates = new Map();
  const factor = value.kind === 'scale' ? value.scalar : ONE;
  for (const part of children(value)) {
    for (const [digits, amplitude] of coordinatesOf(part, axisAt, runtime, from))
      addTo(found, digits, multiply(factor, amplitude), runtime);
  }
  return found;
}

function addTo(vector: Coordinates, digits: string, amplitude: Scalar, { meter }: Runtime): void {
  meter.step((8 + digits.length) / 32);
  const before = vector.get(digits);
  const sum = finite(before ? add(before, amplitude) : amplitude);
  if (isZero(sum)) vector.delete(digits);
  else vector.set(digits, sum);
}

function binary(index: number, width: number): string {
  return index.toString(2).padStart(width, '0');
}

function listed(vector: Vector, width: number, runtime: Runtime, only?: number): Coordinates {
  const found: Coordinates = new Map();
  vector.forEach((amplitude, index) => {
    if (only === undefined || only === index)
      addTo(found, binary(index, width), amplitude, runtime);
  });
  return found;
}

/** Changes coordinates in `B` to those on the axes, one axis at a time. */
function fromBits(inBits: Coordinates, axisAt: Axes, runtime: Runtime, from: number): Coordinates {
  const [first = ''] = inBits.keys();
  let vector = inBits;
  for (let at = 0; at < first.length; at += axisAt(from + at).basis.width) {
    const { basis, only } = axisAt(from + at);
    if (basis === runtime.table.computational && only === undefined) continue;
    const end = at + basis.width;
    const changed: Coordinates = new Map();
    for (const [digits, amplitude] of vector) {
      const bits = parseInt(digits.slice(at, end), 2);
      basis.kets.forEach((ket, index) => {
        if (isZero(ket.vector[bits]) || (only !== undefined && only !== index)) return;
        const other = digits.slice(0, at) + binary(index, basis.width) + digits.slice(end);
        addTo(changed, other, multiply(conjugate(ket.vector[bits]), amplitude), runtime);
      });
    }
    runtime.meter.amplitudes(changed.size);
    vector = changed;
  }
  return vector;
}

/** Factors that share a wide axis are taken together, by way of `B`. */
function ofTensor(
  factors: readonly Term[],
  axisAt: Axes,
  runtime: Runtime,
  from: number,
): Coordinates {
  const bits = { basis: runtime.table.computational };
  const parts: Coordinates[] = [];
  let [start, end, boundary, first, size] = [from, from, from, 0, 1];
  for (const [at, factor] of factors.entries()) {
    const width = runtime.width(factor);
    // Only a zero vector can be without a width.
    if (width === undefined) return new Map();
    end += width;
    while (boundary < end) boundary += axisAt(boundary).basis.width;
    if (boundary > end) continue;
    const part =
      first === at
        ? coordinatesOf(factor, axisAt, runtime, start)
        : fromBits(
            ofTensor(factors.slice(first, at + 1), () => bits, runtime, 0),
            axisAt,
            runtime,
            start,
          );
    if (part.size === 0) return part;
    parts.push(part);
    [start, first, size] = [end, at + 1, size * part.size];
  }
  // Paid in advance, so that forty superposed qubits fail at once.
  runtime.meter.amplitudes(size);
  runtime.meter.step((size * (8 + end - from)) / 8);
  let entries: [string, Scalar][] = [['', ONE]];
  for (const part of parts) {
    entries = entries.flatMap(([left, a]) =>
      [...part].map(([right, b]): [string, Scalar] => [left + right, finite(multiply(a, b))]),
    );
  }
  return new Map(entries.filter(([, amplitude]) => !isZero(amplitude)));
}

/** The ket on each axis. */
export function ketsAt(digits: string, axisAt: Axes): NamedKet[] {
  const found: NamedKet[] = [];
  for (let at = 0; at < digits.length;) {
    const { kets, width } = axisAt(at).basis;
    found.push(kets[parseInt(digits.slice(at, at + width), 2)]);
    at += width;
  }
  return found;
}

/** Makes base terms from digits. Their kets are shared. */
export function baseTerms(id: NodeId, axisAt: Axes): (digits: string) => Term {
  const ketTerm = memoised(({ label }: NamedKet): Term => ({ kind: 'ket', id, label }));
  return (digits) =>
    listOf(
      'tensor',
      id,
      ketsAt(digits, axisAt).map((ket) => ketTerm(ket)),
    );
}

/** The value in normal form that has these coordinates. */
export function combination(vector: Coordinates, id: NodeId, axisAt: Axes, width?: number): Term {
  if (vector.size === 0) return { kind: 'zero', id, width };
  const base = baseTerms(id, axisAt);
  const summands = [...vector]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([digits, amplitude]) =>
      isOne(amplitude) ? base(digits) : scaled(id, amplitude, base(digits)),
    );
  return listOf('sum', id, summands);
}

/** A qubit value, written in other kets. */
export function rewrittenIn(value: Term, axisAt: Axes, runtime: Runtime): Term {
  return combination(coordinatesOf(value, axisAt, runtime), value.id, axisAt, runtime.width(value));
}
