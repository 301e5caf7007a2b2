import type { Program } from '../program.ts';
import type { Lambda, Let, NodeId, Term } from '../syntax/ast.ts';
import { walk } from '../syntax/walk.ts';
import { finalWidth } from '../types/type.ts';
import { listOf } from './build.ts';
import { unwritten } from '../syntax/unwritten.ts';

/**
 * A checked term as the rules see it: no `let`, ascription or trace of the text, flat sums and
 * tensors, and each `0⃗`, `↯` and hole with the width that it was checked at.
 */
export function erase(root: Term, program: Program): Term {
  const names = namesApart(root, program);
  const lambda = ({ id, param, type, body }: Lambda | Let): Lambda => ({
    kind: 'lambda',
    id,
    param: { text: names.get(id) ?? param.text },
    type,
    body: erased(body),
  });
  const erased = (term: Term): Term => {
    const { id } = term;
    switch (term.kind) {
      case 'var':
        return { kind: 'var', id, name: names.get(term.binder) ?? term.name, binder: term.binder };
      case 'ref':
        return { kind: 'ref', id, name: term.name };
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
      case 'split':
      case 'splitLambda':
      case 'instance':
      case 'scalar':
      case 'formal':
      case 'chain':
        return unwritten(term);
      case 'ascribe':
        return erased(term.body);
    }
  };
  return erased(root);
}

/** New names for variables named like a definition, which would seem to capture it in a printed reduct. */
function namesApart(root: Term, { definitions }: Program): Map<NodeId, string> {
  const binders: (Lambda | Let)[] = [];
  for (const term of walk(root))
    if (term.kind === 'lambda' || term.kind === 'let') binders.push(term);
  const taken = new Set(binders.map(({ param }) => param.text));
  const names = new Map<NodeId, string>();
  for (const { id, param } of binders) {
    if (!definitions.has(param.text)) continue;
    let name = param.text;
    while (definitions.has(name) || taken.has(name)) name += "'";
    taken.add(name);
    names.set(id, name);
  }
  return names;
}
