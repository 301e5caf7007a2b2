// The rules of the forms that the paper lacks.
import type { Split, Term } from '../../syntax/ast.ts';
import { children } from '../../syntax/kinds.ts';
import { basisOf } from '../../types/atoms.ts';
import { covered, isBase, product, type Qubits } from '../../types/type.ts';
import { listOf, substitute } from '../build.ts';
import { rewrittenIn, type Axes } from '../coordinates.ts';
import type { Runtime } from '../runtime.ts';
import { laterSteps } from '../step-lists.ts';
import { isBaseTermOf, isValue } from '../values.ts';
import { becomes, certain, rewriteOn, ruleOn, type Branch } from './rule.ts';

/** This many steps of a chain are copied in the time of one rule. */
const STEPS_PER_RULE = 2_000;

/** The stretch of `value` for each part, if its factors end where the parts do. */
function cut(value: Term, parts: readonly Qubits[], runtime: Runtime): Term[] | undefined {
  if (parts.length === 1) return [value];
  if (value.kind !== 'tensor') return undefined;
  const pieces: Term[] = [];
  let next = 0;
  for (const { atoms } of parts) {
    const from = next;
    let width = 0;
    while (width < atoms.length && next < value.terms.length)
      width += runtime.width(value.terms[next++]) ?? 1;
    if (width !== atoms.length) return undefined;
    pieces.push(listOf('tensor', value.id, value.terms.slice(from, next)));
  }
  return pieces;
}

function axesOf(type: Qubits, { table }: Runtime): Axes {
  const underS = covered(type);
  return (at) => ({
    basis: (underS[at] ? undefined : basisOf(type.atoms[at], table)) ?? table.computational,
  });
}

/** Without their scalars. */
function summandsOf(value: Term): readonly Term[] {
  if (value.kind === 'zero') return [];
  return value.kind === 'sum' || value.kind === 'scale'
    ? children(value).flatMap(summandsOf)
    : [value];
}

/** `around` each summand of a value, under its scalar. */
function spread(value: Term, around: (part: Term) => Term, zero: () => Term): Term {
  if (value.kind === 'zero') return zero();
  if (value.kind === 'scale') return { ...value, body: around(value.body) };
  return value.kind === 'sum' ? { ...value, terms: value.terms.map(around) } : around(value);
}

function split(term: Split, runtime: Runtime): readonly Branch[] {
  const { names, value, body } = term;
  if (value.kind === 'error') return certain(becomes('error', term, runtime)());
  const parts = runtime.parts(term);
  const pieces = cut(value, parts, runtime);
  const misfit = parts.findIndex(
    (part, at) => pieces && isBase(part) && !isBaseTermOf(pieces[at], part, runtime.table),
  );
  if (pieces && misfit < 0) {
    const bound = names.map(({ id }, at) => ({ binder: id, value: pieces[at] }));
    const filled = bound.reduce((inner, one) => substitute(inner, one.binder, one.value), body);
    return [{ probability: 1, term: filled, bound }];
  }

  const zero = becomes('zero', term, runtime);
  const on = (other: Term): Term => ({ ...term, value: other });
  const all = product(parts);
  // Opening is a cast, so summands interfere in `B` before the body is spread over them.
  const isCast =
    !runtime.opens(term) ||
    summandsOf(value).every((part) => isBaseTermOf(part, all, runtime.table));
  if (isCast && value.kind !== 'ket' && value.kind !== 'tensor')
    return certain(spread(value, on, zero));
  if (!pieces || isBase(all)) return certain(on(rewrittenIn(value, axesOf(all, runtime), runtime)));

  // A superposed part is left whole, so that a measurement of it still collapses it.
  const whole = (part: Term): Term =>
    part.kind === 'scale'
      ? { ...part, body: whole(part.body) }
      : listOf('tensor', value.id, pieces.with(misfit, part));
  const written = rewrittenIn(pieces[misfit], axesOf(parts[misfit], runtime), runtime);
  return certain(on(spread(written, whole, becomes('zero', value, runtime))));
}

export const ADDED_RULES = {
  template: rewriteOn('instance', (term, runtime) => () => runtime.unfold(term)),

  split: ruleOn('split', (term, runtime) =>
    term.value.kind === 'error' || isValue(term.value)
      ? [{ fire: () => split(term, runtime) }]
      : [],
  ),

  step: rewriteOn(
    'chain',
    ({ id, input, steps }, runtime) =>
      isValue(input) &&
      (() => {
        runtime.meter.step(steps.length / STEPS_PER_RULE);
        const after = runtime.expansion(steps[0], input);
        return steps.length === 1
          ? after
          : { kind: 'chain', id, input: after, steps: laterSteps(steps) };
      }),
  ),
};
