import type { Definition, Term, TypeExpr } from '../syntax/ast.ts';
import { isTest } from './slots.ts';
import type { Site, IndexedSource } from './source.ts';

/** Enough for any real function. It also ends the search in a recursive definition. */
const STEPS = 200;

/** How many arguments a term takes, as far as its shape tells without the checker. */
export function arityOf(source: IndexedSource, root: Term): number {
  let arity = 0;
  let term: Term | undefined = root;
  for (let step = 0; term && step < STEPS; step++) {
    const current: Term = term;
    const definition: Definition | undefined =
      current.kind === 'ref' ? source.definition(current.name) : undefined;
    const type = current.kind === 'ascribe' ? current.type : definition?.type;
    if (type) return Math.max(0, arity + arrowsIn(type));
    if (current.kind === 'lambda' || current.kind === 'if') arity++;
    else if (current.kind === 'apply') arity--;
    term = definition?.body ?? resultOf(current);
  }
  return term ? 0 : Math.max(0, arity);
}

/** Whether a function's name should stand at `site` alone, without a hole for its argument. */
export function wantsFunction(
  source: IndexedSource,
  { term, parent, index, definition }: Site,
): boolean {
  if (parent?.term.kind === 'apply' && !isTest(parent.term) && index === 0) return true;
  if (!parent && definition.type) return arrowsIn(definition.type) > 0;
  return term.kind === 'ref' && arityOf(source, term) > 0;
}

function arrowsIn(type: TypeExpr): number {
  if (type.kind === 'superposed') return arrowsIn(type.body);
  return type.kind === 'arrow' ? 1 + arrowsIn(type.result) : 0;
}

/** The part that decides whether what a term gives is a function. */
function resultOf(term: Term): Term | undefined {
  switch (term.kind) {
    case 'lambda':
    case 'let':
    case 'scale':
      return term.body;
    case 'if':
      return term.branches[0];
    case 'apply':
      return term.fn;
    case 'sum':
      return term.terms[0];
    default:
      return undefined;
  }
}
