// Sums, multiples and conditionals: the terms whose parts must have a common type.
import type { Conditional, Multiple, Sum, Term } from '../../syntax/ast.ts';
import { withWideStraysSuperposed } from '../atoms.ts';
import { forBasis } from '../catalog.ts';
import { placeOf } from '../context.ts';
import { afterArgument, expecting, hintWidth, type Hint } from '../hints.ts';
import type { Inference, Judgement } from '../infer.ts';
import { join } from '../join.ts';
import { arrow, basisAtom, finalWidth, row, superposed, UNKNOWN, type Type } from '../type.ts';
import { both, shared } from '../usage.ts';

export function inferMultiple(
  term: Multiple,
  hint: Hint | undefined,
  inference: Inference,
): Judgement {
  const { type, usage } = inference.infer(term.body, hint);
  return { type: superposed(type), rule: 'S_I^alpha', usage };
}

export function inferSum(term: Sum, hint: Hint | undefined, inference: Inference): Judgement {
  const parts = inferAll(term.terms, hint, inference);
  const type = superposed(joinOf(term.terms, parts, 'summands', inference));
  const usage = parts.map((part) => part.usage).reduce(both);
  return { type: asWritten(type, inference), rule: 'S_I^+', usage };
}

export function inferConditional(
  term: Conditional,
  hint: Hint | undefined,
  inference: Inference,
): Judgement {
  const { context } = inference;
  const basis = context.basis(term.basis, placeOf(term));
  const parts = inferAll(term.branches, afterArgument(hint), inference);
  const result = asWritten(joinOf(term.branches, parts, 'branches', inference), inference);
  const usage = shared(
    term,
    parts.map((part) => part.usage),
    context,
  );
  if (!basis) return { type: UNKNOWN, rule: forBasis('If', term.basis.text), usage };
  const { length } = term.branches;
  const type =
    length === basis.kets.length
      ? arrow(row(basisAtom(basis)), result)
      : inference.refuse(term, { cause: 'branch-count', basis, given: length });
  return { type, rule: basis.width > 1 ? 'If_wide' : forBasis('If', basis.name), usage };
}

/**
 * In a document, wide atoms that do not line up go under an `S`. That is not the least type above
 * them, so a step could lose a term's type: a reduct keeps the join as it is.
 */
function asWritten(joined: Type, { context }: Inference): Type {
  return context.fixed ? joined : withWideStraysSuperposed(joined, context.table);
}

/** Those with no width of their own take their neighbours'. */
function inferAll(
  terms: readonly Term[],
  hint: Hint | undefined,
  inference: Inference,
): Judgement[] {
  const { context } = inference;
  const [reported, faults] = [context.diagnostics.length, context.faults];
  const rigid = terms.map((term) =>
    inference.isElastic(term) ? undefined : inference.infer(term, hint),
  );
  const neighbour = rigid.find((part) => part)?.type;
  const fits = hint && (!neighbour || hintWidth(hint) === finalWidth(neighbour));
  const parts = terms.map(
    (term, at) => rigid[at] ?? inference.infer(term, fits ? hint : expecting(neighbour)),
  );

  const widths = parts.map((part) => finalWidth(part.type) ?? 0);
  const widest = widths.reduce((a, b) => Math.max(a, b));
  if (neighbour || widest <= (hintWidth(hint) ?? 0) || widths.every((width) => width === widest))
    return parts;
  // None has a width of its own, and one needs more than the rest were given.
  [context.diagnostics.length, context.faults] = [reported, faults];
  return inferAll(terms, expecting(parts[widths.indexOf(widest)].type), inference);
}

function joinOf(
  terms: readonly Term[],
  parts: readonly Judgement[],
  what: 'summands' | 'branches',
  inference: Inference,
): Type {
  let others: Type = UNKNOWN;
  for (const [at, { type: found }] of parts.entries()) {
    const joined = join(others, found, inference.context.table);
    if (!joined)
      return inference.refuse(terms[at], { cause: 'no-join', parts: what, found, others });
    others = joined;
  }
  return others;
}
