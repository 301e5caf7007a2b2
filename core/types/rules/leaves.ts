import { GATE_NAMES } from '../../library/gates.ts';
import type { Failure, Hole, Instance, Ket, Reference, Variable, Zero } from '../../syntax/ast.ts';
import { KEYWORDS } from '../../syntax/tokens.ts';
import { ketRule } from '../catalog.ts';
import { placeOf } from '../context.ts';
import { hintWidth, type Hint } from '../hints.ts';
import type { Inference, Judgement } from '../infer.ts';
import type { Problem } from '../problems.ts';
import { ketType, UNKNOWN, type Type } from '../type.ts';
import { ABSORBING, UNUSED, useOf } from '../usage.ts';

export function inferVariable(term: Variable, { variables }: Inference): Judgement {
  const variable = variables.get(term.binder);
  return {
    type: variable?.type ?? UNKNOWN,
    rule: 'Ax',
    usage: variable ? useOf(term, variable) : UNUSED,
  };
}

export function inferKet(term: Ket, { context }: Inference): Judgement {
  const ket = context.ket({ text: term.label, span: term.span }, placeOf(term));
  return { type: ket ? ketType(ket) : UNKNOWN, rule: ketRule(ket, context.table), usage: UNUSED };
}

export function inferOpen(term: Zero | Failure | Hole, hint: Hint | undefined): Judgement {
  const zero = term.kind === 'zero';
  const type: Type = { kind: 'open', superposed: zero, width: term.width ?? hintWidth(hint) };
  return { type, rule: term.kind === 'error' ? 'e' : term.kind, usage: zero ? UNUSED : ABSORBING };
}

export function inferReference(term: Reference, inference: Inference): Judgement {
  const defined = inference.context.definitions.get(term.name);
  // It may be a slip for a linear variable, which should not also be reported as dropped.
  if (!defined) return { type: refuseName(term, inference), rule: 'def', usage: ABSORBING };
  const { formals } = defined;
  if (defined.measures) inference.measurements++;
  const type =
    formals.length === 0
      ? defined.type
      : inference.refuse(term, { cause: 'template-count', name: term.name, formals, given: 0 });
  return { type, rule: 'def', usage: UNUSED };
}

/** Reports a name that nothing defines, with the likeliest reason. */
export function refuseName(term: Reference | Instance, inference: Inference): Type {
  return inference.refuse(term, undefinedName(term.name, inference));
}

function undefinedName(name: string, { context, variables, formals }: Inference): Problem {
  if (context.parameters.has(name)) return { cause: 'late-parameter', name };
  const near = context.nearest(name, () => [
    ...[...variables.values()].map((variable) => variable.name.text),
    ...formals.map((formal) => formal.name),
    ...context.definitions.keys(),
    ...context.parameters,
    ...KEYWORDS.keys(),
  ]);
  const gate = GATE_NAMES.includes(name) && near?.toLowerCase() !== name.toLowerCase();
  return gate ? { cause: 'library-gate', name } : { cause: 'unknown-name', name, near };
}
