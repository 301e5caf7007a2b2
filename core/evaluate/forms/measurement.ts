import type { Meter } from '../../limits.ts';
import { memoised } from '../../memo.ts';
import type { Runtime } from '../../reduce/runtime.ts';
import type { MeasureStep, KeepStep, NodeId, ResetStep } from '../../syntax/ast.ts';
import { merged, Tally, type Distribution } from '../distribution.ts';
import type { Evaluation, Surroundings } from '../evaluation.ts';
import { afterStep, BITS, type Frame } from '../frames.ts';
import { Measuring } from '../measure.ts';
import { restated } from '../state-algebra.ts';
import { range, selecting, ZERO_STATE, type State } from '../state.ts';
import { typeBefore } from '../traits.ts';

interface MeasurementPlan {
  /** The node that measures. */
  readonly id: NodeId;
  readonly measuring: Measuring;
  /** What is done to each state before, and to each outcome after. */
  readonly before?: (state: State) => State;
  readonly after?: (state: State) => State;
}

/** Measures each state of a distribution. `0⃗` gives `↯`. */
export function measuredAll(
  distribution: Distribution,
  { id, measuring, before, after }: MeasurementPlan,
  { superposed }: Surroundings,
  { meter, chance, superposedMeasurements }: Evaluation,
): Distribution {
  const { states, failed } = merged(distribution, meter);
  const tally = new Tally(meter, failed);
  for (const { weight, value } of states) {
    const ready = before && value !== ZERO_STATE ? before(value) : value;
    const found = measuring.outcomes({ weight, value: ready }, meter, chance);
    if (found.length > 0 && superposed) superposedMeasurements.add(id);
    const part = {
      states: after ? found.map((one) => ({ weight: one.weight, value: after(one.value) })) : found,
      failed: found.length > 0 ? 0 : weight,
      distinct: !after,
    };
    if (states.length === 1) return merged({ ...part, failed: failed + part.failed }, meter);
    tally.addAll(part);
  }
  return merged(tally.result(), meter);
}

/**
 * `keep 3 1 ; measure`, as one measurement of the qubits that are kept. Taken in turn, the first step
 * would have an outcome for each ket of the qubits that it drops.
 */
export function runReadout(
  [keep, measure]: readonly [KeepStep, MeasureStep],
  distribution: Distribution,
  around: Surroundings,
  evaluation: Evaluation,
): Distribution {
  const { runtime, meter, superposedMeasurements } = evaluation;
  const { places, others } = placesOf(keep, runtime);
  const front = range(0, places.length);
  const plan = {
    id: measure.id,
    measuring: new Measuring(front, runtime.table.basis(measure.basis.text), undefined),
    before: moving([...places, ...others], meter),
    after: selecting(front),
  };
  const found = measuredAll(distribution, plan, around, evaluation);
  if (around.superposed && others.length > 0 && found.states.length > 0)
    superposedMeasurements.add(keep.id);
  return found;
}

/** The qubits that a step lists, or else all, and the others. */
function placesOf(
  step: MeasureStep | ResetStep | KeepStep,
  runtime: Runtime,
): { places: number[]; others: number[] } {
  const all = range(0, typeBefore(step, runtime).atoms.length);
  const places = step.on?.map((qubit) => qubit - 1) ?? all;
  const listed = new Set(places);
  return { places, others: all.filter((at) => !listed.has(at)) };
}

/** Puts qubits in this order. A wide atom whose qubits do not stay together goes into `B` first. */
function moving(order: readonly number[], meter: Meter): (state: State) => State {
  const select = selecting(order);
  const brokenIn = memoised((frames: readonly Frame[]) => {
    const broken = new Set<number>();
    for (let from = 0; from < frames.length; from += frames[from].basis.width) {
      const { width } = frames[from].basis;
      const to = width > 1 ? order.indexOf(from) : -1;
      if (width > 1 && range(0, width).some((part) => order[to + part] !== from + part))
        broken.add(from);
    }
    return broken;
  });
  return (state) => {
    const broken = brokenIn(state.qubits);
    return select(
      broken.size > 0 ? restated(state, (at) => (broken.has(at) ? BITS : undefined), meter) : state,
    );
  };
}

/** The steps `measure`, `reset` and `keep`. */
export function runMeasuringStep(
  step: MeasureStep | ResetStep | KeepStep,
  distribution: Distribution,
  around: Surroundings,
  evaluation: Evaluation,
): Distribution {
  const { runtime, meter } = evaluation;
  const bits = runtime.table.computational;
  const rest = (frame: Frame): Frame => afterStep(frame, runtime.table);
  const { places, others } = placesOf(step, runtime);
  const run = (plan: Omit<MeasurementPlan, 'id'>): Distribution =>
    measuredAll(distribution, { id: step.id, ...plan }, around, evaluation);

  switch (step.kind) {
    case 'measure': {
      const basis = runtime.table.basis(step.basis.text);
      if (basis.width === 1 || places.every((place, at) => place === places[0] + at))
        return run({ measuring: new Measuring(places, basis, rest) });
      // The qubits of a wide atom must be neighbours, so they go to the front and come back in `B`.
      const order = [...places, ...others];
      const back = [...order.keys()].sort((a, b) => order[a] - order[b]);
      const measuring = new Measuring(range(0, places.length), basis, rest);
      return run({ measuring, before: moving(order, meter), after: moving(back, meter) });
    }
    case 'reset': {
      const zeroed = (digits: string): string =>
        digits.replace(/1/g, (one, at) => (places.includes(at) ? '0' : one));
      const after = (state: State): State => ({ ...state, digits: zeroed(state.digits) });
      return run({ measuring: new Measuring(places, bits, rest), after });
    }
    case 'keep': {
      const kept = moving(places, meter);
      if (others.length > 0)
        return run({ measuring: new Measuring(others, bits, rest), after: kept });
      const states = distribution.states.map(({ weight, value }) => {
        if (value === ZERO_STATE) return { weight, value };
        const state = kept(value);
        const qubits = state.qubits.map(rest);
        return { weight, value: { ...state, qubits } };
      });
      return { ...distribution, states };
    }
  }
}
