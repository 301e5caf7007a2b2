import type { FormalUse, Instance, ScalarArgument, Term } from '../../syntax/ast.ts';
import { freeVariables } from '../../syntax/free.ts';
import { walk } from '../../syntax/walk.ts';
import { checkExpansion } from '../expansion.ts';
import type { DefinitionFact } from '../facts.ts';
import { expecting } from '../hints.ts';
import type { Inference, Judgement } from '../infer.ts';
import { isSubtype } from '../subtype.ts';
import { UNKNOWN } from '../type.ts';
import { ABSORBING, UNUSED } from '../usage.ts';
import { refuseName } from './leaves.ts';

export function inferFormal(term: FormalUse, { formals }: Inference): Judgement {
  return { type: formals.at(term.index)?.type ?? UNKNOWN, rule: 'formal', usage: UNUSED };
}

/** An argument that is a scalar is never inferred, so this one stands where a term should. */
export function inferScalar(term: ScalarArgument, inference: Inference): Judgement {
  const type = inference.refuse(term, { cause: 'stray-scalar', text: term.text });
  return { type, rule: 'hole', usage: ABSORBING };
}

/** The template was checked once, at its formals' types, so a use has only its arguments to check. */
export function inferInstance(term: Instance, inference: Inference): Judgement {
  const { context } = inference;
  const { faults } = context;
  const template = context.definitions.get(term.name);
  const [name, given] = [term.name, term.args.length];
  const fits = template?.formals.length === given;
  if (!template) refuseName(term, inference);
  else if (!fits)
    inference.refuse(term, { cause: 'template-count', name, formals: template.formals, given });
  if (template?.measures) inference.measurements++;

  inference.brackets++;
  for (const [at, arg] of term.args.entries()) {
    if (fits) checkArgument(term, at, template, inference);
    else if (arg.kind !== 'scalar') inference.infer(arg);
  }
  inference.brackets--;

  const faulty = context.faults > faults;
  if (!faulty && inference.brackets === 0 && !context.fixed) checkExpansion(term, context);
  // A faulty argument may hold a linear variable, which should not also be reported as dropped.
  return {
    type: fits ? template.type : UNKNOWN,
    rule: 'template',
    usage: faulty ? ABSORBING : UNUSED,
  };
}

function checkArgument(
  { name, args }: Instance,
  at: number,
  { formals, expansion }: DefinitionFact,
  inference: Inference,
): void {
  const [arg, formal] = [args[at], formals[at]];
  if (arg.kind === 'scalar') {
    if (formal.type) inference.refuse(arg, { cause: 'template-argument', name, formal });
    return;
  }
  const { measurements } = inference;
  const { type: found } = inference.infer(arg, expecting(formal.type));
  const outsider = variableFromOutside(arg);
  if (outsider)
    inference.refuse(outsider, { cause: 'template-variable', name, variable: outsider.name });
  else if (formal.type ? !isSubtype(found, formal.type) : found.kind !== 'unknown')
    inference.refuse(arg, { cause: 'template-argument', name, formal, found });
  else if (inference.measurements > measurements && expansion?.aimed[at])
    inference.refuse(arg, { cause: 'template-measures', name, formal });
  if (expansion?.copies[at] === 0) inference.measurements = measurements;
}

function variableFromOutside(arg: Term): (Term & { kind: 'var' }) | undefined {
  const free = freeVariables(arg);
  if (free.length === 0) return undefined;
  return walk(arg)
    .filter((term) => term.kind === 'var')
    .find(({ binder }) => free.includes(binder));
}
