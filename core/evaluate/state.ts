import type { Basis, BasisTable } from '../bases/table.ts';
import type { Meter } from '../limits.ts';
import { isZero, multiply, ONE, ZERO, type Scalar } from '../numbers/scalar.ts';
import { finite } from '../reduce/build.ts';
import { Builder, type Circuit } from './circuit/builder.ts';
import type { Wire } from './circuit/ops.ts';
import { commonFrame, type Frame } from './frames.ts';
import { Register } from './register.ts';
import type { Factor } from './separate.ts';

/** A vector, as a product of a scalar, single kets and factors. */
export interface State {
  readonly scalar: Scalar;
  readonly qubits: readonly Frame[];
  /** Each qubit's digit, or `IN_FACTOR`. */
  readonly digits: string;
  /** Their wires are the places of their qubits. None is zero. */
  readonly factors: readonly Factor[];
}

export const IN_FACTOR = '_';
export const NO_FACTORS: readonly Factor[] = [];

/** `0⃗`, of any width. Every zero state is this object. */
export const ZERO_STATE: State = { scalar: ZERO, qubits: [], digits: '', factors: NO_FACTORS };

/** The state of no qubits. */
export const EMPTY_STATE: State = { ...ZERO_STATE, scalar: ONE };

/** A state is used once, and may be overwritten by that use, unless it has been through here. */
export function shared(state: State): State {
  for (const { amplitudes } of state.factors) amplitudes.shared = true;
  return state;
}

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
export function restated(
  state: State,
  basisAt: (at: number) => Basis | undefined,
  meter: Meter,
): State {
  const { qubits } = state;
  if (qubits.every(({ basis }, at) => basis === (basisAt(at) ?? basis))) return state;
  const builder = new Builder(meter);
  const circuit = builder.circuit(qubits, (strands) =>
    strands.map((strand, at) => {
      const basis = basisAt(at);
      return basis ? builder.rewrite(strand, basis) : strand;
    }),
  );
  return through(circuit, shared(state), meter);
}

/** `qubits` is the frames of both, which many products may share. */
export function tensor(a: State, b: State, qubits: readonly Frame[]): State {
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
  const frames = a.qubits.map((frame, at) => commonFrame([frame, b.qubits[at]], table));
  const [total, other] = [a, b].map((state) =>
    registerOf(
      restated(state, (at) => frames[at].basis, meter),
      meter,
    ),
  );
  total.add(other);
  return stateOf(total, [...frames.keys()], frames);
}
