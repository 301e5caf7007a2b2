import { coordinates, type Basis, type BasisTable, type NamedKet } from '../bases/table.ts';
import { memoised } from '../memo.ts';
import { add, isOne, isZero, multiply, ONE, type Scalar } from '../numbers/scalar.ts';
import type { Ket, NodeId, Term } from '../syntax/ast.ts';
import { children } from '../syntax/kinds.ts';
import type { Atom } from '../types/type.ts';
import { finite, listOf, scaled } from './build.ts';
import type { Runtime } from './runtime.ts';

/** The kets in which one qubit is to be written: a whole basis, or for a `Q` just `only`. */
export interface Axis {
  readonly basis: Basis;
  readonly only?: number;
}

/** A vector's nonzero coordinates, by the index of each qubit's ket in its basis: `"01"`. */
export type Coordinates = Map<string, Scalar>;

export function isValue(term: Term): boolean {
  switch (term.kind) {
    case 'sum':
    case 'scale':
    case 'tensor':
      return hasValueParts(term);
    default:
      return ['ket', 'zero', 'lambda', 'if'].includes(term.kind);
  }
}

const hasValueParts = memoised((term: Term): boolean => children(term).every(isValue));

/** The kets of a base term. */
export function ketsOf(term: Term): readonly Ket[] | undefined {
  const parts = term.kind === 'tensor' ? term.terms : [term];
  return parts.every((part) => part.kind === 'ket') ? parts : undefined;
}

/** For an atom of a parameter's annotation. */
export function axisOf({ basis: name = 'B', kets }: Atom, table: BasisTable): Axis {
  const basis = table.basis(name);
  return kets.length === 1
    ? { basis, only: basis.kets.findIndex((ket) => ket.id === kets[0]) }
    : { basis };
}

/** The coordinates of a qubit value. `axisAt` gives the kets for each position. */
export function expand(
  value: Term,
  axisAt: (position: number) => Axis,
  runtime: Runtime,
  from = 0,
): Coordinates {
  const found: Coordinates = new Map();
  const put = (digits: string, amplitude: Scalar): void => {
    runtime.meter.step((8 + digits.length) / 32);
    const before = found.get(digits);
    const sum = finite(before ? add(before, amplitude) : amplitude);
    if (isZero(sum)) found.delete(digits);
    else found.set(digits, sum);
  };
  if (value.kind === 'ket') {
    const { basis, only } = axisAt(from);
    coordinates(runtime.table.ket(value.label), basis).forEach((amplitude, digit) => {
      if (only === undefined || only === digit) put(String(digit), amplitude);
    });
  } else if (value.kind === 'tensor') return expandTensor(value.terms, axisAt, runtime, from);
  else {
    const factor = value.kind === 'scale' ? value.scalar : ONE;
    for (const part of children(value)) {
      for (const [digits, amplitude] of expand(part, axisAt, runtime, from))
        put(digits, multiply(factor, amplitude));
    }
  }
  return found;
}

function expandTensor(
  factors: readonly Term[],
  axisAt: (position: number) => Axis,
  runtime: Runtime,
  from: number,
): Coordinates {
  const parts: Coordinates[] = [];
  let [position, size] = [from, 1];
  for (const factor of factors) {
    const part = expand(factor, axisAt, runtime, position);
    const [digits] = part.keys();
    if (part.size === 0) return part;
    parts.push(part);
    position += digits.length;
    size *= part.size;
  }
  // Paid in advance, so that forty superposed qubits fail at once.
  runtime.meter.amplitudes(size);
  runtime.meter.step((size * (8 + position - from)) / 8);
  let entries: [string, Scalar][] = [['', ONE]];
  for (const part of parts) {
    entries = entries.flatMap(([left, a]) =>
      [...part].map(([right, b]): [string, Scalar] => [left + right, finite(multiply(a, b))]),
    );
  }
  return new Map(entries.filter(([, amplitude]) => !isZero(amplitude)));
}

/** Makes base terms from digits. Their kets are shared. */
export function baseTerms(
  id: NodeId,
  axisAt: (position: number) => Axis,
): (digits: string) => Term {
  const ketTerm = memoised(({ label }: NamedKet): Term => ({ kind: 'ket', id, label }));
  return (digits) =>
    listOf(
      'tensor',
      id,
      Array.from(digits, (digit, at) => ketTerm(axisAt(at).basis.kets[Number(digit)])),
    );
}

/** The value in normal form that has these coordinates. */
export function combination(
  vector: Coordinates,
  id: NodeId,
  axisAt: (position: number) => Axis,
  width?: number,
): Term {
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
export function rewrittenIn(
  value: Term,
  axisAt: (position: number) => Axis,
  runtime: Runtime,
): Term {
  return combination(expand(value, axisAt, runtime), value.id, axisAt, runtime.width(value));
}
