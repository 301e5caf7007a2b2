import type { Split, SplitLambda } from '../../syntax/ast.ts';
import { placeOf } from '../context.ts';
import type { PatternFact } from '../facts.ts';
import { afterArgument, beforeArgument, type Hint } from '../hints.ts';
import type { Inference, Judgement } from '../infer.ts';
import { bits } from '../lists.ts';
import { partPlaces, patternOn } from '../parts.ts';
import { resolveParameter } from '../resolve.ts';
import { isSubtype } from '../subtype.ts';
import { arrow, superposed, UNKNOWN, type Qubits, type Unknown } from '../type.ts';
import { both } from '../usage.ts';
import { withArgument } from './functions.ts';

export function inferSplit(term: Split, hint: Hint | undefined, inference: Inference): Judgement {
  if (term.type) {
    const fn = inferSplitLambda(
      { ...term, kind: 'splitLambda', type: term.type },
      beforeArgument(hint),
      inference,
    );
    const { type, rule, usage } = withArgument(term, fn, term.value, undefined, inference);
    const own = fn.pattern?.opened ? 'split_cast' : rule === 'arrow_E' ? 'split' : 'split_S';
    return { ...fn, type, rule: own, usage };
  }
  const { context } = inference;
  const fixed = context.fixed?.get(term.id)?.pattern;
  const asked =
    fixed?.whole ??
    (inference.isElastic(term.value) ? bits(term.names.length, context.table) : undefined);
  const value = inference.qubits(term.value, asked, term.names.length > 1 ? 'A pattern' : 'A let');
  const pattern = fixed ?? patternFor(term, value.type, inference);
  const { type, usage } = inferBody(term, pattern, hint, inference);
  const judgement = { pattern, usage: both(value.usage, usage) };
  if (pattern?.opened) return { ...judgement, type, rule: 'split_cast' };
  if (!pattern || isSubtype(value.type, pattern.whole))
    return { ...judgement, type, rule: 'split' };
  // Only in a reduct, where `lin_r` has yet to take a superposition apart.
  if (!isSubtype(value.type, superposed(pattern.whole)))
    inference.refuse(term.value, { cause: 'argument', found: value.type, expected: pattern.whole });
  return { ...judgement, type: superposed(type), rule: 'split_S' };
}

export function inferSplitLambda(
  term: SplitLambda,
  hint: Hint | undefined,
  inference: Inference,
): Judgement {
  const bound = resolveParameter(term.type, placeOf(term), inference.context);
  const pattern = patternFor(term, bound, inference);
  const { type, usage } = inferBody(term, pattern, afterArgument(hint), inference);
  return {
    type: bound.kind === 'unknown' ? bound : arrow(bound, type),
    rule: pattern?.opened ? 'split_I_cast' : 'split_I',
    bound,
    pattern,
    usage,
  };
}

function patternFor(
  term: Split | SplitLambda,
  found: Qubits | Unknown,
  inference: Inference,
): PatternFact | undefined {
  if (found.kind === 'unknown') return undefined;
  const names = term.names.length;
  if (names <= found.atoms.length) return patternOn(found, names, inference.context.table);
  const firstSpare = term.names[found.atoms.length].name;
  inference.context.report(placeOf(term, firstSpare), { cause: 'pattern-width', names, found });
  return undefined;
}

/** The body, with each name at the type of its part. Over an opened value it lies under an `S`. */
function inferBody(
  term: Split | SplitLambda,
  pattern: PatternFact | undefined,
  hint: Hint | undefined,
  inference: Inference,
): Judgement {
  const { context } = inference;
  const places = pattern && term.names.length > 1 ? partPlaces(pattern) : [];
  const last = new Map(term.names.map(({ name }, at) => [name.text, at]));
  const variables = term.names.map(({ id, name }, at) => {
    // A name that a later one hides cannot be used, and should not be reported as dropped too.
    const type = (last.get(name.text) === at && pattern?.parts[at]) || UNKNOWN;
    context.facts.set(id, { type, rule: 'Ax', measures: false, bound: type });
    return { id, name, type, part: places.at(at) };
  });
  context.refuseRepeats(
    term.names.map(({ name }) => name),
    placeOf(term),
    'pattern',
  );
  const body = inference.under(term, variables, hint);
  return pattern?.opened ? { ...body, type: superposed(body.type) } : body;
}
