import { LIMITS } from '../../limits.ts';
import type { CallStep, Chain, ChainStep, GateStep, MeasureStep } from '../../syntax/ast.ts';
import { placeOf } from '../context.ts';
import type { Fact } from '../facts.ts';
import { expecting, hintWidth, type Hint } from '../hints.ts';
import type { Inference, Judgement } from '../infer.ts';
import { anyState, bits, castType, measuredType } from '../lists.ts';
import { nameable } from '../parts.ts';
import type { Problem } from '../problems.ts';
import { isSubtype, spansItsQubits } from '../subtype.ts';
import {
  arrow,
  finalWidth,
  settled,
  UNKNOWN,
  type Qubits,
  type Type,
  type Unknown,
} from '../type.ts';
import { both, UNUSED, type Usage } from '../usage.ts';
import { applying } from './functions.ts';

type State = Qubits | Unknown;

interface StepJudgement extends Pick<Fact, 'type' | 'rule' | 'step'> {
  readonly usage: Usage;
}

/** A chain is a list, so its steps are checked in a loop, each at the type that the last one left. */
export function inferChain(term: Chain, hint: Hint | undefined, inference: Inference): Judgement {
  const { context } = inference;
  const asked = inference.isElastic(term.input)
    ? anyState(inputWidth(term, hint, inference), context.table)
    : undefined;
  const input = inference.qubits(term.input, asked, 'A step');
  let [state, usage]: [State, Usage] = [input.type, input.usage];
  let result: Type = state;
  for (const step of term.steps) {
    const last = step === term.steps.at(-1);
    const { measurements } = inference;
    const found = inferStep(step, state, last ? hint : undefined, inference);
    const measures = inference.measurements > measurements;
    context.facts.set(step.id, { type: found.type, rule: found.rule, step: found.step, measures });
    usage = both(usage, found.usage);
    result = found.type;
    if (!last) state = asState(result, step, inference);
  }
  return { type: result, rule: 'chain', usage };
}

/** The width for an input with none of its own: what its first steps need. */
function inputWidth({ steps }: Chain, hint: Hint | undefined, { context }: Inference): number {
  let width = 1;
  for (const step of steps) {
    for (const qubit of qubitsOf(step)) width = Math.max(width, Math.min(qubit, LIMITS.width));
    if (step.kind === 'measure')
      width = Math.max(width, context.table.findBasis(step.basis.text)?.width ?? 1);
    if (step.kind === 'keep') return width;
    if (step.kind !== 'call') continue;
    const fn = 'name' in step.fn ? context.definitions.get(step.fn.name)?.type : undefined;
    return fn?.kind === 'arrow' ? fn.param.atoms.length : width;
  }
  return Math.max(width, hintWidth(hint) ?? 1);
}

function asState(type: Type, step: ChainStep, inference: Inference): State {
  if (type.kind === 'open') return settled(type);
  if (type.kind !== 'arrow') return type;
  return inference.refuse(step, { cause: 'not-qubits', user: 'The next step', found: type });
}

/** Every qubit that the step names. */
function qubitsOf(step: ChainStep): readonly number[] {
  if (step.kind === 'call') return [];
  if (step.kind !== 'gate' || step.controls.length === 0) return step.on ?? [];
  return [...step.on, ...step.controls.map(({ qubit }) => qubit)];
}

function inferStep(
  step: ChainStep,
  state: State,
  hint: Hint | undefined,
  inference: Inference,
): StepJudgement {
  if (step.kind === 'call') return inferCall(step, state, hint, inference);
  const rule = `step_${step.kind}` as const;
  const width = finalWidth(state);
  const misaimed = aimProblem(step, width ?? Infinity);
  if (misaimed) inference.refuse(step, misaimed);
  const usage = step.kind === 'gate' ? checkGate(step, inference) : UNUSED;
  const drops = step.kind === 'keep' && step.on.length < (width ?? 0);
  if (drops || step.kind === 'measure' || step.kind === 'reset') inference.measurements++;
  const found = step.kind === 'measure' ? measuredAll(step, width, inference) : undefined;
  if (state.kind === 'unknown') return { type: state, rule, usage };
  const left =
    step.kind === 'keep' ? Math.min(step.on.length, state.atoms.length) : state.atoms.length;
  return {
    type: found ?? anyState(left, inference.context.table),
    rule: found ? 'step_measure_all' : rule,
    step: { before: state, casts: false },
    usage,
  };
}

function aimProblem(step: ChainStep, width: number): Problem | undefined {
  const qubits = qubitsOf(step);
  const seen = qubits.length > 1 ? new Set<number>() : undefined;
  for (const qubit of qubits) {
    if (qubit < 1 || qubit > width) return { cause: 'step-range', step, qubit, width };
    if (seen?.has(qubit)) return { cause: 'step-repeat', step, qubit };
    seen?.add(qubit);
  }
  return undefined;
}

/** Checks a measurement. If it reads all the qubits in order, its type is that of `πⁿ`. */
function measuredAll(
  step: MeasureStep,
  width: number | undefined,
  inference: Inference,
): Type | undefined {
  const { context } = inference;
  const basis = context.basis(step.basis, placeOf(step));
  const count = step.on?.length ?? width;
  const all = count === width && (step.on?.every((qubit, at) => qubit === at + 1) ?? true);
  const fits = basis !== undefined && count !== undefined && count % basis.width === 0;
  if (basis && count && !fits) inference.refuse(step, { cause: 'measure-multiple', count, basis });
  if (!all) return undefined;
  return fits ? measuredType(count, basis, count, context.table) : UNKNOWN;
}

/** An aimed function takes every state of its qubits, returns as many, and may be copied freely. */
function checkGate(step: GateStep, inference: Inference): Usage {
  const { context, measurements } = inference;
  const width = Math.min(step.on.length, LIMITS.width);
  const asked = arrow(bits(width, context.table), anyState(width, context.table));
  const { type: found, usage } = inference.infer(step.fn, expecting(asked));
  const misfit = gateProblem(step, found);
  if (misfit) inference.refuse(step.fn, misfit);
  else if (inference.measurements > measurements)
    inference.refuse(step.fn, { cause: 'gate-measures', step });
  for (const { variable, nodes } of usage.uses?.values() ?? [])
    inference.refuse(nodes[0], { cause: 'gate-linear', step, variable });
  for (const { ket: label } of step.controls) {
    const ket = context.ket(label, placeOf(step));
    if (ket && ket.width > 1) context.report(placeOf(step, label), { cause: 'control-width', ket });
  }
  // A `↯` in a gate stands in for no variable, but a name that is misspelt may.
  return usage.uses?.size || found.kind === 'unknown' ? usage : UNUSED;
}

function gateProblem(step: GateStep, found: Type): Problem | undefined {
  const width = step.on.length;
  if (found.kind === 'qubits') return { cause: 'step-function', found };
  if (found.kind === 'arrow') {
    if (found.param.atoms.length !== width) return { cause: 'gate-width', step, found };
    if (!found.param.atoms.every(spansItsQubits)) return { cause: 'gate-partial', step, found };
    if (found.result.kind === 'arrow') return { cause: 'gate-result', step, found };
  }
  return (finalWidth(found) ?? width) === width ? undefined : { cause: 'gate-result', step, found };
}

/** `t ; f` is `let x = t in f x`, with a `⇑` on `x` if it needs one. */
function inferCall(
  step: CallStep,
  state: State,
  hint: Hint | undefined,
  inference: Inference,
): StepJudgement {
  const { table, fixed } = inference.context;
  const result = hint && !hint.pending ? hint.type : undefined;
  const asked =
    state.kind === 'qubits' && inference.isElastic(step.fn)
      ? arrow(nameable(state, table), result ?? anyState(state.atoms.length, table))
      : undefined;
  const { type: fn, usage } = inference.infer(step.fn, expecting(asked));
  if (fn.kind === 'qubits') inference.refuse(step.fn, { cause: 'step-function', found: fn });
  if (fn.kind === 'qubits' || fn.kind === 'unknown')
    return { type: UNKNOWN, rule: 'step_call', usage };
  if (state.kind === 'unknown') return { type: state, rule: 'step_call', usage };

  const recorded = fixed?.get(step.id)?.step;
  const before =
    recorded && isSubtype(state, recorded.before) ? recorded.before : nameable(state, table);
  if (fn.kind === 'open') {
    const rule = fn.superposed ? 'step_call_S' : 'step_call';
    return { type: fn, rule, step: { before, casts: false }, usage };
  }
  const plain = recorded?.casts ? undefined : applying(fn, before);
  const applied = plain ?? applying(fn, castType('all', before, table)[0]);
  if (!applied)
    inference.refuse(step, { cause: 'call-argument', step, found: state, expected: fn.param });
  return {
    type: applied?.type ?? fn.result,
    rule: applied?.rule === 'arrow_ES' ? 'step_call_S' : 'step_call',
    step: { before, casts: applied !== plain },
    usage,
  };
}
