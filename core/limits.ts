import { counted, Halt } from './diagnostic.ts';

/** Fixed bounds on a document. Past one, the answer is a `limit` error. */
export const LIMITS = {
  /** UTF-16 units of source. */
  source: 8_000_000,
  /** Levels of terms, types, scalars and brackets inside one another. */
  nesting: 5_000,
  /** Qubits in one type. */
  width: 4_096,
  /** Nodes that one use of a template comes to, with every template in it written out. */
  expansion: 1_000_000,
  /** Shots in one sample. */
  shots: 10_000_000,
  /** Errors reported for one document. */
  errors: 1_000,
  /** Warnings about how one document was read. */
  warnings: 100,
} as const;

/** Bounds on one run, which the user may change. */
export interface Budgets {
  /** Rewriting steps, over all branches. */
  readonly steps: number;
  /** Amplitudes in one entangled state. */
  readonly amplitudes: number;
  /** Distinct outcomes. */
  readonly outcomes: number;
}

export const DEFAULT_BUDGETS: Budgets = {
  steps: 1_000_000,
  amplitudes: 2 ** 24,
  outcomes: 2 ** 20,
};

/** Called often during long work with the steps done so far. It may throw to cancel the work. */
export type Pulse = (steps: number) => void;

const WORK_PER_PULSE = 2048;
const QUBITS_PER_OUTCOME = 128;

/** Counts one run's work against its budgets. */
export class Meter {
  readonly budgets: Budgets;
  readonly #pulse: Pulse | undefined;
  #steps = 0;
  #sincePulse = 0;

  constructor(budgets: Partial<Budgets> = {}, pulse?: Pulse) {
    this.budgets = { ...DEFAULT_BUDGETS, ...budgets };
    this.#pulse = pulse;
  }

  /** A meter for work on the side, which has budgets of its own but is cancelled with this. */
  beside(budgets: Partial<Budgets>): Meter {
    return new Meter(budgets, () => this.work(WORK_PER_PULSE));
  }

  step(count = 1): void {
    this.#steps += count;
    if (this.#steps > this.budgets.steps) throw overBudget(this.budgets.steps, 'step');
    this.work(count);
  }

  /** Work that no budget counts, but that must be open to cancelling. */
  work(amount = 1): void {
    this.#sincePulse += amount;
    if (this.#sincePulse < WORK_PER_PULSE) return;
    this.#sincePulse = 0;
    this.#pulse?.(Math.round(this.#steps));
  }

  amplitudes(count: number): void {
    if (count > this.budgets.amplitudes) throw overBudget(this.budgets.amplitudes, 'amplitude');
  }

  outcomes(count: number): void {
    if (count > this.budgets.outcomes) throw overBudget(this.budgets.outcomes, 'outcome');
  }

  /** Bounds memory where outcomes are few enough, but each takes some `size` in qubits. */
  held(count: number, size: number): void {
    if (count * size > QUBITS_PER_OUTCOME * Math.max(this.budgets.outcomes, LIMITS.width)) {
      const budget = counted(this.budgets.outcomes, 'outcome');
      throw new Halt('limit', `These outcomes are too wide for the budget of ${budget}.`);
    }
  }
}

export function overBudget(budget: number, noun: string): Halt {
  return new Halt('limit', `This run needs more than the budget of ${counted(budget, noun)}.`);
}

/** Nodes that a reduction graph grows to before it asks whether to go on. */
export const DEFAULT_GRAPH_NODES = 2_000;
