import { isSubset } from './atoms.ts';
import {
  compareIntervals,
  finalWidth,
  isEmptyAtom,
  isSuperposed,
  outermost,
  type Atom,
  type Interval,
  type Open,
  type Qubits,
  type Type,
} from './type.ts';

/** `a ≼ b`. */
export function isSubtype(a: Type, b: Type): boolean {
  if (a === b || a.kind === 'unknown' || b.kind === 'unknown') return true;
  if (isSuperposed(a) && !isSuperposed(b)) return false;
  switch (a.kind) {
    case 'open':
      return widthsAgree(a, b);
    case 'arrow':
      return b.kind === 'arrow' && isSubtype(b.param, a.param) && isSubtype(a.result, b.result);
    case 'qubits':
      return b.kind === 'qubits' && qubitsFit(a, b);
  }
}

export function widthsAgree(open: Open, other: Type): boolean {
  const width = finalWidth(other);
  return open.width === undefined || width === undefined || open.width === width;
}

/** Whether it is more than a `Q`. Under an `S`, such an atom takes any state of its qubits. */
export function spansItsQubits(atom: Atom): boolean {
  return atom.kets.length > 1 || atom.mixed === true;
}

export function unionOf(a: readonly Interval[], b: readonly Interval[]): readonly Interval[] {
  if (a.length === 0 || a === b) return b;
  return [...a, ...b]
    .sort(compareIntervals)
    .filter((interval, at, all) => at === 0 || compareIntervals(all[at - 1], interval) !== 0);
}

/**
 * `b` has every interval of `a`, and each atom of `a` either has a counterpart on the same qubits
 * that contains it, or lies wholly within one `S` of `b` and meets no `Q` there.
 */
function qubitsFit(a: Qubits, b: Qubits): boolean {
  if (a.atoms.length !== b.atoms.length) return false;
  if (a.intervals.length > 0 && unionOf(a.intervals, b.intervals).length > b.intervals.length)
    return false;
  if (a.atoms === b.atoms) return true;
  const spans = outermost(b.intervals);
  let [span, facing] = [0, 0];
  for (let from = 0; from < a.atoms.length; from += a.atoms[from].width) {
    const atom = a.atoms[from];
    const to = from + atom.width;
    while (facing + b.atoms[facing].width <= from) facing += b.atoms[facing].width;
    while (span < spans.length && spans[span].to <= from) span++;
    const other = b.atoms[facing];
    const contained = other.mixed
      ? to <= facing + other.width
      : facing === from && !atom.mixed && isSubset(atom.kets, other.kets);
    if (contained || isEmptyAtom(atom)) continue;
    if (span === spans.length || from < spans[span].from || spans[span].to < to) return false;
    for (let at = from; at < to; at++) if (!spansItsQubits(b.atoms[at])) return false;
  }
  return true;
}
