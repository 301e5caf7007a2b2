import type { Basis, BasisTable } from '../../bases/table.ts';
import type { Meter } from '../../limits.ts';
import { isOne, type Scalar } from '../../numbers/scalar.ts';
import { commonFrame, frameIn, type Frame } from '../frames.ts';
import {
  changeOfBasis,
  collected,
  CONSTANT,
  constantAt,
  copying,
  picked,
  type Columns,
  type Op,
  type Wire,
} from './ops.ts';
import { schedule, type Instruction } from './schedule.ts';
import { tabulate, type Arm } from './tabulate.ts';

/** A symbolic qubit. */
export interface Strand {
  readonly wire: Wire;
  readonly frame: Frame;
}

/** A linear map on states. Its inputs are the wires from 0, in order. */
export interface Circuit {
  readonly instructions: readonly Instruction[];
  readonly outs: readonly Wire[];
  readonly frames: readonly Frame[];
}

/** Thrown where a factor is `0⃗`, and caught by the nearest summand or branch, which vanishes. */
export const VANISHED = Symbol('vanished');

/** Both branches of every conditional are followed, which can cost far more than running one. */
export class TooLong extends Error {}

/** Writes down operations on symbolic qubits, in as few and as small tables as it can. */
export class Builder {
  readonly #meter: Meter;
  #ops: Op[] = [];
  #wires = 0;
  #steps = 0;

  constructor(meter: Meter) {
    this.#meter = meter;
  }

  /** The circuit that `build` makes of qubits in these frames, or nothing if it is `0⃗`. */
  circuit(frames: readonly Frame[], build: (inputs: Strand[]) => Strand[]): Circuit | undefined {
    const inputs = frames.map((frame) => ({ wire: this.#wires++, frame }));
    const traced = this.#apart(() => build(inputs));
    if (!traced) return undefined;
    const { ops, strands } = traced;
    const outs = new Set<Wire>();
    for (const { wire } of strands) {
      const out = wire < 0 || outs.has(wire) ? this.#wires++ : wire;
      if (out !== wire) ops.push(copying(wire, out));
      outs.add(out);
    }
    return {
      instructions: schedule(ops, inputs.keys(), outs),
      outs: [...outs],
      frames: strands.map(({ frame }) => frame),
    };
  }

  spend(steps: number): void {
    this.#meter.work(steps);
    if ((this.#steps += steps) > this.#meter.budgets.steps) throw new TooLong();
  }

  scale(amplitude: Scalar): void {
    if (!isOne(amplitude)) this.#write([], [collected([{ digits: '', amplitude }])]);
  }

  rewrite(strand: Strand, basis: Basis): Strand {
    const frame = frameIn(strand.frame, basis);
    return frame === strand.frame ? strand : { wire: this.#wireIn(strand, basis), frame };
  }

  /** The arm of the control's digit or, with no control, the sum of all arms. */
  choose(
    control: Wire | undefined,
    arms: readonly (() => Strand[])[],
    bases: BasisTable,
  ): Strand[] {
    if (control !== undefined && control < 0) return arms[CONSTANT.indexOf(control)]();
    const firstOwn = this.#wires;
    const traced = arms.map((arm) => this.#apart(arm));
    const alive = traced.filter((arm) => arm !== undefined);
    if (alive.length === 0) throw VANISHED;
    this.spend((alive.length * alive[0].strands.length) / 8);
    const frames = alive[0].strands.map((_, at) =>
      commonFrame(
        alive.map(({ strands }) => strands[at].frame),
        bases,
      ),
    );
    const aligned = traced.map((arm) => arm && this.#aligned(arm.ops, arm.strands, frames));

    // A qubit that every arm hands on untouched takes no part.
    const [first, ...others] = aligned.flatMap((arm) => (arm ? [arm.results] : []));
    const changed = [...first.keys()].filter(
      (at) => first[at] >= firstOwn || others.some((results) => results[at] !== first[at]),
    );
    const narrowed = aligned.map(
      (arm) => arm && { ops: arm.ops, results: changed.map((at) => arm.results[at]) },
    );
    const table = tabulate(control, narrowed, firstOwn);
    const outs = table
      ? this.#write(table.ins, table.columns)
      : this.#branch(control, narrowed, changed.length);
    const wires = [...first];
    changed.forEach((at, index) => (wires[at] = outs[index]));
    return wires.map((wire, at) => ({ wire, frame: frames[at] }));
  }

  #apart(build: () => Strand[]): { ops: Op[]; strands: Strand[] } | undefined {
    const outer = this.#ops;
    const ops = (this.#ops = []);
    try {
      return { ops, strands: build() };
    } catch (thrown) {
      if (thrown !== VANISHED) throw thrown;
      return undefined;
    } finally {
      this.#ops = outer;
    }
  }

  #aligned(ops: Op[], strands: readonly Strand[], frames: readonly Frame[]): Arm {
    const outer = this.#ops;
    this.#ops = ops;
    const results = strands.map((strand, at) => this.#wireIn(strand, frames[at].basis));
    this.#ops = outer;
    return { ops, results };
  }

  #wireIn({ wire, frame }: Strand, basis: Basis): Wire {
    if (frame.basis === basis) return wire;
    const columns = changeOfBasis(frame.basis, basis);
    return (
      wire < 0 ? this.#write([], [columns[CONSTANT.indexOf(wire)]]) : this.#write([wire], columns)
    )[0];
  }

  #branch(control: Wire | undefined, arms: readonly (Arm | undefined)[], width: number): Wire[] {
    const outs = Array.from({ length: width }, () => this.#wires++);
    this.spend(arms.length * width);
    this.#ops.push({
      kind: 'choice',
      control,
      arms: arms.map(
        (arm) => arm && [...arm.ops, ...arm.results.map((wire, at) => copying(wire, outs[at]))],
      ),
    });
    return outs;
  }

  /** The wires for a table's digits. One that is constant, or repeats a digit read, is not new. */
  #write(ins: readonly Wire[], columns: Columns): Wire[] {
    const sample = columns.find((column) => column.length > 0)?.[0];
    if (!sample) throw VANISHED;
    this.spend(2 + columns.length / 2);
    const fresh: number[] = [];
    const wires = Array.from(sample.digits, (_, at) => {
      const digit = constantAt(columns, at);
      if (digit !== undefined) return CONSTANT[digit];
      const repeated = ins.find((_, bit) =>
        columns.every((column, reading) =>
          column.every(({ digits }) => Number(digits[at]) === ((reading >> bit) & 1)),
        ),
      );
      if (repeated !== undefined) return repeated;
      fresh.push(at);
      return this.#wires++;
    });
    const idle = columns.every((column) => column.length === 1 && isOne(column[0].amplitude));
    if (fresh.length === 0 && idle) return wires;
    this.#ops.push({
      kind: 'table',
      ins,
      outs: fresh.map((at) => wires[at]),
      columns:
        fresh.length === wires.length
          ? columns
          : columns.map((column) =>
              column.map(({ digits, amplitude }) => ({ digits: picked(digits, fresh), amplitude })),
            ),
    });
    return wires;
  }
}
