import { EXACT, type Chance } from '../chance.ts';
import { haltedAt, type Diagnostic } from '../diagnostic.ts';
import { Meter, type Budgets, type Pulse } from '../limits.ts';
import { formatScalar } from '../numbers/format.ts';
import { scalar } from '../numbers/scalar.ts';
import { reachable, typeOf, type Program } from '../program.ts';
import { reduceFully } from '../reduce/distribution.ts';
import { Runtime } from '../reduce/runtime.ts';
import { canRun, errorsStopping, headOf } from '../runnable.ts';
import { TIDY_STYLE } from '../style.ts';
import type { NodeId, Span, Term } from '../syntax/ast.ts';
import { walk } from '../syntax/walk.ts';
import { placeOf } from '../types/context.ts';
import { Effect, effectsIn } from './closure.ts';
import { merged, type Distribution } from './distribution.ts';
import { Evaluator } from './evaluator.ts';
import { resultOf, type Outcome } from './result.ts';
import { shared } from './state.ts';
import { stateNorm } from './view.ts';

export { resultOf, type Outcome, type Result } from './result.ts';

export interface Evaluated {
  readonly outcomes: readonly Outcome[];
  /** The measurements that fired inside a superposition. */
  readonly superposedMeasurements: ReadonlySet<NodeId>;
}

export interface Run {
  /** None where there is an error. */
  readonly outcomes: readonly Outcome[];
  readonly diagnostics: readonly Diagnostic[];
}

interface Options {
  readonly budgets?: Partial<Budgets>;
  readonly pulse?: Pulse;
  readonly chance?: Chance;
}

/** Above what a basis may be off by, and far below what four typed digits are. */
const NORM_TOLERANCE = 1e-7;

/** The outcomes of a definition, with the warnings on them. A hole is no error here. */
export function outcomesOf(program: Program, name: string, options: Options = {}): Run {
  const subject = program.definitions.get(name);
  if (!canRun(subject)) return { outcomes: [], diagnostics: errorsStopping(program, name) };
  try {
    const runtime = new Runtime(program, new Meter(options.budgets, options.pulse));
    const start: Term = { kind: 'ref', id: subject.definition.body.id, name };
    const { outcomes, superposedMeasurements } = evaluate(start, runtime, options.chance);
    const diagnostics = [
      ...measurementWarnings(program, name, superposedMeasurements),
      ...normWarnings(outcomes, headOf(subject)),
    ];
    return { outcomes, diagnostics };
  } catch (thrown) {
    return { outcomes: [], diagnostics: [haltedAt(headOf(subject), thrown)] };
  }
}

/** The default strategy's distribution for a closed, erased term. Equal vectors are one outcome. */
export function evaluate(term: Term, runtime: Runtime, chance: Chance = EXACT): Evaluated {
  const { kind } = typeOf(runtime.program, term).type;
  if (kind === 'qubits' && effectsIn(runtime)({ term }) !== Effect.hole) {
    const evaluator = new Evaluator(runtime, chance);
    const outcomes = outcomesIn(evaluator.distribution(term), term.id);
    return { outcomes, superposedMeasurements: evaluator.superposedMeasurements };
  }

  // A function, or a term that waits on a hole, is shown as the term that the rules leave.
  const { normalForms, superposedMeasurements } = reduceFully(term, runtime, chance);
  const all = normalForms.map(({ weight, value }) => ({ weight, value: resultOf(value, runtime) }));
  const states = all.flatMap(({ weight, value }) =>
    value.kind === 'state' ? { weight, value: value.state } : [],
  );
  const outcomes = [
    ...outcomesIn(merged({ states, failed: 0, distinct: false }, runtime.meter), term.id),
    ...all.filter(({ value }) => value.kind !== 'state'),
  ];
  return { outcomes, superposedMeasurements };
}

function outcomesIn({ states, failed }: Distribution, id: NodeId): Outcome[] {
  const outcomes = states.map(({ weight, value }): Outcome => ({
    weight,
    value: { kind: 'state', state: shared(value) },
  }));
  if (failed > 0)
    outcomes.push({ weight: failed, value: { kind: 'error', term: { kind: 'error', id } } });
  return outcomes;
}

function measurementWarnings(
  program: Program,
  name: string,
  ids: ReadonlySet<NodeId>,
): Diagnostic[] {
  if (ids.size === 0) return [];
  const message =
    'This measurement ends up inside a superposition, so each summand is measured on its own. To measure the whole state, pass it to a parameter of a type S(…).';
  return reachable(program, name)
    .flatMap(({ definition }) => walk(definition.body))
    .filter((term) => term.kind === 'measure' && ids.has(term.id))
    .map((term) => ({
      severity: 'warning',
      code: 'superposed-measurement',
      message,
      ...placeOf(term),
    }));
}

function normWarnings(outcomes: readonly Outcome[], span: Span): Diagnostic[] {
  const norms = outcomes.map(({ value }) => (value.kind === 'state' ? stateNorm(value.state) : 1));
  const norm = norms.find((length) => Math.abs(length - 1) > NORM_TOLERANCE);
  if (norm === undefined) return [];
  const shown = Number.isFinite(norm)
    ? `norm ${formatScalar(scalar(norm), TIDY_STYLE)}`
    : 'a huge norm';
  const message = `${outcomes.length > 1 ? 'A' : 'The'} result has ${shown}, not 1, so it is no physical state as it stands.`;
  return [{ severity: 'warning', code: 'norm', message, span }];
}
