// Which part of a definition goes on the wires.
import type { Chain, Definition, Span, Term } from '../syntax/ast.ts';
import { bindingsOf, children } from '../syntax/kinds.ts';
import { type Path, pathAt, walk } from '../syntax/walk.ts';

/** What a definition gives in the end, under its λs and lets. */
export function resultOf({ body }: Definition): Term {
  let term = body;
  while (bindingsOf(term).length > 0 || term.kind === 'ascribe')
    term = children(term).at(-1) ?? term;
  return term;
}

function isChain(term: Term): term is Chain {
  return term.kind === 'chain';
}

/** The chain around `near`, else the result if that is a chain, else any chain, else the result. */
export function circuitTerm(definition: Definition, near?: Span): Term {
  const result = resultOf(definition);
  const around = near && pathAt(definition.body, near.from, near.to).findLast(isChain);
  return around ?? (isChain(result) ? result : (walk(definition.body).find(isChain) ?? result));
}

/** The way from `root` down to one of its parts. */
export function pathTo(root: Term, part: Term): Path | undefined {
  const { from, to } = part.span ?? { from: 0, to: 0 };
  const around = pathAt(root, from, to);
  const depth = around.indexOf(part);
  if (depth < 0) return undefined;
  return around.slice(0, depth).map((term, at) => children(term).indexOf(around[at + 1]));
}

/**
 * The part at `path`, if there is one. Where that has no text of its own to put a step after, as a
 * ket in `|01⟩` or the `− r` of `t − r`, it is the term around it.
 */
export function partAt(root: Term, path: Path): Term | undefined {
  const terms = [root];
  for (const at of path) {
    const part = children(terms[terms.length - 1]).at(at);
    if (!part) return undefined;
    terms.push(part);
  }
  return terms.findLast((term, depth) => depth === 0 || standsAlone(term, terms[depth - 1]));
}

function standsAlone(term: Term, parent: Term): boolean {
  if (parent.kind === 'tensor' && parent.compact) return false;
  const subtracted = term.kind === 'scale' && term.spelling?.negated && parent.kind === 'sum';
  return !!term.bracketed || !(subtracted || term.kind === 'if' || term.kind === 'scalar');
}
