import { memoised } from '../memo.ts';
import type { Runtime } from '../reduce/runtime.ts';
import type { Term } from '../syntax/ast.ts';
import { freeVariables } from '../syntax/free.ts';
import { children } from '../syntax/kinds.ts';
import { capturedBy, type LazyValue } from './closure.ts';
import type { IsometryWatch } from './isometry-watch.ts';
import { Trait, traitsIn, type Traits } from './traits.ts';

/**
 * Tells from the text whether a part could give the warning `isometry`. In most programs each function
 * that may get a superposition is a closed isometry, and then nothing need be run to find out.
 */
export class IsometrySuspects {
  readonly #runtime: Runtime;
  readonly #traits: Traits;
  readonly #watch: IsometryWatch;

  constructor(runtime: Runtime, watch: IsometryWatch) {
    this.#runtime = runtime;
    this.#traits = traitsIn(runtime);
    this.#watch = watch;
  }

  readonly inOperand = memoised(
    (operand: LazyValue): boolean =>
      'term' in operand &&
      (this.#inTerm(operand.term) ||
        capturedBy(operand).some(([, value]) => this.inOperand(value))),
  );

  /** For a function that may get a superposition. */
  isOne(fn: Term): boolean {
    const param = this.#traits.parameterOf(fn);
    if (!param || freeVariables(fn).length > 0) return true;
    const result = this.#traits.resultOf(fn);
    if (result?.kind !== 'qubits') return result?.kind !== 'arrow';
    return this.#watch.ofFunction({ term: fn }, param) !== undefined;
  }

  readonly #inTerm = memoised((term: Term): boolean => {
    if ((this.#traits.ofTerm(term) & Trait.spreadsOverSum) === 0) return false;
    if (term.kind === 'ref') return this.#inTerm(this.#runtime.body(term.name));
    if (term.kind === 'instance') return this.#inTerm(this.#runtime.unfold(term));
    if (term.kind === 'chain' || (term.kind === 'split' && !this.#traits.bindsState(term)))
      return true;
    if (children(term).some(this.#inTerm)) return true;
    return term.kind === 'apply' && this.#traits.spreads(term.fn, term.arg) && this.isOne(term.fn);
  });
}
