import type { CallStep, Chain, ChainStep, GateStep, Term } from '../../syntax/ast.ts';
import { isBase, isSuperposed, superposed } from '../../types/type.ts';
import { linearityIn } from '../circuit/linearity.ts';
import { closedTerm, type LazyValue, type Scope } from '../closure.ts';
import { merged, Tally, type Distribution } from '../distribution.ts';
import { unlessUntraceable, type Evaluation, type Surroundings } from '../evaluation.ts';
import { isWide, writtenIn } from '../frames.ts';
import { ZERO_STATE, type State } from '../state.ts';
import { castsBefore, Trait, typeBefore } from '../traits.ts';
import { runGates } from './gates.ts';
import { runMeasuringStep, runReadout } from './measurement.ts';
import { baseTerm, held, normalFormsOf, writtenOut } from './values.ts';

/** Setting out on a chain takes about as long as this many rewriting steps. */
const STEPS_PER_CHAIN = 3;

/** `t ; s ; s'`: a loop over the steps, each of which takes a distribution to a distribution. */
export function runChain(
  chain: Chain,
  scope: Scope | undefined,
  around: Surroundings,
  evaluation: Evaluation,
): Distribution {
  const { steps } = chain;
  const inner = { ...around, stack: [] };
  // Only the last step can give a function, for which arguments may wait.
  if (around.stack.length > 0 && steps[steps.length - 1].kind !== 'call')
    return evaluation.byRules({ term: chain, scope }, around);
  evaluation.meter.step(STEPS_PER_CHAIN);
  let states = evaluation.run({ term: chain.input, scope }, inner);
  for (let at = 0; at < steps.length; at++) {
    const [step, next] = [steps[at], steps.at(at + 1)];
    if (step.kind === 'call') {
      const outside = at === steps.length - 1 ? around : inner;
      states = runCallStep({ chain, at, step }, scope, states, outside, evaluation);
    } else if (step.kind === 'keep' && next?.kind === 'measure' && !next.on) {
      states = runReadout([step, next], states, around, evaluation);
      at++;
    } else if (step.kind !== 'gate') states = runMeasuringStep(step, states, around, evaluation);
    else {
      const gates = gatesFrom(steps, at);
      at += gates.length - 1;
      states = runGateSteps(chain, gates, scope, states, inner, evaluation);
    }
  }
  return states;
}

function gatesFrom(steps: readonly ChainStep[], from: number): GateStep[] {
  const gates: GateStep[] = [];
  for (let step = steps.at(from); step?.kind === 'gate'; step = steps.at(from + gates.length))
    gates.push(step);
  return gates;
}

/** Gates that cannot be traced, such as one that may give `↯`, go to the rules one at a time. */
function runGateSteps(
  chain: Chain,
  gates: readonly GateStep[],
  scope: Scope | undefined,
  states: Distribution,
  around: Surroundings,
  evaluation: Evaluation,
): Distribution {
  const { runtime, meter } = evaluation;
  const oneByOne = (before: Distribution, gate: GateStep): Distribution =>
    runGateSteps(chain, [gate], scope, before, around, evaluation);
  const byRules = (): Distribution => {
    const tally = new Tally(meter, states.failed);
    const type = superposed(typeBefore(gates[0], runtime));
    for (const { weight, value } of states.states) {
      const term = { ...chain, input: writtenOut(value, type, meter), steps: gates };
      tally.addAll(evaluation.byRules({ term, scope }, { ...around, weight }));
    }
    return tally.result();
  };
  return unlessUntraceable(
    () => runGates(gates, scope, states, evaluation, { judged: true }),
    () => (gates.length > 1 ? gates.reduce(oneByOne, states) : byRules()),
  );
}

function runCallStep(
  { chain, at, step }: { chain: Chain; at: number; step: CallStep },
  scope: Scope | undefined,
  before: Distribution,
  around: Surroundings,
  evaluation: Evaluation,
): Distribution {
  const { runtime, meter, traits } = evaluation;
  const fn = { term: step.fn, scope };
  const casts = castsBefore(step, runtime);
  const type = casts ? superposed(typeBefore(step, runtime)) : typeBefore(step, runtime);
  const spreads = traits.callSpreads(step);
  const linear = linearityIn(runtime).inArgument(step.fn, 0);
  const own = evaluation.traitsOf(fn, around.stack);
  const seesSummands =
    ((own & Trait.measuresOrFails) !== 0 || !linear) &&
    (spreads || (own & Trait.seesSummands) !== 0);

  // After most steps the rules have the vector written out in its frames, and so the state says all.
  const previous = at > 0 ? chain.steps[at - 1] : undefined;
  const plain = previous !== undefined && previous.kind !== 'call';
  const saysAll = (state: State): boolean =>
    isBase(type) || plain || (!seesSummands && (state !== ZERO_STATE || isSuperposed(type)));

  const bits = runtime.table.computational;
  const operandOf = (state: State): LazyValue => {
    if (isBase(type) && state !== ZERO_STATE) return baseTerm(state);
    const qubits = state.qubits.map((frame) =>
      casts || (plain && isWide(frame)) ? writtenIn(frame, bits) : frame,
    );
    return held(state === ZERO_STATE ? state : { ...state, qubits }, type, linear, meter);
  };
  const { states, failed } = merged(before, meter);
  const tally = new Tally(meter, failed);
  let unknown = 0;
  for (const { weight, value } of states) {
    if (!saysAll(value)) unknown += weight;
    else {
      const stack = [...around.stack, { operand: operandOf(value), site: step, spreads }];
      tally.addAll(evaluation.run(fn, { ...around, stack, weight }));
    }
  }
  if (unknown === 0) return tally.result();

  const start: Term = at === 0 ? chain.input : { ...chain, steps: chain.steps.slice(0, at) };
  const source = closedTerm({ term: start, scope });
  for (const form of normalFormsOf(source, (state) => !saysAll(state), unknown, evaluation)) {
    const term = { ...chain, input: form.value, steps: [step] };
    tally.addAll(evaluation.byRules({ term, scope }, { ...around, weight: form.weight }));
  }
  return tally.result();
}
