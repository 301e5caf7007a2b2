import { EXACT, type Chance } from '../chance.ts';
import { haltedAt, type Diagnostic } from '../diagnostic.ts';
import { Meter, type Budgets, type Pulse } from '../limits.ts';
import { typeOf, type Program } from '../program.ts';
import { reduceFully } from '../reduce/distribution.ts';
import { Runtime } from '../reduce/runtime.ts';
import { canRun, errorsStopping, headOf } from '../runnable.ts';
import type { NodeId, Term } from '../syntax/ast.ts';
import { merged, type Distribution } from './distribution.ts';
import { Evaluator } from './evaluator.ts';
import { resultOf, type Outcome } from './result.ts';
import { shared } from './state.ts';
import { Trait, traitsIn } from './traits.ts';
import { normWarnings, placedWarnings, type Findings } from './warnings.ts';

export { resultOf, type Outcome, type Result } from './result.ts';

export interface Evaluated extends Findings {
  readonly outcomes: readonly Outcome[];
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

/** The outcomes of a definition, with the warnings on them. A hole is no error here. */
export function outcomesOf(program: Program, name: string, options: Options = {}): Run {
  const subject = program.definitions.get(name);
  if (!canRun(subject)) return { outcomes: [], diagnostics: errorsStopping(program, name) };
  try {
    const runtime = new Runtime(program, new Meter(options.budgets, options.pulse));
    const start: Term = { kind: 'ref', id: subject.definition.body.id, name };
    const { outcomes, ...findings } = evaluate(start, runtime, options.chance);
    const diagnostics = [
      ...placedWarnings(program, name, findings),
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
  if (kind === 'qubits' && (traitsIn(runtime).of([{ term }]) & Trait.hasHole) === 0) {
    const evaluator = new Evaluator(runtime, chance);
    const outcomes = outcomesIn(evaluator.distribution(term), term.id);
    const { superposedMeasurements, isometries } = evaluator;
    return { outcomes, superposedMeasurements, nonIsometries: isometries.found };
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
  return { outcomes, superposedMeasurements, nonIsometries: new Map() };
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
