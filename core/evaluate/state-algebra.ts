// Linear maps, products and sums of states.
import type { BasisTable } from '../bases/table.ts';
import type { Meter } from '../limits.ts';
import { isZero, multiply, ONE, type Scalar } from '../numbers/scalar.ts';
import { finite } from '../reduce/build.ts';
import type { Circuit } from './circuit/builder.ts';
import type { Wire } from './circuit/ops.ts';
import { BITS, commonFrames, isWide, reframed, type BasisAt, type Frame } from './frames.ts';
import { GateRegister } from './gates/gate-register.ts';
import { Register } from './register.ts';
import { IN_FACTOR, NO_FACTORS, shared, ZERO_STATE, type State } from './state.ts';

export function registerOf({ scalar, digits, factors }: State, meter: Meter): Register {
  const known = new Map<Wire, number>();
  for (let at = 0; at < digits.length; at++)
    if (digits[at] !== IN_FACTOR) known.set(at, Number(digits[at]));
  return new Register(scalar, known, factors, meter);
}

function stateOf(register: Register, outs: readonly Wire[], qubits: readonly Frame[]): State {
  const { scalar, factors } = register;
  if (isZero(scalar)) return ZERO_STATE;
  const digits = outs.map((wire) => register.digits.get(wire) ?? IN_FACTOR).join('');
  if (factors.length === 0) return { scalar, qubits, digits, factors: NO_FACTORS };
  const places = new Map(outs.map((wire, at) => [wire, at]));
  return {
    scalar,
    qubits,
    digits,
    factors: factors.map(({ wires, amplitudes }) => ({
      wires: wires.map((wire) => places.get(wire) ?? 0),
      amplitudes,
    })),
  };
}

/** No circuit is the map to `0⃗`. */
export function through(circuit: Circuit | undefined, state: State, meter: Meter): State {
  if (!circuit || state === ZERO_STATE) return ZERO_STATE;
  const register = registerOf(state, meter);
  register.run(circuit.instructions);
  return stateOf(register, circuit.outs, circuit.frames);
}

/** The same vector, with each qubit's digit in the basis that `basisAt` gives, if it gives one. */
export function restated(state: State, basisAt: BasisAt, meter: Meter): State {
  if (
    state.qubits.every(
      ({ basis }, at) => !isWide(state.qubits[at]) && basis === (basisAt(at) ?? basis),
    )
  )
    return state;
  const { frames, changes } = reframed(state.qubits, basisAt);
  if (changes.length === 0) return state;
  const register = new GateRegister(shared(state), meter);
  for (const change of changes) register.apply(change);
  return register.state(frames);
}

/** The same vector with no wide atom, so that each digit has a meaning of its own. */
export function narrowed(state: State, meter: Meter): State {
  return restated(state, (at) => (isWide(state.qubits[at]) ? BITS : undefined), meter);
}

export function scaledBy(state: State, by: Scalar): State {
  const scalar = finite(multiply(state.scalar, by));
  return isZero(scalar) ? ZERO_STATE : { ...state, scalar };
}

/** `qubits` is the frames of both, which many products may share. */
export function tensor(
  a: State,
  b: State,
  qubits: readonly Frame[] = [...a.qubits, ...b.qubits],
): State {
  const scalar = a.scalar === ONE ? b.scalar : finite(multiply(a.scalar, b.scalar));
  if (isZero(scalar)) return ZERO_STATE;
  const shifted = b.factors.map(({ wires, amplitudes }) => ({
    wires: wires.map((wire) => wire + a.digits.length),
    amplitudes,
  }));
  const factors = shifted.length === 0 ? a.factors : [...a.factors, ...shifted];
  return { scalar, qubits, digits: a.digits + b.digits, factors };
}

export function plus(a: State, b: State, table: BasisTable, meter: Meter): State {
  if (a === ZERO_STATE || b === ZERO_STATE) return a === ZERO_STATE ? b : a;
  const frames = commonFrames([a.qubits, b.qubits], table);
  const [total, other] = [a, b].map((state) =>
    registerOf(
      restated(state, (at) => frames[at].basis, meter),
      meter,
    ),
  );
  total.add(other);
  return stateOf(total, [...frames.keys()], frames);
}
