import { counted, Halt, haltedAt } from '../diagnostic.ts';
import { Meter, overBudget, type Pulse } from '../limits.ts';
import type { Program } from '../program.ts';
import type { ReductionRule } from '../reduce/catalog.ts';
import { Runtime } from '../reduce/runtime.ts';
import { allRedexes, nextRedex, type Branch, type Redex } from '../reduce/step.ts';
import type { Term } from '../syntax/ast.ts';
import type { Path } from '../syntax/walk.ts';
import type { GraphStop } from './picture.ts';
import { withinBudget } from './results.ts';

/** A term that reduction reaches. Terms that are equal up to bound names and the order of sums share one. */
export interface Reduct {
  readonly id: number;
  readonly term: Term;
  /** The step of the default strategy. A normal form has none. */
  readonly next: Redex | undefined;
  /** The move that found it. */
  readonly via: Move | undefined;
  /** By redex, as far as they have been fired. */
  readonly moves: Move[];
  /** How many arrows end here. */
  arrivals: number;
}

/** One fired redex. */
export interface Move {
  readonly from: Reduct;
  readonly redex: number;
  readonly rule: ReductionRule;
  readonly path: Path;
  /** The part of the term that it rewrites. */
  readonly term: Term;
  readonly arrows: Transition[];
}

export interface Transition extends Omit<Branch, 'term'> {
  readonly to: Reduct;
}

/** What a budget of nodes allows beside them, for each node. */
const PER_NODE = { work: 25, amplitudes: 2 };

/** The states and moves found so far. It only grows, and ids follow the order of discovery. */
export class StateSpace {
  readonly runtime: Runtime;
  readonly name: string;
  /** In nodes. */
  readonly budget: number;
  readonly states: Reduct[] = [];
  stop: GraphStop | undefined;
  trailEnd: Reduct | undefined;
  /** That of the request being served. */
  pulse: Pulse | undefined;
  /** Equal terms are looked for. No term recurs along one path, so a single path can save the work. */
  merging = false;
  readonly #byKey = new Map<number, Reduct>();

  constructor(program: Program, name: string, budget: number) {
    this.name = name;
    this.budget = budget;
    this.runtime = new Runtime(program, this.#meter());
  }

  /** For work beside the growth, so that neither eats the other's budget. */
  sideRuntime(): Runtime {
    return new Runtime(this.runtime.program, this.#meter());
  }

  /** Adds the start and runs `grow`. Where that meets a limit, what it found stays, and `stop` says why. */
  explore(grow: () => void): void {
    try {
      const term = this.runtime.body(this.name);
      this.#add(term, nextRedex(term, this.runtime), undefined);
      grow();
    } catch (thrown) {
      const { code, message } = haltedAt({ from: 0, to: 0 }, thrown);
      const tired = message === overBudget(this.runtime.meter.budgets.steps, 'step').message;
      this.stop = {
        message: tired
          ? `Its terms are large, and have used up a budget of ${counted(this.budget, 'node')}.`
          : message.replace('This run needs', 'The next step needs'),
        budget: thrown instanceof Halt && code === 'limit',
      };
    }
  }

  /** Fires the first redex of `from` that has no move yet, if there is `room` for the new states. */
  fire(from: Reduct, redex: Redex, room = this.budget - this.states.length): Move {
    const branches = redex.fire();
    this.merging ||= branches.length > 1;
    const fresh = branches.filter(({ term }) => !this.#find(term));
    if (fresh.length > room) throw spent(this.budget, 'node');
    // Whatever may meet a limit comes before any change.
    const nexts = new Map(fresh.map(({ term }) => [term, nextRedex(term, this.runtime)]));
    const { rule, path } = redex;
    const move: Move = { from, redex: from.moves.length, rule, path, term: redex.term, arrows: [] };
    for (const { term, probability, outcome, bound } of branches) {
      const to = this.#find(term) ?? this.#add(term, nexts.get(term), move);
      to.arrivals++;
      move.arrows.push({ to, probability, outcome, bound });
    }
    from.moves.push(move);
    return move;
  }

  #find(term: Term): Reduct | undefined {
    return this.merging ? this.#byKey.get(this.runtime.keys.of(term)) : undefined;
  }

  #add(term: Term, next: Redex | undefined, via: Move | undefined): Reduct {
    const state = { id: this.states.length, term, next, via, moves: [], arrivals: 0 };
    if (this.merging) this.#byKey.set(this.runtime.keys.of(term), state);
    this.states.push(state);
    return state;
  }

  #meter(): Meter {
    const amplitudes = PER_NODE.amplitudes * this.budget;
    const budgets = { steps: PER_NODE.work * this.budget, amplitudes, outcomes: amplitudes };
    return new Meter(budgets, () => this.pulse?.(this.states.length));
  }
}

export function spent(budget: number, noun: string): Halt {
  return new Halt('limit', `It has reached the budget of ${counted(budget, noun)}.`);
}

/** Up to `most` redexes of a state. Past a limit of the runtime, those found so far. */
export function redexesOf({ term, next }: Reduct, runtime: Runtime, most: number): Redex[] {
  const found: Redex[] = [];
  withinBudget(() => {
    for (const redex of next ? allRedexes(term, runtime) : []) if (found.push(redex) >= most) break;
  });
  return found.length > 0 || !next ? found : [next];
}
