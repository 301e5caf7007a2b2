import { memoised } from '../../memo.ts';
import type { Runtime } from '../../reduce/runtime.ts';
import type { NodeId, Term } from '../../syntax/ast.ts';
import { freeVariables } from '../../syntax/free.ts';
import { children } from '../../syntax/kinds.ts';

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
    if (!freeVariables(term).includes(binder)) return true;
    if (term.kind === 'sum') return false;
    const passed = term.kind === 'apply' && freeVariables(term.arg).includes(binder);
    if (passed && !this.inArgument(term.fn, 0)) return false;
    return children(term).every((part) => this.inVariable(part, binder));
  }

  /** For the argument that comes after `before` others. */
  inArgument(fn: Term, before: number): boolean {
    return (this.#known(fn)[before] ??= this.#inArgument(fn, before));
  }

  #inArgument(fn: Term, before: number): boolean {
    switch (fn.kind) {
      case 'ref':
        return this.inArgument(this.#runtime.body(fn.name), before);
      case 'apply':
        return this.inArgument(fn.fn, before + 1);
      case 'lambda':
      case 'if':
        if (before > 0) return children(fn).every((part) => this.inArgument(part, before - 1));
        return children(fn).every(
          (body) => this.#runtime.takesByBase(fn) || this.inVariable(body, fn.id),
        );
      default:
        return children(fn).every((part) => this.inArgument(part, before));
    }
  }
}
