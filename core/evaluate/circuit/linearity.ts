import { keptOn, memoised } from '../../memo.ts';
import type { Runtime } from '../../reduce/runtime.ts';
import type { Chain, NodeId, Split, Term } from '../../syntax/ast.ts';
import { freeVariables } from '../../syntax/free.ts';
import { children } from '../../syntax/kinds.ts';
import { isBase } from '../../types/type.ts';

export const linearityIn = keptOn((runtime: Runtime) => new Linearity(runtime));

/**
 * Which values a term is linear in. Using a variable once is not enough: a sum splits its context,
 * so `λx:S(B). x + |0⟩` is well typed, and does not send `0⃗` to `0⃗`.
 */
export class Linearity {
  readonly #runtime: Runtime;
  readonly #known = memoised((_fn: Term): boolean[] => []);

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  /** For a variable that is used exactly once on each path. */
  inVariable(term: Term, binder: NodeId): boolean {
    const holds = (part: Term): boolean => freeVariables(part).includes(binder);
    if (!holds(term)) return true;
    if (term.kind === 'sum') return false;
    if (term.kind === 'apply' && holds(term.arg) && !this.inArgument(term.fn, 0)) return false;
    if (term.kind === 'split' && holds(term.value) && !this.inNames(term)) return false;
    if (term.kind === 'chain' && !this.#inState(term)) return false;
    return children(term).every((part) => this.inVariable(part, binder));
  }

  /** For the argument that comes after `before` others. */
  inArgument(fn: Term, before: number): boolean {
    return (this.#known(fn)[before] ??= this.#inArgument(fn, before));
  }

  /** For all the names of a pattern. A name of a base type is linear by the rules themselves. */
  readonly inNames = memoised((split: Split): boolean =>
    this.#runtime
      .parts(split)
      .every((type, at) => isBase(type) || this.inVariable(split.body, split.names[at].id)),
  );

  /** For the state that goes from step to step. */
  readonly #inState = memoised(({ steps }: Chain): boolean =>
    steps.every((step) => step.kind !== 'call' || this.inArgument(step.fn, 0)),
  );

  #inArgument(fn: Term, before: number): boolean {
    switch (fn.kind) {
      case 'ref':
        return this.inArgument(this.#runtime.body(fn.name), before);
      case 'instance':
        return this.inArgument(this.#runtime.unfold(fn), before);
      case 'apply':
        return this.inArgument(fn.fn, before + 1);
      case 'lambda':
      case 'if':
        if (before > 0) return children(fn).every((part) => this.inArgument(part, before - 1));
        return children(fn).every(
          (body) => this.#runtime.takesByBase(fn) || this.inVariable(body, fn.id),
        );
      case 'split':
        return this.inArgument(fn.body, before);
      case 'chain': {
        const last = fn.steps[fn.steps.length - 1];
        return last.kind !== 'call' || this.inArgument(last.fn, before + 1);
      }
      case 'sum':
      case 'scale':
        return children(fn).every((part) => this.inArgument(part, before));
      // These are no functions, or take no notice of their argument, or are gone once a term is erased.
      case 'var':
      case 'ket':
      case 'tensor':
      case 'measure':
      case 'cast':
      case 'head':
      case 'tail':
      case 'zero':
      case 'error':
      case 'hole':
      case 'scalar':
      case 'formal':
      case 'let':
      case 'splitLambda':
      case 'ascribe':
        return true;
    }
  }
}
