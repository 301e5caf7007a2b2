import { memoised } from '../memo.ts';
import { ONE, ZERO, type Scalar } from '../numbers/scalar.ts';
import type { Interval } from '../types/type.ts';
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

/**
 * Takes from a state its scalar and the qubits at some places, in that order. They must hold whole
 * atoms and factors. States that share their frames still do afterwards.
 */
export function selecting(places: readonly number[]): (state: State) => State {
  const moved = new Map(places.map((place, at) => [place, at]));
  const framesOf = memoised((qubits: readonly Frame[]) => places.map((place) => qubits[place]));
  return ({ scalar, qubits, digits, factors }) => ({
    scalar,
    qubits: framesOf(qubits),
    digits: places.map((place) => digits[place]).join(''),
    factors: factors
      .filter(({ wires }) => moved.has(wires[0]))
      .map(({ wires, amplitudes }) => ({
        wires: wires.map((at) => moved.get(at) ?? 0),
        amplitudes,
      })),
  });
}

/** The whole numbers from `from` up to `to`. */
export function range(from: number, to: number): number[] {
  const found: number[] = [];
  for (let at = from; at < to; at++) found.push(at);
  return found;
}

/** The qubits of a stretch that no factor crosses, without the scalar. */
export function stretchOf({ qubits, digits, factors }: State, { from, to }: Interval): State {
  return {
    scalar: ONE,
    qubits: qubits.slice(from, to),
    digits: digits.slice(from, to),
    factors: factors
      .filter(({ wires }) => from <= wires[0] && wires[0] < to)
      .map(({ wires, amplitudes }) => ({ wires: wires.map((at) => at - from), amplitudes })),
  };
}
