// A proof reads best with the types that the paper would write, but a step may need the true one.
import type { BasisTable } from '../bases/table.ts';
import { basisOf } from '../types/atoms.ts';
import { shownType } from '../types/show.ts';
import { isSubtype } from '../types/subtype.ts';
import {
  basisAtom,
  isEmptyAtom,
  isSuperposed,
  settled,
  type Atom,
  type Type,
} from '../types/type.ts';

/** The plainest type between `least` and `goal`. If `least` does not fit the goal, its shown type. */
export function between(least: Type, goal: Type | undefined, table: BasisTable): Type {
  if (!goal || goal.kind === 'unknown' || !isSubtype(least, goal)) return shownType(least, table);
  const exact = filled(least, goal);
  const shown = shownType(exact, table);
  if (isSubtype(shown, goal)) return shown;
  const based = inBases(exact, table);
  return isSubtype(based, goal) ? based : exact;
}

/** `type`, with what its `0⃗`, `↯` and holes leave open taken from `goal`. */
export function filled(type: Type, goal: Type): Type {
  switch (type.kind) {
    case 'unknown':
      return type;
    case 'open':
      return goal.kind === 'unknown' ? settled(type) : goal;
    case 'arrow': {
      const result = filled(type.result, goal.kind === 'arrow' ? goal.result : goal);
      return result === type.result ? type : { ...type, result };
    }
    case 'qubits': {
      if (goal.kind !== 'qubits' || !type.atoms.some(isEmptyAtom)) return type;
      const fill = (atom: Atom, at: number): Atom =>
        isEmptyAtom(atom) && goal.atoms.at(at)?.width === 1 ? goal.atoms[at] : atom;
      return { ...type, atoms: type.atoms.map(fill) };
    }
  }
}

/** The `A` of `S(A)` if each of `parts` has it, else `S(A)` itself. */
export function spanned(type: Type, parts: readonly Type[]): Type {
  if (type.kind === 'unknown' || !isSuperposed(type)) return type;
  const bare =
    type.kind === 'qubits'
      ? { ...type, intervals: type.intervals.slice(1) }
      : { ...type, superposed: false };
  return parts.every((part) => isSubtype(part, bare)) ? bare : type;
}

/** Kets become their bases, while an atom that lies in no basis stays the set that it is. */
function inBases(type: Type, table: BasisTable): Type {
  if (type.kind === 'arrow') return { ...type, result: inBases(type.result, table) };
  if (type.kind !== 'qubits') return type;
  const atoms = type.atoms.map((atom) => {
    const basis = atom.generator === undefined && basisOf(atom, table);
    return basis ? basisAtom(basis) : atom;
  });
  return { ...type, atoms };
}
