import { LIMITS } from '../../limits.ts';
import type { Cast, Measurement, Projection, Tensor, Term } from '../../syntax/ast.ts';
import { forBasis } from '../catalog.ts';
import { placeOf } from '../context.ts';
import { hintWidth, type Hint } from '../hints.ts';
import type { Inference, Judgement, QubitJudgement } from '../infer.ts';
import {
  anyState,
  bits,
  castType,
  headOf,
  isList,
  isOneAtom,
  measuredType,
  tailOf,
} from '../lists.ts';
import { productOf } from '../resolve.ts';
import { isEmptyAtom, isWhole, slice, UNKNOWN, type Qubits, type Type } from '../type.ts';
import { both } from '../usage.ts';

/** Factors with no width of their own get one qubit each, and the last of them what is left. */
export function inferTensor(term: Tensor, hint: Hint | undefined, inference: Inference): Judgement {
  const factor = (part: Term, expected?: Qubits): QubitJudgement =>
    inference.qubits(part, expected, 'A tensor');
  const widthOf = (part?: QubitJudgement): number =>
    part?.type.kind === 'qubits' ? part.type.atoms.length : 1;
  const rigid = term.terms.map((part) => (inference.isElastic(part) ? undefined : factor(part)));
  const last = rigid.lastIndexOf(undefined);
  const after = rigid.slice(last + 1).reduce((sum, part) => sum + widthOf(part), 0);
  let from = 0;
  const parts = term.terms.map((part, at) => {
    const to = at === last ? Math.max(from + 1, (hintWidth(hint) ?? 0) - after) : from + 1;
    const found =
      rigid[at] ??
      factor(part, stretchOf(hint, from, to) ?? bits(to - from, inference.context.table));
    from += widthOf(found);
    return found;
  });
  const types = parts.map((part) => part.type);
  const type = productOf(types, (problem) => inference.refuse(term, problem));
  return { type, rule: 'times_I', usage: parts.map((part) => part.usage).reduce(both) };
}

export function inferMeasurement(
  term: Measurement,
  hint: Hint | undefined,
  inference: Inference,
): Judgement {
  const { context } = inference;
  const { count } = term;
  const basis = context.basis(term.basis, placeOf(term));
  const asked = Math.max(Math.min(count, LIMITS.width), hintWidth(hint) ?? 1);
  const { type: found, usage } = inference.qubits(
    term.body,
    anyState(asked, context.table),
    'A measurement',
  );
  inference.measurements++;
  const conclude = (type: Type): Judgement => ({
    type,
    rule: basis && basis.width > 1 ? 'S_E_wide' : forBasis('S_E', term.basis.text),
    usage,
  });
  if (found.kind === 'unknown') return conclude(found);

  const width = found.atoms.length;
  // The count was only the least width of the state.
  inference.expect(term.body, anyState(width, context.table));
  if (found.intervals.some((interval) => !isWhole(interval, found))) {
    inference.refuse(term.body, { cause: 'measure-cast', found });
  }
  if (count < 1 || count > width)
    return conclude(inference.refuse(term, { cause: 'measure-count', count, width }));
  if (basis && count % basis.width !== 0)
    return conclude(inference.refuse(term, { cause: 'measure-multiple', count, basis }));
  return conclude(basis ? measuredType(count, basis, width, context.table) : UNKNOWN);
}

export function inferCast(term: Cast, hint: Hint | undefined, inference: Inference): Judgement {
  const { table } = inference.context;
  const expected = inference.isElastic(term.body)
    ? anyState(hintWidth(hint) ?? 1, table)
    : undefined;
  const { type: found, usage } = inference.qubits(term.body, expected, 'A cast');
  const [type, rule] =
    found.kind === 'unknown' ? [found, 'cast' as const] : castType(term.side, found, table);
  return { type, rule, usage };
}

export function inferProjection(
  term: Projection,
  hint: Hint | undefined,
  inference: Inference,
): Judgement {
  const { table } = inference.context;
  const [user, rule] =
    term.kind === 'head' ? (['hd', 'times_Er'] as const) : (['tl', 'times_El'] as const);
  const rest = (term.kind === 'tail' && hintWidth(hint)) || 1;
  const expected = inference.isElastic(term.body) ? bits(1 + rest, table) : undefined;
  const { type: found, usage } = inference.qubits(term.body, expected, user);
  const conclude = (type: Type): Judgement => ({ type, rule, usage });
  if (found.kind === 'unknown') return conclude(found);
  // In a reduct, a `↯` has kept its width but not the widths of its atoms.
  const recorded = inference.context.fixed?.get(term.id);
  if (recorded && !recorded.step && found.atoms.some(isEmptyAtom)) return conclude(recorded.type);
  if (isOneAtom(found))
    return conclude(inference.refuse(term, { cause: 'project-single', user, found }));
  if (!isList(table)(found))
    return conclude(inference.refuse(term, { cause: 'project-superposed', user, found }));
  return conclude(term.kind === 'head' ? headOf(found) : tailOf(found));
}

/** What the hint for a tensor asks of the factor at the qubits from `from` up to `to`. */
function stretchOf(hint: Hint | undefined, from: number, to: number): Qubits | undefined {
  if (hint?.type.kind !== 'qubits' || to > hint.type.atoms.length) return undefined;
  return slice(hint.type, from, to);
}
