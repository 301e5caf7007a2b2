// A call such as `XOR bit (Bob inX q)` is a ladder of applications, but reads best as one node.
import { isTest, type SyntaxNode } from '../edit/slots.ts';
import type { FormalUse, Instance, Reference, Term } from '../syntax/ast.ts';
import { hasFunction } from '../syntax/kinds.ts';
import { printPattern } from '../syntax/printer.ts';
import type { LabelOptions } from './labels.ts';

export interface NamedCall {
  readonly head: Reference | Instance | FormalUse;
  readonly args: readonly Term[];
  /** The head and the applications between it and the call, which get no node of their own. */
  readonly rungs: readonly Term[];
}

/** It ends the search in a recursive definition. */
const STEPS = 200;

/** The call that an application is, or that a step's function is, if its function has a name. */
export function callOf(node: SyntaxNode): NamedCall | undefined {
  const rungs: Term[] = [];
  const args: Term[] = [];
  let term: Term;
  if (node.kind === 'apply') term = node;
  else if (node.kind === 'step' && hasFunction(node.step)) rungs.push((term = node.step.fn));
  else return undefined;
  while (term.kind === 'apply' && !isTest(term)) {
    args.push(term.arg);
    rungs.push((term = term.fn));
  }
  const named = term.kind === 'ref' || term.kind === 'instance' || term.kind === 'formal';
  return named ? { head: term as NamedCall['head'], args: args.reverse(), rungs } : undefined;
}

/** The names that a function's `λ`s give its arguments, as far as its text shows them. */
export function argumentNames(
  { head }: NamedCall,
  { definitionOf }: Pick<LabelOptions, 'definitionOf'>,
): string[] {
  const names: string[] = [];
  let given = 0;
  let term = head as Term | undefined;
  for (let step = 0; term && step < STEPS; step++) {
    const current: Term = term;
    if (current.kind === 'lambda' || current.kind === 'splitLambda') {
      if (given > 0) given--;
      else names.push(current.kind === 'lambda' ? current.param.text : printPattern(current.names));
      term = current.body;
    } else if (current.kind === 'apply') {
      given++;
      term = current.fn;
    } else if (current.kind === 'ref' || current.kind === 'instance') {
      term = definitionOf?.(current.name)?.body;
    } else if (current.kind === 'let' || current.kind === 'split' || current.kind === 'ascribe') {
      term = current.body;
    } else term = undefined;
  }
  return names;
}
