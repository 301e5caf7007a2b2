import type { Meter } from '../limits.ts';
import { isZero, magnitude, multiply, ONE, scalar, ZERO, type Scalar } from '../numbers/scalar.ts';
import { finite } from '../reduce/build.ts';
import { sum, transformed } from './amplitudes/algebra.ts';
import { Dense } from './amplitudes/dense.ts';
import { Matrix } from './amplitudes/matrix.ts';
import type { Gate } from './circuit/gate.ts';
import type { Wire } from './circuit/ops.ts';
import type { Instruction } from './circuit/schedule.ts';
import { productOf, separate, type Factor } from './separate.ts';

const KEEP = [{ digits: '', amplitude: ONE }];
const PROJECTIONS = [new Matrix([KEEP, []], 0), new Matrix([[], KEEP], 0)];
/** Past this, either way, the scalar and the factors may be drifting apart towards overflow. */
const DRIFT = 2 ** 200;
const STEPS_PER_GATE = 1 / 8;

/** Where a factor's wires point, so that changing it touches only the wires that change. */
interface FactorCell {
  factor: Factor;
}

/** A state while a circuit works on it: a scalar, times some known digits, times some factors. */
export class Register {
  scalar: Scalar;
  readonly digits: Map<Wire, number>;
  readonly #cells = new Map<Wire, FactorCell>();
  readonly #meter: Meter;

  constructor(scalar: Scalar, digits: Map<Wire, number>, factors: Iterable<Factor>, meter: Meter) {
    this.scalar = scalar;
    this.digits = digits;
    this.#meter = meter;
    for (const factor of factors) this.#hold(factor);
  }

  get factors(): Factor[] {
    return Array.from(new Set(this.#cells.values()), ({ factor }) => factor);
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
      const twin = other.#cells.get(wires[0])?.factor;
      if (twin?.amplitudes !== amplitudes || twin.wires.some((wire, at) => wire !== wires[at]))
        for (const wire of wires) differing.push(wire);
    }
    const [a, b] = [this.gathered(differing, this.scalar), other.gathered(differing, other.scalar)];
    const slots = new Map(b.wires.map((wire, slot) => [wire, slot]));
    const order = a.wires.map((wire) => slots.get(wire) ?? 0);
    const amplitudes = sum(a.amplitudes, b.amplitudes, order, this.#meter);
    for (const wire of differing) this.digits.delete(wire);
    this.scalar = ONE;
    this.#settle(this.#hold({ wires: a.wires, amplitudes }), a.wires);
  }

  /** The product of `weight` and of everything that holds one of the wires. */
  gathered(wires: readonly Wire[], weight: Scalar): Factor {
    const parts = new Set<Factor>([{ wires: [], amplitudes: Dense.of(weight) }]);
    for (const wire of wires) {
      parts.add(
        this.#cells.get(wire)?.factor ?? {
          wires: [wire],
          amplitudes: Dense.ket(this.digits.get(wire) ?? 0),
        },
      );
    }
    return productOf([...parts], this.#meter);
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
    const cell = this.#cells.get(from);
    if (!cell || from === to) return;
    const { wires, amplitudes } = cell.factor;
    cell.factor = { wires: wires.with(wires.indexOf(from), to), amplitudes };
    this.#cells.delete(from);
    this.#cells.set(to, cell);
  }

  #transform(matrix: Matrix, ins: readonly Wire[], outs: readonly Wire[]): void {
    const cells = [...new Set(ins.flatMap((wire) => this.#cells.get(wire) ?? []))];
    const cell =
      cells.length === 1
        ? cells[0]
        : this.#hold(
            productOf(
              cells.map(({ factor }) => factor),
              this.#meter,
            ),
          );
    const slots = ins.map((wire) => cell.factor.wires.indexOf(wire));
    const amplitudes = transformed(cell.factor.amplitudes, slots, matrix, this.#meter);
    const replaced = [...cell.factor.wires, ...outs.slice(ins.length)];
    slots.forEach((slot, at) => (replaced[slot] = outs[at]));
    const wires = replaced.filter((wire) => wire !== undefined);
    cell.factor = { wires, amplitudes };
    for (const wire of ins) this.#cells.delete(wire);
    for (const wire of outs) this.#cells.set(wire, cell);
    // A gate on one qubit leaves it as entangled as it was. Summing one away can free any other.
    this.#settle(cell, outs.length < ins.length ? wires : outs.length > 1 ? outs : []);
  }

  #choose(control: Wire | undefined, arms: readonly (readonly Instruction[] | undefined)[]): void {
    const digit = control === undefined ? undefined : this.digits.get(control);
    if (digit !== undefined) return arms[digit] ? this.run(arms[digit]) : this.#scale(ZERO);
    const { factors } = this;
    for (const { amplitudes } of factors) amplitudes.shared = true;
    const total = new Register(ZERO, new Map(), [], this.#meter);
    arms.forEach((arm, at) => {
      if (!arm) return;
      this.#meter.step(1 + (this.digits.size + this.#cells.size) / 16);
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
    this.#cells.clear();
    for (const [wire, digit] of other.digits) this.digits.set(wire, digit);
    for (const factor of other.factors) this.#hold(factor);
  }

  #hold(factor: Factor): FactorCell {
    const cell = { factor };
    for (const wire of factor.wires) this.#cells.set(wire, cell);
    return cell;
  }

  #settle(cell: FactorCell, candidates: readonly Wire[]): void {
    if (cell.factor.amplitudes.values.every((part) => part === 0)) return this.#scale(ZERO);
    const { scalar, fixed, factors } = separate(cell.factor, candidates, this.#meter);
    for (const [wire, digit] of fixed) {
      this.#cells.delete(wire);
      this.digits.set(wire, digit);
    }
    for (const factor of factors) {
      if (factor.wires.length > 1) cell.factor = factor;
      else this.#hold(factor);
    }
    this.#scale(scalar);
  }

  #scale(by: Scalar): void {
    if (by === ONE) return;
    this.scalar = finite(multiply(this.scalar, by));
    const size = magnitude(this.scalar);
    if (size === 0 || (size > 1 / DRIFT && size < DRIFT)) return;
    for (const cell of new Set(this.#cells.values())) {
      const { wires, amplitudes } = cell.factor;
      const length = amplitudes.norm();
      cell.factor = { wires, amplitudes: amplitudes.dividedBy(length) };
      this.scalar = finite(multiply(this.scalar, scalar(length)));
    }
  }
}
