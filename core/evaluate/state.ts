import { ONE, ZERO, type Scalar } from '../numbers/scalar.ts';
import type { Frame } from './frames.ts';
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

/** The qubits at some places, in that order, with the scalar. They hold whole atoms and factors. */
export function selected(
  { scalar, qubits, digits, factors }: State,
  places: readonly number[],
): State {
  const moved = new Map(places.map((place, at) => [place, at]));
  return {
    scalar,
    qubits: places.map((place) => qubits[place]),
    digits: places.map((place) => digits[place]).join(''),
    factors: factors
      .filter(({ wires }) => moved.has(wires[0]))
      .map(({ wires, amplitudes }) => ({
        wires: wires.map((at) => moved.get(at) ?? 0),
        amplitudes,
      })),
  };
}

/** The whole numbers from `from` up to `to`. */
export function range(from: number, to: number): number[] {
  const found: number[] = [];
  for (let at = from; at < to; at++) found.push(at);
  return found;
}
