// The typing rules of a chain and its steps, read upwards.
import type { Program } from '../program.ts';
import type { Chain, ChainStep, GateStep } from '../syntax/ast.ts';
import { anyState } from '../types/lists.ts';
import { shownType } from '../types/show.ts';
import { spansItsQubits } from '../types/subtype.ts';
import { arrow, superposed, UNKNOWN, type Qubits, type Type } from '../types/type.ts';
import {
  applicationTypes,
  leastType,
  type Premise,
  type RuleInstance,
  type StepSubject,
} from './instance.ts';
import { between, filled } from './views.ts';

/** The input, and then each step from the type that it takes to the one that the next takes. */
export function chainPremises({ input, steps }: Chain, type: Type, program: Program): Premise[] {
  const states = steps.map((step) => stateBefore(step, program));
  const premises = steps.map((step, at): Premise => {
    const after = at + 1 < steps.length ? (states[at + 1] ?? UNKNOWN) : type;
    const before = states[at];
    return { subject: { kind: 'step', id: step.id, step }, goal: before && arrow(before, after) };
  });
  return [{ subject: input, goal: states[0] }, ...premises];
}

/** The step's own rule, with a conclusion that is `goal` or lies below it. */
export function stepInstance(
  subject: StepSubject,
  goal: Type | undefined,
  program: Program,
): RuleInstance {
  const { step, afterCast } = subject;
  const { table } = program.bases;
  const {
    rule = 'step_call',
    type: after = UNKNOWN,
    step: fact,
  } = program.facts.get(step.id) ?? {};
  const before = goal?.kind === 'arrow' ? goal.param : stateBefore(step, program);
  const result =
    goal?.kind === 'arrow' && goal.result.kind !== 'unknown'
      ? goal.result
      : shownType(after, table);
  if (step.kind !== 'call') {
    const premises =
      step.kind === 'gate' ? [{ subject: step.fn, goal: gateType(step, program) }] : [];
    return { rule, conclusion: before ? arrow(before, after) : UNKNOWN, premises };
  }
  if (before && fact?.casts && !afterCast) {
    const cast = arrow(anyState(before.atoms.length, table), result);
    const premises = [{ subject: { ...subject, afterCast: true as const }, goal: cast }];
    return { rule: 'step_call_cast', conclusion: arrow(before, result), premises };
  }
  const fn = leastType(step.fn, program);
  const types =
    before && (fn.kind === 'arrow' || fn.kind === 'open')
      ? applicationTypes(fn, before, result, rule === 'step_call_S', program)
      : undefined;
  return {
    rule,
    conclusion: types ? arrow(types[1], result) : UNKNOWN,
    premises: [{ subject: step.fn, goal: types?.[0] }],
  };
}

/** The plainest type of the state at which the step still takes it. */
function stateBefore(step: ChainStep, program: Program): Qubits | undefined {
  const { rule, step: fact } = program.facts.get(step.id) ?? {};
  if (!fact) return undefined;
  const fn = step.kind === 'call' && !fact.casts ? leastType(step.fn, program) : undefined;
  const param = fn?.kind === 'arrow' ? fn.param : undefined;
  const taken = param && rule === 'step_call_S' ? superposed(param) : param;
  const state = between(fact.before, taken, program.bases.table);
  return state.kind === 'qubits' ? state : undefined;
}

function gateType({ fn }: GateStep, program: Program): Type | undefined {
  const { type, expected } = program.facts.get(fn.id) ?? {};
  if (!type || !expected) return undefined;
  const exact = filled(
    type,
    type.kind === 'open' && type.superposed ? superposed(expected) : expected,
  );
  const shown = shownType(exact, program.bases.table);
  return shown.kind === 'arrow' && shown.param.atoms.every(spansItsQubits) ? shown : exact;
}
