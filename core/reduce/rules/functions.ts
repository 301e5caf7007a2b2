import { branchKets } from '../../bases/table.ts';
import type { Conditional, Lambda, Term } from '../../syntax/ast.ts';
import { listOf, substitute } from '../build.ts';
import { axisOf, rewrittenIn } from '../coordinates.ts';
import type { Runtime } from '../runtime.ts';
import { isBaseTermOf, isValue } from '../values.ts';
import { becomes, familyOf, rewriteOn, type RuleCase } from './rule.ts';

/** Whether `arg` is a base term of the parameter's type. */
function fits(fn: Lambda | Conditional, arg: Term, runtime: Runtime): boolean {
  return isBaseTermOf(arg, runtime.parameter(fn), runtime.table);
}

/** Without `branch`, whichever the ket belongs to. */
function takesBranch(family: string, branch?: 0 | 1): RuleCase {
  return rewriteOn('apply', ({ fn, arg }, { table }) => {
    if (fn.kind !== 'if' || arg.kind !== 'ket') return false;
    const basis = table.basis(fn.basis.text);
    if (familyOf('if', basis) !== family) return false;
    const taken = branchKets(basis).findIndex(({ id }) => id === table.ket(arg.label).id);
    return taken >= 0 && taken === (branch ?? taken) && (() => fn.branches[taken]);
  });
}

export const FUNCTION_RULES = {
  def: rewriteOn(
    'ref',
    ({ name }, runtime) =>
      () =>
        runtime.body(name),
  ),

  'lin_l^+': rewriteOn('apply', (term) => {
    const { fn } = term;
    return (
      fn.kind === 'sum' &&
      (() =>
        listOf(
          'sum',
          fn.id,
          fn.terms.map((part) => ({ ...term, fn: part })),
        ))
    );
  }),
  'lin_l^alpha': rewriteOn('apply', (term) => {
    const { fn } = term;
    return fn.kind === 'scale' && (() => ({ ...fn, body: { ...term, fn: fn.body } }));
  }),
  'lin_l^0': rewriteOn(
    'apply',
    (term, runtime) =>
      term.fn.kind === 'zero' && term.arg.kind !== 'error' && becomes('zero', term, runtime),
  ),

  beta_n: rewriteOn('apply', ({ fn, arg }, runtime) => {
    if (fn.kind !== 'lambda') return false;
    const { id, body } = fn;
    return !runtime.takesByBase(fn) && (() => substitute(body, id, arg));
  }),

  'lin_r^+': rewriteOn('apply', (term, runtime) => {
    const { fn, arg } = term;
    if (arg.kind !== 'sum' || !runtime.takesByBase(fn)) return false;
    return () =>
      listOf(
        'sum',
        arg.id,
        arg.terms.map((part) => ({ ...term, arg: part })),
      );
  }),
  'lin_r^alpha': rewriteOn('apply', (term, runtime) => {
    const { fn, arg } = term;
    return (
      arg.kind === 'scale' &&
      runtime.takesByBase(fn) &&
      (() => ({ ...arg, body: { ...term, arg: arg.body } }))
    );
  }),
  'lin_r^0': rewriteOn(
    'apply',
    (term, runtime) =>
      term.arg.kind === 'zero' && runtime.takesByBase(term.fn) && becomes('zero', term, runtime),
  ),

  beta_b: rewriteOn('apply', ({ fn, arg }, runtime) => {
    if (fn.kind !== 'lambda' || !runtime.takesByBase(fn)) return false;
    return fits(fn, arg, runtime) && (() => substitute(fn.body, fn.id, arg));
  }),
  if_1: takesBranch('if', 0),
  if_0: takesBranch('if', 1),
  'if_+': takesBranch('if_X', 0),
  'if_-': takesBranch('if_X', 1),
  if_up: takesBranch('if_Bi', 0),
  if_down: takesBranch('if_Bi', 1),
  if_wide: takesBranch('if_wide'),

  basis: rewriteOn('apply', (term, runtime) => {
    const { fn, arg } = term;
    if (arg.kind !== 'ket' && arg.kind !== 'tensor') return false;
    if (fn.kind !== 'lambda' && fn.kind !== 'if') return false;
    if (!runtime.takesByBase(fn) || !isValue(arg) || fits(fn, arg, runtime)) return false;
    return () => {
      const axes = runtime.parameter(fn).atoms.map((atom) => axisOf(atom, runtime.table));
      return { ...term, arg: rewrittenIn(arg, (at) => axes[at], runtime) };
    };
  }),
};
