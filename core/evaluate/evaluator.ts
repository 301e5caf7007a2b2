import { EXACT } from '../chance.ts';
import { Halt } from '../diagnostic.ts';
import { memoised } from '../memo.ts';
import type { Measurement, Sum, Tensor, Term } from '../syntax/ast.ts';
import { Untraceable } from './circuit/builder.ts';
import { lookUp, type Closure, type LazyValue, type Scope } from './closure.ts';
import { certain, combined, failure, merged, type Distribution } from './distribution.ts';
import {
  Evaluation,
  operandsOf,
  unlessUntraceable,
  type Argument,
  type Surroundings,
} from './evaluation.ts';
import { runCall } from './forms/call.ts';
import { runChain } from './forms/chain.ts';
import { measuredAll } from './forms/measurement.ts';
import { runPattern } from './forms/pattern.ts';
import { writtenIn, type Frame } from './frames.ts';
import { IsometrySuspects } from './isometry-suspects.ts';
import { Measuring } from './measure.ts';
import { plus, tensor } from './state-algebra.ts';
import { EMPTY_STATE, range, type State } from './state.ts';
import { Trait } from './traits.ts';

/** What all the searches of one run may take, apart from the run's own budgets. */
const SEARCH_BUDGETS = { steps: 50_000, amplitudes: 2 ** 16 };
const MOST_GIVEN_UP = 3;

/**
 * The distribution of a checked term that gives qubits and has no hole. What neither measures nor
 * fails becomes a circuit. Between those it follows the default strategy, on
 * vectors instead of terms. Where the way that a vector is written matters, because each summand
 * would get a measurement of its own, it hands that part to the rules themselves.
 */
export class Evaluator extends Evaluation {
  readonly #suspects = new IsometrySuspects(this.runtime, this.isometries);
  #searcher: Evaluator | undefined;
  #searchesGivenUp = 0;

  distribution(term: Term): Distribution {
    const around = { stack: [], weight: this.chance.total, superposed: false, loose: false };
    return merged(this.run({ term }, around), this.meter);
  }

  run(operand: LazyValue, around: Surroundings): Distribution {
    const { stack, weight } = around;
    this.meter.step(1 / 4);
    if ('state' in operand) return certain(operand.state, weight);
    const { term, scope } = operand;
    const traits = this.traitsOf(operand, stack);
    const pure = (traits & Trait.measuresOrFails) === 0;
    if (pure && term.kind !== 'chain' && !this.looksInto(traits))
      return this.#whole(operand, around);
    switch (term.kind) {
      case 'error':
        return failure(weight);
      case 'var':
        return this.run(lookUp(term.binder, scope), around);
      case 'ref':
        return this.run({ term: this.runtime.body(term.name) }, around);
      case 'instance':
        return this.run({ term: this.runtime.unfold(term) }, around);
      case 'apply': {
        if (term.arg.kind === 'error') return failure(weight);
        const spreads = this.traits.spreads(term.fn, term.arg);
        const arg = { operand: { term: term.arg, scope }, site: term, spreads };
        return this.run({ term: term.fn, scope }, { ...around, stack: [...stack, arg] });
      }
      case 'lambda':
      case 'if':
        return runCall(term, scope, around, this);
      case 'split':
        return runPattern(term, scope, around, this);
      case 'chain':
        return runChain(term, scope, around, this);
      case 'measure':
        return this.#measurement(term, scope, around);
      // A sum or a multiple of functions would copy the measurements in its arguments.
      case 'sum':
      case 'tensor':
        return pure || stack.length === 0
          ? this.#list(term, scope, around)
          : this.byRules(operand, around);
      case 'scale':
      case 'cast':
      case 'head':
      case 'tail':
        if (!pure && stack.length > 0) return this.byRules(operand, around);
        return this.byCircuit(this.run({ term: term.body, scope }, around), [], (tracer, frames) =>
          tracer.unary(term, frames),
        );
      case 'ket':
      case 'zero':
        return pure ? this.#whole(operand, around) : this.byRules(operand, around);
      case 'hole':
      case 'scalar':
      case 'formal':
      case 'let':
      case 'splitLambda':
      case 'ascribe':
        throw new Error(`The evaluator cannot meet a ${term.kind}.`);
    }
  }

  search(closure: Closure, stack: readonly Argument[]): void {
    if (this.searching || this.#searchesGivenUp >= MOST_GIVEN_UP) return;
    const suspects = this.#suspects;
    const suspect = ({ operand, site, spreads }: Argument): boolean =>
      suspects.inOperand(operand) || (spreads && suspects.isOne(site.fn));
    if (!suspects.inOperand(closure) && !stack.some(suspect)) return;
    this.#searcher ??= new Evaluator(this.runtime, EXACT, {
      meter: this.meter.beside(SEARCH_BUDGETS),
      watch: this.isometries,
    });
    try {
      this.#searcher.run(closure, { stack, weight: 1, superposed: false, loose: false });
    } catch (thrown) {
      if (!(thrown instanceof Halt || thrown instanceof Untraceable)) throw thrown;
      this.#searchesGivenUp++;
    }
  }

  #whole(closure: Closure, around: Surroundings): Distribution {
    this.search(closure, around.stack);
    const stack = operandsOf(around.stack);
    return unlessUntraceable(
      () =>
        this.byCircuit(certain(EMPTY_STATE, around.weight), [closure, ...stack], (tracer) =>
          tracer.application(closure, stack, []),
        ),
      () => this.byRules(closure, around),
    );
  }

  #measurement(term: Measurement, scope: Scope | undefined, around: Surroundings): Distribution {
    const { table } = this.runtime;
    const basis = table.basis(term.basis.text);
    const rest = basis.width > 1 ? table.computational : basis;
    const measuring = new Measuring(range(0, term.count), basis, (frame) => writtenIn(frame, rest));
    const before = this.run({ term: term.body, scope }, around);
    return measuredAll(before, { id: term.id, measuring }, around, this);
  }

  #list(term: Sum | Tensor, scope: Scope | undefined, around: Surroundings): Distribution {
    const [{ table }, { meter }] = [this.runtime, this];
    const inner = { ...around, superposed: around.superposed || term.kind === 'sum' };
    const joined = memoised((left: readonly Frame[]) =>
      memoised((right: readonly Frame[]) => [...left, ...right]),
    );
    const combine = (a: State, b: State): State =>
      term.kind === 'sum' ? plus(a, b, table, meter) : tensor(a, b, joined(a.qubits)(b.qubits));
    const parts = term.terms.map((part) => merged(this.run({ term: part, scope }, inner), meter));
    // Products of distinct states are all but always distinct, so too many fail before they are made.
    if (term.kind === 'tensor' && this.chance.exact)
      meter.outcomes(parts.reduce((ways, { states }) => ways * states.length, 1));
    return parts.reduce((a, b) => combined([a, b], combine, meter, this.chance));
  }
}
