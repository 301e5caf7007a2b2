import type { Meter } from '../limits.ts';
import { isZero, magnitude, multiply, ONE, scalar, ZERO, type Scalar } from '../numbers/scalar.ts';
import { finite } from '../reduce/build.ts';
import { product, sum, transformed } from './amplitudes/algebra.ts';
import { Dense } from './amplitudes/dense.ts';
import { Matrix } from './amplitudes/matrix.ts';
import type { Gate } from './circuit/gate.ts';
import type { Wire } from './circuit/ops.ts';
import type { Instruction } from './circuit/schedule.ts';
import { separate, type Factor } from './separate.ts';

const KEEP = [{ digits: '', amplitude: ONE }];
const PROJECTIONS = [new Matrix([KEEP, []], 0), new Matrix([[], KEEP], 0)];
/** Past this, either way, the scalar and the factors may be drifting apart towards overflow. */
const DRIFT = 2 ** 200;
const STEPS_PER_GATE = 1 / 8;

/** Where a factor's wires point, so that changing it touches only the wires that change. */
interface Home {
  factor: Factor;
}

/** A state while a circuit works on it: a scalar, times some known digits, times some factors. */
export class Register {
  scalar: Scalar;
  readonly digits: Map<Wire, number>;
  readonly #homes = new Map<Wire, Home>();
  readonly #meter: Meter;

  constructor(scalar: Scalar, digits: Map<Wire, number>, factors: Iterable<Factor>, meter: Meter) {
    this.scalar = scalar;
    this.digits = digits;
    this.#meter = meter;
    for (const factor of factors) this.#house(factor);
  }

  get factors(): Factor[] {
    return Array.from(new Set(this.#homes.values()), ({ factor }) => factor);
  }

  run(instructions: readonly Instruction[]): void {
    for (const instruction of instructions) {
      if (isZero(this.scalar)) return;
      this.#meter.step(STEPS_PER_GATE);
      if (instruction.kind === 'gate') this.#apply(instruction);
      else this.#choose(instruction.control, instruction.arms);
    }
  }

  /** Adds a state on the same wires. What the two have in common stays apart. */
  add(other: Register): void {
    if (isZero(other.scalar)) return;
    if (isZero(this.scalar)) return this.#become(other);
    const differing = [...this.digits.keys()].filter(
      (wire) => this.digits.get(wire) !== other.digits.get(wire),
    );
    for (const { wires, amplitudes } of this.factors) {
      const twin = other.#homes.get(wires[0])?.factor;
      if (twin?.amplitudes !== amplitudes || twin.wires.some((wire, at) => wire !== wires[at]))
        for (const wire of wires) differing.push(wire);
    }
    const [a, b] = [this.gathered(differing, this.scalar), other.gathered(differing, other.scalar)];
    const slots = new Map(b.wires.map((wire, slot) => [wire, slot]));
    const order = a.wires.map((wire) => slots.get(wire) ?? 0);
    const amplitudes = sum(a.amplitudes, b.amplitudes, order, this.#meter);
    for (const wire of differing) this.digits.delete(wire);
    this.scalar = ONE;
    this.#settle(this.#house({ wires: a.wires, amplitudes }), a.wires);
  }

  /** The product of `weight` and of everything that holds one of the wires. */
  gathered(wires: readonly Wire[], weight: Scalar): Factor {
    const parts = new Set<Factor>([{ wires: [], amplitudes: Dense.of(weight) }]);
    for (const wire of wires) {
      const ket = this.digits.get(wire) === 1 ? [ZERO, ONE] : [ONE, ZERO];
      parts.add(this.#homes.get(wire)?.factor ?? { wires: [wire], amplitudes: Dense.of(...ket) });
    }
    return this.#product([...parts]);
  }

  #apply(gate: Gate): void {
    const { matrix, ins, outs, fixed } = gate.given(this.digits);
    for (const wire of gate.spent) this.digits.delete(wire);
    for (const [wire, digit] of fixed) this.digits.set(wire, digit);
    if (ins.length === 0 && outs.length === 0) this.#scale(matrix.columns[0][0]?.amplitude ?? ZERO);
    else if (matrix.blocks?.length === 0) ins.forEach((wire, at) => this.#rename(wire, outs[at]));
    else this.#transform(matrix, ins, outs);
  }

  #rename(from: Wire, to: Wire): void {
    const home = this.#homes.get(from);
    if (!home || from === to) return;
    const { wires, amplitudes } = home.factor;
    home.factor = { wires: wires.with(wires.indexOf(from), to), amplitudes };
    this.#homes.delete(from);
    this.#homes.set(to, home);
  }

  #transform(matrix: Matrix, ins: readonly Wire[], outs: readonly Wire[]): void {
    const homes = [...new Set(ins.flatMap((wire) => this.#homes.get(wire) ?? []))];
    const home =
      homes.length === 1 ? homes[0] : this.#house(this.#product(homes.map(({ factor }) => factor)));
    const slots = ins.map((wire) => home.factor.wires.indexOf(wire));
    const amplitudes = transformed(home.factor.amplitudes, slots, matrix, this.#meter);
    const replaced = [...home.factor.wires, ...outs.slice(ins.length)];
    slots.forEach((slot, at) => (replaced[slot] = outs[at]));
    const wires = replaced.filter((wire) => wire !== undefined);
    home.factor = { wires, amplitudes };
    for (const wire of ins) this.#homes.delete(wire);
    for (const wire of outs) this.#homes.set(wire, home);
    // A gate on one qubit leaves it as entangled as it was. Summing one away can free any other.
    this.#settle(home, outs.length < ins.length ? wires : outs.length > 1 ? outs : []);
  }

  #choose(control: Wire | undefined, arms: readonly (readonly Instruction[] | undefined)[]): void {
    const digit = control === undefined ? undefined : this.digits.get(control);
    if (digit !== undefined) return arms[digit] ? this.run(arms[digit]) : this.#scale(ZERO);
    const { factors } = this;
    for (const { amplitudes } of factors) amplitudes.shared = true;
    const total = new Register(ZERO, new Map(), [], this.#meter);
    arms.forEach((arm, at) => {
      if (!arm) return;
      this.#meter.step(1 + (this.digits.size + this.#homes.size) / 16);
      const branch = new Register(this.scalar, new Map(this.digits), factors, this.#meter);
      if (control !== undefined) {
        branch.#transform(PROJECTIONS[at], [control], []);
        branch.digits.set(control, at);
      }
      branch.run(arm);
      total.add(branch);
    });
    this.#become(total);
  }

  #become(other: Register): void {
    this.scalar = other.scalar;
    this.digits.clear();
    this.#homes.clear();
    for (const [wire, digit] of other.digits) this.digits.set(wire, digit);
    for (const factor of other.factors) this.#house(factor);
  }

  /** The widest goes last, so that only one product is large. */
  #product(factors: Factor[]): Factor {
    if (factors.length === 0) return { wires: [], amplitudes: Dense.of(ONE) };
    return factors
      .sort((a, b) => a.wires.length - b.wires.length)
      .reduce((high, low) => ({
        wires: [...low.wires, ...high.wires],
        amplitudes: product(low.amplitudes, high.amplitudes, this.#meter),
      }));
  }

  #house(factor: Factor): Home {
    const home = { factor };
    for (const wire of factor.wires) this.#homes.set(wire, home);
    return home;
  }

  #settle(home: Home, candidates: readonly Wire[]): void {
    if (home.factor.amplitudes.values.every((part) => part === 0)) return this.#scale(ZERO);
    const { scalar, fixed, factors } = separate(home.factor, candidates, this.#meter);
    for (const [wire, digit] of fixed) {
      this.#homes.delete(wire);
      this.digits.set(wire, digit);
    }
    for (const factor of factors) {
      if (factor.wires.length > 1) home.factor = factor;
      else this.#house(factor);
    }
    this.#scale(scalar);
  }

  #scale(by: Scalar): void {
    if (by === ONE) return;
    this.scalar = finite(multiply(this.scalar, by));
    const size = magnitude(this.scalar);
    if (size === 0 || (size > 1 / DRIFT && size < DRIFT)) return;
    for (const home of new Set(this.#homes.values())) {
      const { wires, amplitudes } = home.factor;
      const length = amplitudes.norm();
      home.factor = { wires, amplitudes: amplitudes.dividedBy(length) };
      this.scalar = finite(multiply(this.scalar, scalar(length)));
    }
  }
}
