import { seededRandom } from '../chance.ts';
import { Halt } from '../diagnostic.ts';
import type { Meter } from '../limits.ts';
import { ONE, type Scalar } from '../numbers/scalar.ts';
import type { Runtime } from '../reduce/runtime.ts';
import { TIDY_STYLE } from '../style.ts';
import type { NodeId, Split, Term } from '../syntax/ast.ts';
import { freeVariables } from '../syntax/free.ts';
import { printKets } from '../syntax/print-type.ts';
import { placedAtoms, type Qubits } from '../types/type.ts';
import { Dense } from './amplitudes/dense.ts';
import { indexOf } from './amplitudes/matrix.ts';
import { Untraceable, type Circuit } from './circuit/builder.ts';
import { patternBody, Tracer } from './circuit/tracer.ts';
import { heldBy, type Closure, type Scope } from './closure.ts';
import { basesOf, ketsAt, wholeFrame, type Frame } from './frames.ts';
import { isometryDefect } from './isometry.ts';
import { tensor, through } from './state-algebra.ts';
import { IN_FACTOR, NO_FACTORS, range, type State } from './state.ts';
import { listing, stateNorm } from './view.ts';

/** A function that is no isometry, and was applied to a superposition. */
export interface NonIsometry {
  /** The function as it is written there. For a pattern that opens its value, the pattern. */
  readonly fn: Term;
  /** A sentence on one ket whose norm changes, or two whose images overlap. */
  readonly defect: string;
}

type Trace = (tracer: Tracer, frames: readonly Frame[]) => Circuit | undefined;

/** A function of more qubits is not judged. */
export const WIDEST_JUDGED = 10;
/** Above what a basis may be off by, and far below what four typed digits are. */
export const NORM_TOLERANCE = 1e-7;
/** One ket in a thousand that is off by `NORM_TOLERANCE` changes the norm of a sum of all by more. */
const PROBE_TOLERANCE = 1e-12;
/** What judging may take over a whole run, apart from the run's own budgets. */
const BUDGETS = { steps: 40_000, amplitudes: 2 ** 20 };
const STEPS_PER_JUDGEMENT = 20;
const MOST_ENTRIES = 2 ** 17;

/** Judges functions on base types, and collects those that a run should warn of. */
export class IsometryWatch {
  /** By the application, step or pattern. */
  readonly found = new Map<NodeId, NonIsometry>();
  readonly #runtime: Runtime;
  readonly #meter: Meter;
  readonly #ofClosed = new Map<Term, string | undefined>();
  #exhausted = false;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.#meter = runtime.meter.beside(BUDGETS);
  }

  /** Why a function from `param` to qubits is no isometry, if it is known to be none. */
  ofFunction({ term, scope }: Closure, param: Qubits): string | undefined {
    const fn = term.kind === 'ref' ? { term: this.#runtime.body(term.name) } : { term, scope };
    return this.#defect(fn, param, (tracer, frames) => tracer.application(fn, [], frames));
  }

  /** The same for the body of a pattern, as a function of its value. */
  ofPattern(split: Split, scope: Scope | undefined, param: Qubits): string | undefined {
    const trace: Trace = (tracer, frames) => tracer.pattern(split, scope, [], frames);
    return this.#defect(patternBody(split, scope), param, trace);
  }

  report({ id, fn }: { id: NodeId; fn: Term }, defect: string): void {
    if (!this.found.has(id)) this.found.set(id, { fn, defect });
  }

  #defect(fn: Closure, param: Qubits, trace: Trace): string | undefined {
    if (this.#ofClosed.has(fn.term)) return this.#ofClosed.get(fn.term);
    if (this.#exhausted || param.atoms.length > WIDEST_JUDGED) return undefined;
    let defect: string | undefined;
    try {
      defect = this.#judged(fn, param, trace);
    } catch (thrown) {
      if (!(thrown instanceof Halt || thrown instanceof Untraceable)) throw thrown;
      this.#exhausted = thrown instanceof Untraceable && thrown.tooLong;
    }
    if (freeVariables(fn.term).length === 0) this.#ofClosed.set(fn.term, defect);
    return defect;
  }

  #judged(fn: Closure, param: Qubits, trace: Trace): string | undefined {
    const meter = this.#meter;
    meter.step(STEPS_PER_JUDGEMENT);
    const qubits = basesOf(param, this.#runtime.table).map(wholeFrame);
    const circuit = trace(new Tracer(this.#runtime, meter), qubits);
    const held = heldBy([fn]);
    const image = (input: State): State =>
      through(
        circuit,
        held.reduce((left, { state }) => tensor(left, state), input),
        meter,
      );

    // An isometry keeps every norm, and any other map changes that of a vector picked at random.
    const inputs = baseDigits(param, qubits);
    const probe = randomSum(inputs, qubits);
    const norm = stateNorm(probe);
    if (Math.abs(stateNorm(image(probe)) / norm - 1) < PROBE_TOLERANCE) return undefined;

    const rows = new Map<string, Map<number, Scalar>>();
    const names: string[] = [];
    let entries = 0;
    for (const digits of inputs) {
      const column = listing(image({ scalar: ONE, qubits, digits, factors: NO_FACTORS }));
      if ((entries += column.count) > MOST_ENTRIES) break;
      for (const { digits: row, amplitude } of column.page(0, column.count))
        rows.set(row, (rows.get(row) ?? new Map<number, Scalar>()).set(names.length, amplitude));
      const labels = ketsAt(qubits, digits).map(({ label }) => label);
      names.push(printKets(labels, TIDY_STYLE.notation));
    }
    return isometryDefect(rows, names, meter, TIDY_STYLE, NORM_TOLERANCE);
  }
}

/** The digits of each base term of a type. */
function baseDigits(param: Qubits, frames: readonly Frame[]): string[] {
  let all = [''];
  for (const { atom, from } of placedAtoms(param)) {
    const { kets, width } = frames[from].basis;
    const own = kets.flatMap(({ id }, index) =>
      atom.kets.includes(id) ? index.toString(2).padStart(width, '0') : [],
    );
    all = all.flatMap((start) => own.map((digits) => start + digits));
  }
  return all;
}

/** A sum of these base terms with arbitrary amplitudes, which are the same in every run. */
function randomSum(terms: readonly string[], qubits: readonly Frame[]): State {
  const random = seededRandom(1);
  const amplitudes = Dense.zeros(qubits.length);
  for (const digits of terms) {
    const [size, angle] = [1 + random(), 2 * Math.PI * random()];
    amplitudes.values.set([size * Math.cos(angle), size * Math.sin(angle)], 2 * indexOf(digits));
  }
  const factors = [{ wires: range(0, qubits.length), amplitudes }];
  return { scalar: ONE, qubits, digits: IN_FACTOR.repeat(qubits.length), factors };
}
