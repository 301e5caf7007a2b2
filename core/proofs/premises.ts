import type { Program } from '../program.ts';
import type { Term } from '../syntax/ast.ts';
import { bits } from '../types/lists.ts';
import { shownType } from '../types/show.ts';
import { isSubtype } from '../types/subtype.ts';
import {
  compareIntervals,
  finalWidth,
  isSuperposed,
  product,
  slice,
  superposed,
  UNKNOWN,
  type Qubits,
  type Type,
} from '../types/type.ts';

/**
 * Reads a typing rule upwards: the type at which each child must be proved, so that `term` has
 * `type`. Undefined stands for the child's own type.
 */
export function premiseTypes(term: Term, type: Type, program: Program): (Type | undefined)[] {
  const { table } = program.bases;
  const least = (part: Term): Type => program.facts.get(part.id)?.type ?? UNKNOWN;
  const widthOf = (part: Term): number => finalWidth(least(part)) ?? 1;
  /** The `A` of `S(A)` if all the parts have it, else `S(A)` itself. */
  const spanned = (parts: readonly Term[]): Type => {
    const bare = withoutSpan(type);
    return parts.every((part) => isSubtype(shownType(least(part), table), bare)) ? bare : type;
  };
  switch (term.kind) {
    case 'lambda':
      return [resultOf(type)];
    case 'if':
      return [resultOf(type), resultOf(type)];
    case 'let': {
      const param = program.facts.get(term.id)?.bound ?? UNKNOWN;
      return isSubtype(least(term.value), param)
        ? [param, type]
        : [superposed(param), spanned([term.body])];
    }
    case 'apply': {
      const { expected, type: own } = program.facts.get(term.fn.id) ?? {};
      const fn = shownType((own?.kind === 'open' ? expected : own) ?? UNKNOWN, table);
      if (fn.kind !== 'arrow') return [];
      if (program.facts.get(term.id)?.rule === 'arrow_E')
        return [{ ...fn, result: type }, fn.param];
      const result = isSubtype(fn.result, withoutSpan(type)) ? withoutSpan(type) : type;
      return [superposed({ ...fn, result }), superposed(fn.param)];
    }
    case 'sum':
      return new Array<Type>(term.terms.length).fill(spanned(term.terms));
    case 'scale':
      return [spanned([term.body])];
    case 'ascribe':
      return [type];
    case 'measure':
      return [superposed(bits(widthOf(term.body), table))];
    case 'tensor': {
      let to = 0;
      return term.terms.map((part) => {
        const factor = type.kind === 'qubits' ? slice(type, to, (to += widthOf(part))) : undefined;
        return factor && isSubtype(least(part), factor) ? factor : undefined;
      });
    }
    case 'head':
    case 'tail': {
      const list = shownType(least(term.body), table);
      if (list.kind !== 'qubits' || type.kind !== 'qubits') return [];
      const rest = slice(list, 1, list.atoms.length);
      return [product(term.kind === 'head' ? [type, rest] : [slice(list, 0, 1), type])];
    }
    case 'cast': {
      const body = least(term.body);
      if (type.kind !== 'qubits' || body.kind !== 'qubits') return [];
      if (!isSuperposed(type)) return [type];
      return term.side === 'all' || body.atoms.length === 1
        ? []
        : [beforeCast(term.side, type, body)];
    }
    default:
      return [];
  }
}

function resultOf(type: Type): Type | undefined {
  return type.kind === 'arrow' ? type.result : undefined;
}

function withoutSpan(type: Type): Type {
  if (type.kind === 'unknown' || !isSuperposed(type)) return type;
  return type.kind === 'qubits'
    ? { ...type, intervals: type.intervals.slice(1) }
    : { ...type, superposed: false };
}

/** `type` with the interval that the cast opened; where it opened none, one on the outer qubit. */
function beforeCast(side: 'left' | 'right', type: Qubits, body: Qubits): Qubits {
  const width = type.atoms.length;
  const opened =
    body.intervals.find(
      (own) => !type.intervals.some((kept) => compareIntervals(own, kept) === 0),
    ) ?? (side === 'left' ? { from: width - 1, to: width } : { from: 0, to: 1 });
  return { ...type, intervals: [...type.intervals, opened].sort(compareIntervals) };
}
