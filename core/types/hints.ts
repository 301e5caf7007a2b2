import type { Term } from '../syntax/ast.ts';
import { finalResult, finalWidth, type Type } from './type.ts';
import type { DefinitionFact } from './facts.ts';

/**
 * What a place asks of its term. It never causes an error by itself: it gives `0⃗`, `↯` and holes
 * their width, and tells the user what a hole expects.
 */
export interface Hint {
  readonly type: Type;
  /** How many arguments the term is still to be given before it has that type. */
  readonly pending: number;
}

export function expecting(type: Type | undefined): Hint | undefined {
  return type && type.kind !== 'unknown' ? { type, pending: 0 } : undefined;
}

export function hintWidth(hint: Hint | undefined): number | undefined {
  return hint && finalWidth(hint.type);
}

/** For the function of an application. */
export function beforeArgument(hint: Hint | undefined): Hint | undefined {
  return hint && { ...hint, pending: hint.pending + 1 };
}

/** For the body of a function, or the branches of a conditional. */
export function afterArgument(hint: Hint | undefined): Hint | undefined {
  if (hint && hint.pending > 0) return { ...hint, pending: hint.pending - 1 };
  return hint?.type.kind === 'arrow' ? expecting(hint.type.result) : undefined;
}

/** Tells whether a term's width depends on its hint. Such terms are checked after their neighbours. */
export function elasticity(
  definitions: ReadonlyMap<string, DefinitionFact>,
): (term: Term) => boolean {
  const known = new Map<Term, boolean>();
  const decide = (term: Term): boolean => {
    switch (term.kind) {
      case 'zero':
      case 'error':
      case 'hole':
        return term.width === undefined;
      case 'ref':
      case 'instance': {
        const type = definitions.get(term.name)?.type;
        return (
          type !== undefined && finalResult(type).kind === 'open' && finalWidth(type) === undefined
        );
      }
      case 'sum':
        return term.terms.every(isElastic);
      case 'tensor':
        return term.terms.some(isElastic);
      case 'if':
        return term.branches.every(isElastic);
      case 'apply':
        return isElastic(term.fn);
      case 'chain':
        return (
          isElastic(term.input) &&
          term.steps.every(({ kind }) => kind !== 'keep' && kind !== 'call')
        );
      case 'var':
      case 'ket':
      case 'head':
      case 'ascribe':
      case 'formal':
      case 'scalar':
        return false;
      case 'lambda':
      case 'let':
      case 'split':
      case 'splitLambda':
      case 'scale':
      case 'measure':
      case 'cast':
      case 'tail':
        return isElastic(term.body);
    }
  };
  const isElastic = (term: Term): boolean => {
    if (term.kind === 'ket' || term.kind === 'var') return false;
    if (term.kind === 'ref') return decide(term);
    if (term.kind === 'apply' && term.fn.kind === 'ref') return decide(term.fn);
    const elastic = known.get(term) ?? decide(term);
    known.set(term, elastic);
    return elastic;
  };
  return isElastic;
}
