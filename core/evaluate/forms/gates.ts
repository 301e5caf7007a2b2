import { memoised } from '../../memo.ts';
import type { GateStep } from '../../syntax/ast.ts';
import { isBase, row, basisAtom, type Qubits } from '../../types/type.ts';
import type { Scope } from '../closure.ts';
import { Tally, type Distribution } from '../distribution.ts';
import type { Evaluation } from '../evaluation.ts';
import { afterStep, basesOf, indexOfKet, reframed, wholeFrame, type Frame } from '../frames.ts';
import { aimingIn, applyStep, type AimedStep } from '../gates/aimed.ts';
import { GateRegister } from '../gates/gate-register.ts';
import { narrowed, restated } from '../state-algebra.ts';
import { IN_FACTOR, selecting, ZERO_STATE, type State } from '../state.ts';

/**
 * Sends each state through aimed gates. If they are `judged`, one that is no isometry is reported
 * where it gets a superposition. If a gate cannot be traced, this throws before any state is touched.
 */
export function runGates(
  steps: readonly GateStep[],
  scope: Scope | undefined,
  { states, failed }: Distribution,
  evaluation: Evaluation,
  { judged }: { judged: boolean },
): Distribution {
  const { runtime, meter, isometries } = evaluation;
  const bits = runtime.table.computational;
  const aiming = aimingIn(runtime);
  const aimed = steps.map((step) => aiming.step(step, scope));
  const touched = new Set<number>();
  for (const { on, controls } of steps) {
    for (const qubit of on) touched.add(qubit - 1);
    for (const { qubit } of controls) touched.add(qubit - 1);
  }
  const entering = memoised((before: readonly Frame[]) => {
    const { frames, changes } = reframed(before, (at) => (touched.has(at) ? bits : undefined));
    const after = frames.map((frame, at) =>
      touched.has(at) ? wholeFrame(bits) : afterStep(frame, runtime.table),
    );
    return { changes, after };
  });

  const suspects = new Map<AimedStep, { step: GateStep; param: Qubits; defect: string }>();
  steps.forEach((step, at) => {
    if (!judged || aimed[at].fn.unitary) return;
    const param = parameterOf(step, evaluation);
    const defect = isometries.ofFunction({ term: step.fn, scope }, param);
    if (defect) suspects.set(aimed[at], { step, param, defect });
  });

  const tally = new Tally(meter, failed);
  for (const { weight, value } of states) {
    if (value === ZERO_STATE) {
      tally.add(value, weight);
      continue;
    }
    const { changes, after } = entering(value.qubits);
    let register = new GateRegister(value, meter);
    for (const change of changes) register.apply(change);
    for (const next of aimed) {
      const suspect = suspects.size > 0 && suspects.get(next);
      if (suspect) {
        const state = register.state(after);
        if (state === ZERO_STATE) break;
        if (getsSuperposition(suspect.step, suspect.param, state, evaluation)) {
          isometries.report(suspect.step, suspect.defect);
          suspects.delete(next);
        }
        register = new GateRegister(state, meter);
      }
      applyStep(next, register, meter);
    }
    tally.add(register.state(after), weight);
  }
  return tally.result();
}

/** The base type whose terms the gate is given: its own, or else `B`s. */
function parameterOf({ fn, on }: GateStep, { traits, runtime }: Evaluation): Qubits {
  const param = traits.parameterOf(fn);
  return param && isBase(param) ? param : row(basisAtom(runtime.table.computational), on.length);
}

/** Whether the gate's qubits hold several base terms of `param`, and no control rules it out. */
function getsSuperposition(
  { on, controls }: GateStep,
  param: Qubits,
  state: State,
  { runtime: { table }, meter }: Evaluation,
): boolean {
  const tested = controls.map(({ ket }) => table.ket(ket.text));
  const bases = [...basesOf(param, table), ...tested.map(({ basis }) => table.basis(basis))];
  const first = [...on, ...controls.map(({ qubit }) => qubit)].map((qubit) => qubit - 1);
  const order = [...new Set([...first, ...state.qubits.keys()])];
  const inBases = restated(selecting(order)(narrowed(state, meter)), (at) => bases[at], meter);
  const { digits, factors } = inBases;
  const mayPass = tested.every((ket, index) => {
    const at = on.length + index;
    return digits[at] === IN_FACTOR || Number(digits[at]) === indexOfKet(ket, bases[at]);
  });
  return (
    mayPass &&
    factors.some(({ wires, amplitudes }) => {
      const slots = [...wires.keys()].filter((slot) => wires[slot] < on.length);
      return slots.length > 0 && amplitudes.groups(slots).weights.filter(Boolean).length > 1;
    })
  );
}
