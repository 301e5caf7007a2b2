import type { Program } from '../program.ts';
import type {
  Binding,
  Lambda,
  Let,
  NodeId,
  Split,
  SplitLambda,
  Term,
  TypeExpr,
} from '../syntax/ast.ts';
import { instantiate } from '../syntax/instantiate.ts';
import { bindingsOf, hasFunction } from '../syntax/kinds.ts';
import { walk } from '../syntax/walk.ts';
import { finalWidth } from '../types/type.ts';
import { listOf } from './build.ts';

/**
 * A checked term as the rules see it: no `let` with a type, pattern in a `λ`, ascription or trace of
 * the text, flat sums and tensors, and each `0⃗`, `↯` and hole with the width that it was checked at.
 * Every node keeps its id, so a `let` is an application with the id of its function. For a template's
 * body, `args` are the erased arguments.
 */
export function erase(root: Term, program: Program, args: readonly Term[] = []): Term {
  const { names, whole } = namesApart(root, program);
  const lambda = ({ id, param, type, body }: Lambda | Let): Lambda => ({
    kind: 'lambda',
    id,
    param: { text: names.get(id) ?? param.text },
    type,
    body: erased(body),
  });
  const split = (term: Split | SplitLambda, value: Term): Split => ({
    kind: 'split',
    id: term.id,
    names: term.names.map(({ id, name }) => ({ id, name: { text: names.get(id) ?? name.text } })),
    value,
    body: erased(term.body),
  });
  const splitter = (term: Split | SplitLambda, type: TypeExpr): Lambda => {
    const { id } = term;
    const body = split(term, { kind: 'var', id, name: whole, binder: id });
    return { kind: 'lambda', id, param: { text: whole }, type, body };
  };
  const erased = (term: Term): Term => {
    if (args.includes(term)) return term;
    const { id } = term;
    switch (term.kind) {
      case 'var':
        return { kind: 'var', id, name: names.get(term.binder) ?? term.name, binder: term.binder };
      case 'ref':
        return { kind: 'ref', id, name: term.name };
      case 'formal':
      case 'scalar':
        return { ...term, span: undefined, bracketed: undefined };
      case 'instance':
        return { kind: 'instance', id, name: term.name, args: term.args.map(erased) };
      case 'ket':
        return { kind: 'ket', id, label: term.label };
      case 'zero':
      case 'error':
      case 'hole': {
        const type = program.facts.get(id)?.type;
        return { kind: term.kind, id, width: type && finalWidth(type) };
      }
      case 'lambda':
        return lambda(term);
      case 'let':
        return { kind: 'apply', id, fn: lambda(term), arg: erased(term.value) };
      case 'splitLambda':
        return splitter(term, term.type);
      case 'split':
        return term.type
          ? { kind: 'apply', id, fn: splitter(term, term.type), arg: erased(term.value) }
          : split(term, erased(term.value));
      case 'apply':
        return { kind: 'apply', id, fn: erased(term.fn), arg: erased(term.arg) };
      case 'if':
        return {
          kind: 'if',
          id,
          basis: { text: term.basis.text },
          branches: term.branches.map(erased),
        };
      case 'sum':
      case 'tensor':
        return listOf(term.kind, id, term.terms.map(erased));
      case 'scale':
        return { kind: 'scale', id, scalar: term.scalar, body: erased(term.body) };
      case 'measure':
        return {
          kind: 'measure',
          id,
          count: term.count,
          basis: { text: term.basis.text },
          body: erased(term.body),
        };
      case 'cast':
        return { kind: 'cast', id, side: term.side, body: erased(term.body) };
      case 'head':
      case 'tail':
        return { kind: term.kind, id, body: erased(term.body) };
      case 'chain': {
        const steps = term.steps.map((step) =>
          hasFunction(step) ? { ...step, fn: erased(step.fn) } : step,
        );
        return { kind: 'chain', id, input: erased(term.input), steps };
      }
      case 'ascribe':
        return erased(term.body);
    }
  };
  return erased(args.length > 0 ? instantiate(root, args) : root);
}

/** `name`, with as many primes as make it free. */
export function freshName(name: string, taken: (name: string) => boolean): string {
  let fresh = name;
  while (taken(fresh)) fresh += "'";
  return fresh;
}

/**
 * New names for variables named like a definition or a parameter, which would seem to capture it in
 * a printed reduct, and a name for the whole argument of a function with a pattern.
 */
function namesApart(
  root: Term,
  { definitions, document }: Program,
): { names: Map<NodeId, string>; whole: string } {
  const bindings: Binding[] = walk(root).flatMap(bindingsOf);
  const bound = new Set(bindings.map(({ name }) => name.text));
  const declared = (name: string): boolean =>
    definitions.has(name) || document.parameters.some((parameter) => parameter.name.text === name);
  const taken = (name: string): boolean => declared(name) || bound.has(name);
  const names = new Map<NodeId, string>();
  for (const { id, name } of bindings) {
    if (!declared(name.text)) continue;
    const fresh = freshName(name.text, taken);
    bound.add(fresh);
    names.set(id, fresh);
  }
  return { names, whole: freshName('p', taken) };
}
