import type { Basis, BasisTable } from '../bases/table.ts';
import { memoised } from '../memo.ts';
import type { CastSide } from '../syntax/ast.ts';
import type { TypingRule } from './catalog.ts';
import { basisOf } from './atoms.ts';
import { isSubtype } from './subtype.ts';
import {
  basisAtom,
  isBase,
  isWhole,
  product,
  row,
  slice,
  superposed,
  type Atom,
  type Qubits,
} from './type.ts';

/** One row for each atom and width, so that the many `B^20` of a circuit are one object. */
const rowsOf = memoised((_atom: Atom) => new Map<number, Qubits>());
const spanOf = memoised((type: Qubits) => superposed(type));

export function sharedRow(atom: Atom, width: number): Qubits {
  const rows = rowsOf(atom);
  const shared = rows.get(width) ?? row(atom, width);
  rows.set(width, shared);
  return shared;
}

/** `Bⁿ`. */
export function bits(width: number, table: BasisTable): Qubits {
  return sharedRow(basisAtom(table.computational), width);
}

/** `S(Bⁿ)`. */
export function anyState(width: number, table: BasisTable): Qubits {
  return spanOf(bits(width, table));
}

/** Chains of `tl` on one variable are common in wide circuits, so they share their types. */
export const headOf = memoised((type: Qubits) => slice(type, 0, type.atoms[0].width));
export const tailOf = memoised((type: Qubits) =>
  slice(type, type.atoms[0].width, type.atoms.length),
);

/** Whether `hd` and `tl` can take it apart: each atom lies in one basis. */
export const isList = memoised((table: BasisTable) =>
  memoised(
    (type: Qubits) =>
      isBase(type) && type.atoms.every((atom) => basisOf(atom, table) !== undefined),
  ),
);

export function isOneAtom({ atoms }: Qubits): boolean {
  return atoms[0].width === atoms.length;
}

function castRule({ name, width }: Basis): TypingRule {
  if (width > 1) return 'cast';
  return name === 'X' ? 'cast_X' : 'cast_Bi';
}

export function measuredType(
  count: number,
  basis: Basis,
  width: number,
  table: BasisTable,
): Qubits {
  const found = sharedRow(basisAtom(basis), count);
  return count === width ? found : product([found, superposed(bits(width - count, table))]);
}

export function castType(side: CastSide, type: Qubits, table: BasisTable): [Qubits, TypingRule] {
  const width = type.atoms.length;
  const single = isOneAtom(type);
  if (side === 'all' || single) {
    const target = bits(width, table);
    if (isSubtype(type, target)) return [target, width === 1 ? 'cast_B' : 'cast_base'];
    const basis = single && isBase(type) ? basisOf(type.atoms[0], table) : undefined;
    return [superposed(target), basis ? castRule(basis) : 'cast'];
  }
  // The intervals come widest first among those that share a start, and so among those that share an end.
  const opened = type.intervals.find(
    (interval) =>
      !isWhole(interval, type) && (side === 'left' ? interval.to === width : interval.from === 0),
  );
  const intervals = type.intervals.filter((interval) => interval !== opened);
  return [superposed({ ...type, intervals }), side === 'left' ? 'cast_l' : 'cast_r'];
}
