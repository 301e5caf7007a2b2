import type { Binding, Split, SplitLambda, Term, TypeExpr, Variable } from '../syntax/ast.ts';
import { isBase, type Qubits } from '../types/type.ts';
import {
  factOf,
  newVariable,
  written,
  type ExpansionContext,
  type ExpansionScope,
} from './context.ts';
import { isScalarWord } from './names.ts';

/** A pattern as `hd` and `tl`, or as a `let` of the paper. Where the paper cannot say it, it stays. */
export function expandedPattern(
  context: ExpansionContext,
  term: Split | SplitLambda,
  scope: ExpansionScope,
): Term {
  const value = term.kind === 'split' ? context.expanded(term.value, scope) : undefined;
  if (!term.type) return opened(context, term, value as Term, scope);

  const whole = wholeOf(context, term, scope, term.id);
  context.order.binds(term.id, term.type);
  const { pattern, bound } = factOf(context, term.id);
  const direct = bound?.kind === 'qubits' && isBase(bound) && !pattern?.opened;
  const body = direct
    ? projected(context, term, whole, scope)
    : opened(context, term, whole, scope);
  const binder = { id: term.id, param: { text: whole.name }, type: term.type, body };
  return value ? { kind: 'let', ...binder, value } : { kind: 'lambda', ...binder };
}

/** `let x = value in body`, where `x` has a type that the paper would pass by name or by base. */
export function boundFirst(
  context: ExpansionContext,
  binding: Binding,
  type: Qubits,
  value: Term,
  body: Term,
): Term | undefined {
  const { order } = context;
  if (!isBase(type) && !order.isPure(value) && !order.runsOnce(body, binding.id)) return undefined;
  return {
    kind: 'let',
    id: binding.id,
    param: binding.name,
    type: written(context, type),
    value,
    body,
  };
}

function wholeOf(
  context: ExpansionContext,
  { names }: Split | SplitLambda,
  scope: ExpansionScope,
  binder?: number,
): Variable {
  const joined = names.map(({ name }) => name.text).join('_');
  return newVariable(context, joined.length <= 16 ? joined : 'p', scope, binder);
}

function opened(
  context: ExpansionContext,
  term: Split | SplitLambda,
  given: Term,
  scope: ExpansionScope,
): Term {
  const { pattern } = factOf(context, term.id);
  if (!pattern) return term;
  const { names, order } = context;
  const single = term.names.length === 1;

  if (isBase(pattern.whole) && !single) {
    const whole = wholeOf(context, term, scope);
    const value: Term = pattern.opened
      ? { kind: 'cast', id: names.id(), side: 'all', body: given }
      : given;
    const body = projected(context, term, whole, scope);
    const type: TypeExpr = written(context, pattern.whole);
    return { kind: 'let', id: whole.binder, param: { text: whole.name }, type, value, body };
  }

  // Should the name be passed by name after all, its term is as yet unrun.
  if (single && !isBase(pattern.whole) && !order.isPure(given)) order.binds(term.names[0].id);
  const bindings = term.names.map((binding) => renamed(context, binding, scope));
  const body = context.expanded(term.body, scope);
  const paper = single && boundFirst(context, bindings[0], pattern.whole, given, body);
  return paper || { kind: 'split', id: term.id, names: bindings, value: given, body };
}

/** The body, with `hd`s and `tl`s of `whole` for the names. */
function projected(
  context: ExpansionContext,
  term: Split | SplitLambda,
  whole: Variable,
  scope: ExpansionScope,
): Term {
  const { names } = context;
  let rest: Term = whole;
  term.names.forEach(({ id }, at) => {
    const isLast = at === term.names.length - 1;
    scope.replaced.set(id, isLast ? rest : { kind: 'head', id: names.id(), body: rest });
    rest = { kind: 'tail', id: names.id(), body: rest };
  });
  return context.expanded(term.body, scope);
}

/** A variable called `e` or `tan` would take that word from a scalar that is written into its scope. */
export function renamed(
  context: ExpansionContext,
  binding: Binding,
  scope: ExpansionScope,
): Binding {
  if (!isScalarWord(binding.name.text)) return binding;
  const variable = newVariable(context, binding.name.text, scope, binding.id);
  scope.replaced.set(binding.id, variable);
  return { id: binding.id, name: { text: variable.name } };
}
