import type { Basis, BasisTable } from '../bases/table.ts';
import type { Notation } from '../style.ts';
import type { TypeExpr } from '../syntax/ast.ts';
import { printType } from '../syntax/print-type.ts';
import { basisOf, isSubset, withStraysSuperposed } from './atoms.ts';
import {
  basisAtom,
  covered,
  isEmptyAtom,
  settled,
  type Atom,
  type Interval,
  type Qubits,
  type Type,
} from './type.ts';

/** This many equal factors are written as a power. */
const SHORTEST_POWER = 4;

export function showType(type: Type, table: BasisTable, notation: Notation = 'symbols'): string {
  return printType(typeExpr(shownType(type, table), table), notation);
}

/**
 * The nearest type above `type` that a reader of the paper expects: `B` for the `Q|0⟩` of `|0⟩`,
 * and `S(B)` for a qubit that lies in no one basis. With `keepKets`, a known ket stays a `Q`.
 */
export function shownType(type: Type, table: BasisTable, keepKets = false): Type {
  switch (type.kind) {
    case 'unknown':
      return type;
    case 'open':
      return widened(settled(type), table, keepKets);
    case 'qubits':
      return widened(type, table, keepKets);
    case 'arrow': {
      // A type that needs no change stays the same object, since a proof holds one for each λ.
      const [param, result] = [
        narrowed(type.param, table),
        shownType(type.result, table, keepKets),
      ];
      return param === type.param && result === type.result ? type : { ...type, param, result };
    }
  }
}

/** The syntax of `type` with each known ket kept as its `Q`. It is exact for the type of a variable. */
export function exactTypeExpr(type: Type, table: BasisTable): TypeExpr {
  return typeExpr(shownType(type, table, true), table);
}

/** The syntax of `type` just as it is. It parses if `shownType` gave the type. */
export function typeExpr(type: Type, table: BasisTable): TypeExpr {
  if (type.kind === 'qubits') return qubitsExpr(type, table);
  if (type.kind !== 'arrow') return { kind: 'missing' };
  const param = qubitsExpr(type.param, table);
  const arrow: TypeExpr = { kind: 'arrow', param, result: typeExpr(type.result, table) };
  return type.superposed ? { kind: 'superposed', body: arrow } : arrow;
}

function widened(given: Qubits, table: BasisTable, keepKets: boolean): Qubits {
  const type = withStraysSuperposed(given, table);
  const atoms = type.atoms.map((atom) =>
    atom.generator !== undefined || (keepKets && atom.kets.length === 1)
      ? atom
      : basisAtom(basisOf(atom, table) ?? table.computational),
  );
  return withAtoms(type, atoms);
}

/** A parameter must be shown as a type below it. Only the meet of two parameters needs a change. */
function narrowed(type: Qubits, table: BasisTable): Qubits {
  const underS = covered(type);
  const atoms = type.atoms.map((atom, at): Atom => {
    if (atom.kets.length === 1) return atom;
    const fits = (basis: Basis): boolean =>
      basis.width === atom.width &&
      (underS[at] || isEmptyAtom(atom) || isSubset(basisAtom(basis).kets, atom.kets));
    const own = basisOf(atom, table);
    const basis = own && fits(own) ? own : table.all.find(fits);
    return basis ? basisAtom(basis) : { width: atom.width, kets: atom.kets.slice(0, 1) };
  });
  return withAtoms(type, atoms);
}

function withAtoms(type: Qubits, atoms: readonly Atom[]): Qubits {
  return atoms.every((atom, at) => atom === type.atoms[at]) ? type : { ...type, atoms };
}

function qubitsExpr({ atoms, intervals }: Qubits, table: BasisTable): TypeExpr {
  let next = 0;
  const stretch = ({ from, to }: Interval): TypeExpr => {
    const factors: TypeExpr[] = [];
    for (let at = from; at < to;) {
      const inner = intervals.at(next);
      if (inner?.from === at) next++;
      factors.push(
        inner?.from === at
          ? { kind: 'superposed', body: stretch(inner) }
          : atomExpr(atoms[at], table),
      );
      at = inner?.from === at ? inner.to : at + atoms[at].width;
    }
    return productExpr(factors);
  };
  return stretch({ from: 0, to: atoms.length });
}

function atomExpr(atom: Atom, table: BasisTable): TypeExpr {
  const basis = basisOf(atom, table);
  if (basis?.kets.length === atom.kets.length) return { kind: 'basis', name: { text: basis.name } };
  const labels = atom.kets.map((id) => table.ketById(id).label);
  return labels.length === 1
    ? { kind: 'generator', label: { text: atom.generator ?? labels[0] } }
    : { kind: 'basis', name: { text: '' }, kets: labels };
}

function productExpr(factors: readonly TypeExpr[]): TypeExpr {
  if (factors.length === 1) return factors[0];
  const texts = factors.map((factor) => printType(factor, 'ascii'));
  const grouped: TypeExpr[] = [];
  for (let from = 0, to = 0; from < factors.length; from = to) {
    while (texts[to] === texts[from]) to++;
    if (to - from < SHORTEST_POWER) grouped.push(...factors.slice(from, to));
    else grouped.push({ kind: 'power', body: factors[from], count: to - from });
  }
  return grouped.length === 1 ? grouped[0] : { kind: 'product', factors: grouped };
}
