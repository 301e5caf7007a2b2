// What can be told of functions and their places from the syntax alone, without the checker.
import type { Definition, Formal, Term, TypeExpr } from '../syntax/ast.ts';
import { isTest, type SyntaxNode } from './slots.ts';
import type { IndexedSource, Site } from './source.ts';

/** Enough for any real function. It also ends the search in a recursive definition. */
const STEPS = 200;

/** How many arguments a term in `home` takes, as far as its shape tells. */
export function arityOf(source: IndexedSource, root: SyntaxNode, home: Definition): number {
  let arity = 0;
  let { formals } = home;
  let term: Term | undefined = root.kind === 'step' ? undefined : root;
  for (let step = 0; term && step < STEPS; step++) {
    const current: Term = term;
    const definition = definitionOf(source, current);
    let type = current.kind === 'ascribe' ? current.type : definition?.type;
    if (current.kind === 'formal') type = formals.at(current.index)?.type;
    if (type) return Math.max(0, arity + arrowsIn(type));
    if (['lambda', 'splitLambda', 'if'].includes(current.kind)) arity++;
    else if (current.kind === 'apply') arity--;
    formals = definition?.formals ?? formals;
    term = definition?.body ?? resultOf(current);
  }
  return term ? 0 : Math.max(0, arity);
}

/** The definition that a name or a template's use stands for. */
export function definitionOf(source: IndexedSource, node: SyntaxNode): Definition | undefined {
  return node.kind === 'ref' || node.kind === 'instance' ? source.definition(node.name) : undefined;
}

/** Whether the place is one for a function, whatever stands in it now. */
export function isFunctionPlace(source: IndexedSource, site: Site): boolean {
  const { parent, index, definition } = site;
  if (!parent) return !!definition.type && arrowsIn(definition.type) > 0;
  if (parent.term.kind === 'apply') return !isTest(parent.term) && index === 0;
  return parent.term.kind === 'step' || !!formalAt(source, site)?.type;
}

/** Whether the place is that of a template's scalar argument. */
export function isScalarPlace(source: IndexedSource, site: Site): boolean {
  const formal = formalAt(source, site);
  return formal ? !formal.type : site.term.kind === 'scalar';
}

/** Whether a function's name should stand at `site` alone, without a hole for its argument. */
export function wantsFunction(source: IndexedSource, site: Site): boolean {
  const { term, definition } = site;
  const named = term.kind === 'ref' || term.kind === 'instance' || term.kind === 'formal';
  return isFunctionPlace(source, site) || (named && arityOf(source, term, definition) > 0);
}

/** For a template's argument, the name in the template's brackets that it is given for. */
function formalAt(source: IndexedSource, { parent, index }: Site): Formal | undefined {
  return parent?.term.kind === 'instance'
    ? source.definition(parent.term.name)?.formals.at(index)
    : undefined;
}

function arrowsIn(type: TypeExpr): number {
  if (type.kind === 'superposed') return arrowsIn(type.body);
  return type.kind === 'arrow' ? 1 + arrowsIn(type.result) : 0;
}

/** The part that decides whether what a term gives is a function. */
function resultOf(term: Term): Term | undefined {
  switch (term.kind) {
    case 'lambda':
    case 'splitLambda':
    case 'let':
    case 'split':
    case 'scale':
      return term.body;
    case 'if':
      return term.branches[0];
    case 'apply':
      return term.fn;
    case 'sum':
      return term.terms[0];
    case 'var':
    case 'ref':
    case 'instance':
    case 'formal':
    case 'scalar':
    case 'ket':
    case 'tensor':
    case 'measure':
    case 'cast':
    case 'head':
    case 'tail':
    case 'ascribe':
    case 'chain':
    case 'zero':
    case 'error':
    case 'hole':
      return undefined;
  }
}
