// Evaluating a part of a document by itself.
import { EXACT } from '../chance.ts';
import { Halt } from '../diagnostic.ts';
import { ONE, ZERO, type Scalar } from '../numbers/scalar.ts';
import { erase } from '../reduce/erase.ts';
import type { Runtime } from '../reduce/runtime.ts';
import { TIDY_STYLE } from '../style.ts';
import type { Term } from '../syntax/ast.ts';
import { freeVariables } from '../syntax/free.ts';
import { scalarNodes, type ScalarExpr } from '../syntax/scalar.ts';
import { walk } from '../syntax/walk.ts';
import { Untraceable } from './circuit/builder.ts';
import { wholeFrame } from './frames.ts';
import { aimingIn, applyStep } from './gates/aimed.ts';
import { GateRegister } from './gates/gate-register.ts';
import { NORM_TOLERANCE } from './isometry-watch.ts';
import { isometryDefect } from './isometry.ts';
import { evaluate, type Outcome } from './outcomes.ts';
import { NO_FACTORS, range } from './state.ts';
import { Trait, traitsIn } from './traits.ts';
import { listing } from './view.ts';

export interface GateMatrix {
  /** In `B`, with the first qubit as the highest bit of an index. */
  readonly rows: readonly (readonly Scalar[])[];
  /** A sentence on why it is not unitary, if it is not. */
  readonly defect?: string;
}

/** The name of a variable or a formal that a term of the text needs a value for, if there is one. */
export function openName(term: Term): string | undefined {
  const free = freeVariables(term);
  const formalIn = (expr: ScalarExpr | undefined): string | undefined =>
    expr && scalarNodes(expr).find((node) => node.kind === 'formal')?.name;
  for (const part of walk(term)) {
    if (part.kind === 'formal' || (part.kind === 'var' && free.includes(part.binder)))
      return part.name;
    const formal = formalIn(
      part.kind === 'scalar' ? part.expr : part.kind === 'scale' ? part.spelling?.expr : undefined,
    );
    if (formal) return formal;
  }
  return undefined;
}

/** A chain cut short after `count` steps. Any other term has no steps, and stays whole. */
export function firstSteps(term: Term, count: number): Term {
  if (term.kind !== 'chain') return term;
  return count === 0 ? term.input : { ...term, steps: term.steps.slice(0, count) };
}

/** The exact outcomes of a closed term of a sound definition. It may throw a `Halt`. */
export function outcomesOfPart(term: Term, runtime: Runtime): readonly Outcome[] {
  return evaluate(erase(term, runtime.program), runtime, EXACT).outcomes;
}

/**
 * The matrix of a closed function of a sound definition, as a step aims it at `width` qubits. It has
 * none if it may give `↯` or has a hole. It may throw a `Halt`.
 */
export function gateMatrix(fn: Term, width: number, runtime: Runtime): GateMatrix | undefined {
  const { meter, table } = runtime;
  const closure = { term: erase(fn, runtime.program) };
  if (traitsIn(runtime).of([closure]) & (Trait.measuresOrFails | Trait.hasHole)) return undefined;
  meter.amplitudes(4 ** width);
  const kets = range(0, 2 ** width).map((index) => index.toString(2).padStart(width, '0'));
  const targets = range(0, width);
  const qubits = targets.map(() => wholeFrame(table.computational));
  const cells = new Map(kets.map((row) => [row, new Map<number, Scalar>()]));
  try {
    const step = {
      fn: aimingIn(runtime).function(closure, width),
      targets,
      controls: [],
      turns: [],
    };
    kets.forEach((digits, column) => {
      const register = new GateRegister(
        { scalar: ONE, qubits, digits, factors: NO_FACTORS },
        meter,
      );
      applyStep(step, register, meter);
      const image = listing(register.state(qubits));
      for (const entry of image.page(0, image.count))
        cells.get(entry.digits)?.set(column, entry.amplitude);
    });
  } catch (thrown) {
    if (!(thrown instanceof Untraceable)) throw thrown;
    throw new Halt('limit', 'The matrix of this function cannot be worked out within the budgets.');
  }
  const names = kets.map((digits) => `|${digits}⟩`);
  return {
    rows: Array.from(cells.values(), (row) => kets.map((_, column) => row.get(column) ?? ZERO)),
    defect: isometryDefect(cells, names, meter, TIDY_STYLE, NORM_TOLERANCE),
  };
}
