import type { Application, Ascription, Lambda, Let, Term } from '../../syntax/ast.ts';
import { placeOf } from '../context.ts';
import { afterArgument, beforeArgument, expecting, type Hint } from '../hints.ts';
import type { Inference, Judgement } from '../infer.ts';
import { resolveParameter, resolveType } from '../resolve.ts';
import { isSubtype } from '../subtype.ts';
import { arrow, settled, superposed, UNKNOWN, type Arrow, type Type } from '../type.ts';
import { both } from '../usage.ts';

interface Applied {
  readonly type: Type;
  readonly rule: 'arrow_E' | 'arrow_ES';
}

const FAULTY: Applied = { type: UNKNOWN, rule: 'arrow_E' };

/** `⇒E` where the argument fits the parameter, else `⇒ES` where it fits its span. */
export function applying(fn: Arrow, arg: Type): Applied | undefined {
  if (!fn.superposed && isSubtype(arg, fn.param)) return { type: fn.result, rule: 'arrow_E' };
  if (isSubtype(arg, superposed(fn.param)))
    return { type: superposed(fn.result), rule: 'arrow_ES' };
  return undefined;
}

export function inferLambda(
  term: Lambda | Let,
  hint: Hint | undefined,
  inference: Inference,
): Judgement {
  const bound = resolveParameter(term.type, placeOf(term), inference.context);
  const variable = { id: term.id, name: term.param, type: bound };
  const { type, usage } = inference.under(term, [variable], afterArgument(hint));
  return {
    type: bound.kind === 'unknown' ? bound : arrow(bound, type),
    rule: 'arrow_I',
    bound,
    usage,
  };
}

export function inferLet(term: Let, hint: Hint | undefined, inference: Inference): Judgement {
  const fn = inferLambda(term, beforeArgument(hint), inference);
  const { type, rule, usage } = withArgument(term, fn, term.value, undefined, inference);
  return { type, rule: rule === 'arrow_E' ? 'let' : 'let_S', bound: fn.bound, usage };
}

export function inferApplication(
  term: Application,
  hint: Hint | undefined,
  inference: Inference,
): Judgement {
  if (term.fn.kind === 'apply' && !term.fn.bracketed) inference.appliedIn.set(term.fn, term);
  return withArgument(
    term,
    inference.infer(term.fn, beforeArgument(hint)),
    term.arg,
    hint,
    inference,
  );
}

export function inferAscription(term: Ascription, inference: Inference): Judgement {
  const type = resolveType(term.type, placeOf(term), inference.context);
  return { type, rule: 'ascription', usage: inference.check(term.body, type) };
}

/** Gives `fn` its argument. `term` is their application, or a `let` that stands for one. */
export function withArgument(
  term: Term,
  fn: Judgement,
  argTerm: Term,
  hint: Hint | undefined,
  inference: Inference,
): Judgement {
  const arg = inference.infer(
    argTerm,
    expecting(fn.type.kind === 'arrow' ? fn.type.param : undefined),
  );
  const { type, rule } = applied(term, fn.type, argTerm, arg.type, hint, inference);
  return { type, rule, usage: both(fn.usage, arg.usage) };
}

function applied(
  term: Term,
  fn: Type,
  argTerm: Term,
  arg: Type,
  hint: Hint | undefined,
  inference: Inference,
): Applied {
  const fnTerm = term.kind === 'apply' ? term.fn : term;
  switch (fn.kind) {
    case 'unknown':
      return FAULTY;
    case 'qubits':
      inference.refuse(fnTerm, { cause: 'not-a-function', found: fn });
      return FAULTY;
    case 'open': {
      const param = arg.kind === 'open' ? settled(arg) : arg;
      const result = hint && !hint.pending ? hint.type : { ...fn, superposed: false };
      if (param.kind === 'qubits') inference.expect(fnTerm, arrow(param, result));
      else if (param.kind === 'arrow')
        inference.refuse(argTerm, { cause: 'not-qubits', user: 'A function', found: param });
      return { type: fn, rule: fn.superposed ? 'arrow_ES' : 'arrow_E' };
    }
    case 'arrow': {
      const fitting = applying(fn, arg);
      if (fitting) return fitting;
      const outer = arg.kind === 'arrow' && inference.appliedIn.get(term);
      if (outer) {
        const next = inference.appliedIn.has(outer) ? undefined : outer.arg;
        inference.refuse(argTerm, { cause: 'nested-calls', outer: fnTerm, inner: argTerm, next });
        return FAULTY;
      }
      const cause = fnTerm.kind === 'if' ? 'condition' : 'argument';
      inference.refuse(argTerm, { cause, found: arg, expected: fn.param });
      return { type: fn.result, rule: 'arrow_E' };
    }
  }
}
