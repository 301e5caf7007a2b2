import type { Meter } from '../../limits.ts';
import { isZero, multiply, ONE, ZERO, type Scalar } from '../../numbers/scalar.ts';
import { finite } from '../../reduce/build.ts';
import { Dense } from '../amplitudes/dense.ts';
import type { Circuit } from '../circuit/builder.ts';
import type { Frame } from '../frames.ts';
import { Register } from '../register.ts';
import { productOf, type Factor, type Separated } from '../separate.ts';
import { IN_FACTOR, NO_FACTORS, ZERO_STATE, type State } from '../state.ts';
import { OpenFactor } from './open-factor.ts';
import { NO_CONTROLS, Operator, type PlacedGate } from './operator.ts';

/**
 * A state while aimed gates work on it. A gate touches only the factors that hold its qubits. Gates
 * that follow each other on one qubit are multiplied together before they are applied.
 */
export class GateRegister {
  #scalar: Scalar;
  /** Each qubit's digit, or the factor that holds it. */
  readonly #qubits: (number | OpenFactor)[] = [];
  /** For each qubit, the product of the gates on it alone that have yet to be applied. */
  readonly #fused: (Operator | undefined)[] = [];
  readonly #meter: Meter;

  constructor({ scalar, digits, factors }: State, meter: Meter) {
    this.#scalar = scalar;
    this.#meter = meter;
    for (let at = 0; at < digits.length; at++) {
      this.#qubits.push(digits[at] === '1' ? 1 : 0);
      this.#fused.push(undefined);
    }
    for (const factor of factors) this.#open(factor);
  }

  apply(gate: PlacedGate): void {
    if (isZero(this.#scalar)) return;
    const { operator, targets } = gate;
    let controls = NO_CONTROLS;
    for (const control of gate.controls) {
      // A diagonal gate changes no digit, so it can wait.
      if (!this.#fused[control.at]?.isDiagonal) this.#release(control.at);
      const qubit = this.#qubits[control.at];
      if (qubit instanceof OpenFactor) controls = [...controls, control];
      else if (qubit !== control.digit) return;
    }
    if (controls.length === 0 && targets.length === 1) return this.#fuse(operator, targets);
    if (controls.length === 0 && operator.isSwap) return this.#exchange(targets[0], targets[1]);
    for (const at of targets) this.#release(at);
    this.#act({ operator, targets, controls });
  }

  /** Runs a circuit from the qubits at `places` to as many, which take those places. */
  run(circuit: Circuit | undefined, places: readonly number[]): void {
    for (const at of places) this.#release(at);
    for (const factor of this.#factorsAt(places)) this.#settle(factor);
    if (!circuit || isZero(this.#scalar)) return this.#scale(ZERO);
    // The circuit's own wires count up from 0, so the other qubits of its factors count down.
    const inputs = new Map(places.map((place, wire) => [place, wire]));
    const digits = new Map<number, number>();
    places.forEach((place, wire) => {
      const qubit = this.#qubits[place];
      if (typeof qubit === 'number') digits.set(wire, qubit);
    });
    const factors = this.#factorsAt(places).map(({ wires, amplitudes }) => ({
      wires: wires.map((place) => inputs.get(place) ?? ~place),
      amplitudes,
    }));
    const register = new Register(ONE, digits, factors, this.#meter);
    register.run(circuit.instructions);
    if (isZero(register.scalar)) return this.#scale(ZERO);

    const outputs = new Map(circuit.outs.map((wire, at) => [wire, places[at]]));
    const placeOf = (wire: number): number => outputs.get(wire) ?? ~wire;
    this.#take({
      scalar: register.scalar,
      fixed: Array.from(register.digits, ([wire, digit]) => [placeOf(wire), digit]),
      factors: register.factors.map(({ wires, amplitudes }) => ({
        wires: wires.map(placeOf),
        amplitudes,
      })),
    });
  }

  /** The result, whose digits have these frames. */
  state(qubits: readonly Frame[]): State {
    const all = this.#qubits;
    for (let at = 0; at < all.length; at++) this.#release(at);
    for (let at = 0; at < all.length; at++) this.#settle(all[at]);
    if (isZero(this.#scalar)) return ZERO_STATE;
    const factors: Factor[] = [];
    const digits = all.map((qubit, at) => {
      if (typeof qubit === 'number') return qubit;
      if (qubit.wires[0] === at) factors.push({ wires: qubit.wires, amplitudes: qubit.amplitudes });
      return IN_FACTOR;
    });
    return {
      scalar: this.#scalar,
      qubits,
      digits: digits.join(''),
      factors: factors.length > 0 ? factors : NO_FACTORS,
    };
  }

  #fuse(operator: Operator, targets: readonly number[]): void {
    const [at] = targets;
    const before = this.#fused[at];
    if (before) this.#fused[at] = operator.after(before);
    else if (!this.#actsOnDigits({ operator, targets, controls: NO_CONTROLS }))
      this.#fused[at] = operator;
  }

  #release(at: number): void {
    const operator = this.#fused[at];
    if (!operator) return;
    this.#fused[at] = undefined;
    this.#act({ operator, targets: [at], controls: NO_CONTROLS });
  }

  #exchange(a: number, b: number): void {
    for (const factor of this.#factorsAt([a, b])) factor.exchange(a, b);
    [this.#qubits[a], this.#qubits[b]] = [this.#qubits[b], this.#qubits[a]];
    [this.#fused[a], this.#fused[b]] = [this.#fused[b], this.#fused[a]];
  }

  /** The controls all lie in factors. */
  #act(gate: PlacedGate): void {
    if (isZero(this.#scalar) || this.#actsOnDigits(gate)) return;
    const places = gate.targets.concat(gate.controls.map(({ at }) => at));
    let factor = this.#qubits[places[0]];
    if (typeof factor === 'number' || places.some((at) => this.#qubits[at] !== factor)) {
      // Before factors grow, they give up the qubits that are no longer entangled.
      const unsettled = this.#factorsAt(places).filter(({ settled }) => !settled);
      for (const part of unsettled) this.#settle(part);
      if (unsettled.length > 0) return this.apply(gate);
      factor = this.#joined(places);
    }
    factor.apply(gate);
    if (factor.wires.length === 1) this.#settle(factor);
  }

  /** Applies a gate that takes the kets of its targets to kets, if it can with no factor growing. */
  #actsOnDigits({ operator, targets, controls }: PlacedGate): boolean {
    let column = 0;
    for (let bit = 0; bit < targets.length; bit++) {
      const qubit = this.#qubits[targets[bit]];
      if (typeof qubit !== 'number') return false;
      column |= qubit << bit;
    }
    const row = operator.onlyRow(column);
    if (row < 0 || (controls.length > 0 && row !== column)) return false;
    if (controls.length === 0) {
      targets.forEach((at, bit) => (this.#qubits[at] = (row >> bit) & 1));
      if (!operator.isOneAt(row, column)) this.#scale(operator.at(row, column));
    } else if (!operator.isOneAt(row, column)) {
      // All that is left of the gate is a factor on the summands that pass its controls.
      const [{ at, digit }, ...others] = controls;
      const cell = operator.at(row, column);
      const phase = Operator.of(1, (i, j) => (i !== j ? ZERO : i === digit ? cell : ONE));
      this.apply({ operator: phase, targets: [at], controls: others });
    }
    return true;
  }

  #factorsAt(places: readonly number[]): OpenFactor[] {
    const found = new Set(places.map((at) => this.#qubits[at]));
    return [...found].filter((qubit) => qubit instanceof OpenFactor);
  }

  #joined(places: readonly number[]): OpenFactor {
    const parts: Factor[] = this.#factorsAt(places);
    for (const at of places) {
      const digit = this.#qubits[at];
      if (typeof digit === 'number') parts.push({ wires: [at], amplitudes: Dense.ket(digit) });
    }
    return this.#open(productOf(parts, this.#meter));
  }

  #open(factor: Factor): OpenFactor {
    const open = new OpenFactor(factor, this.#meter);
    for (const at of factor.wires) this.#qubits[at] = open;
    return open;
  }

  #settle(qubit: number | OpenFactor): void {
    if (typeof qubit === 'number' || qubit.settled || isZero(this.#scalar)) return;
    this.#take(qubit.separated() ?? { scalar: ZERO, fixed: [], factors: [] });
  }

  #take({ scalar, fixed, factors }: Separated): void {
    for (const [at, digit] of fixed) this.#qubits[at] = digit;
    for (const factor of factors) this.#open(factor);
    this.#scale(scalar);
  }

  #scale(by: Scalar): void {
    if (by !== ONE) this.#scalar = finite(multiply(this.#scalar, by));
  }
}
