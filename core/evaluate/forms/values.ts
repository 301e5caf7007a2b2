// States as the values of variables and arguments.
import type { Basis } from '../../bases/table.ts';
import type { Weighted } from '../../chance.ts';
import type { Meter } from '../../limits.ts';
import type { Scalar } from '../../numbers/scalar.ts';
import { listOf } from '../../reduce/build.ts';
import { reduceFully } from '../../reduce/distribution.ts';
import type { Term } from '../../syntax/ast.ts';
import type { Qubits } from '../../types/type.ts';
import type { Closure, HeldState, LazyValue } from '../closure.ts';
import type { Evaluation } from '../evaluation.ts';
import { ketsAt } from '../frames.ts';
import { resultOf } from '../result.ts';
import { restated } from '../state-algebra.ts';
import { NO_NODE, stateTerm } from '../state-term.ts';
import { shared, ZERO_STATE, type State } from '../state.ts';
import { listing } from '../view.ts';

/** The base term that the digits of a state stand for. */
export function baseTerm({ qubits, digits }: Pick<State, 'qubits' | 'digits'>): Closure {
  const kets = ketsAt(qubits, digits).map(({ label }): Term => ({
    kind: 'ket',
    id: NO_NODE,
    label,
  }));
  return { term: listOf('tensor', NO_NODE, kets) };
}

/** The state as a multiple of one base term in these bases, if it is one. */
export function asMultiple(
  state: State,
  bases: readonly Basis[],
  meter: Meter,
): { scalar: Scalar; base: Closure } | undefined {
  const inBases = restated(state, (at) => bases[at], meter);
  if (inBases.factors.some(({ amplitudes }) => amplitudes.nonzeros() > 1)) return undefined;
  const [entry] = listing(inBases).page(0, 1);
  return entry && { scalar: entry.amplitude, base: baseTerm({ ...inBases, digits: entry.digits }) };
}

/** The state as a term of this type, for the rules. */
export function writtenOut(state: State, type: Qubits, meter: Meter): Term {
  if (state === ZERO_STATE) return { kind: 'zero', id: NO_NODE, width: type.atoms.length };
  for (const { amplitudes } of state.factors) meter.step(amplitudes.nonzeros());
  return stateTerm(state, type).term;
}

/** A state that a variable stands for. Only what is linear in it can work on the state itself. */
export function held(state: State, type: Qubits, linear: boolean, meter: Meter): LazyValue {
  let term: Term | undefined;
  const operand: HeldState = {
    state: shared(state),
    written: () => (term ??= writtenOut(state, type, meter)),
  };
  return linear && state !== ZERO_STATE ? operand : { term: operand.written() };
}

/**
 * Divides `weight` among the normal forms of `term` whose states are `wanted`. This is for outcomes of
 * which the state says too little. They have been drawn already, so the others must not be drawn again.
 */
export function normalFormsOf(
  term: Term,
  wanted: (state: State) => boolean,
  weight: number,
  { runtime, chance }: Evaluation,
): Weighted<Term>[] {
  const forms = reduceFully(term, runtime).normalForms.filter(({ value }) => {
    const result = resultOf(value, runtime);
    return result.kind === 'state' && wanted(result.state);
  });
  const total = forms.reduce((sum, form) => sum + form.weight, 0);
  const shares = chance.split(weight, [forms.map((form) => form.weight / total)]);
  return Array.from(shares, (share) => ({
    weight: share.weight,
    value: forms[share.value[0]].value,
  }));
}
