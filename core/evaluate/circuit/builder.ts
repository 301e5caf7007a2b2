import type { BasisTable } from '../../bases/table.ts';
import type { Meter } from '../../limits.ts';
import { isOne, type Scalar } from '../../numbers/scalar.ts';
import { commonFrames, reframed, type BasisAt, type Frame } from '../frames.ts';
import {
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
export interface SymbolicQubit {
  readonly wire: Wire;
  readonly frame: Frame;
}

export function framesOf(qubits: readonly SymbolicQubit[]): Frame[] {
  return qubits.map(({ frame }) => frame);
}

/** A linear map on states. Its inputs are the wires from 0, in order. */
export interface Circuit {
  readonly instructions: readonly Instruction[];
  readonly outs: readonly Wire[];
  readonly frames: readonly Frame[];
}

/** Thrown where a factor is `0⃗`, and caught by the nearest summand or branch, which vanishes. */
export const VANISHED = Symbol('vanished');

/**
 * Thrown for a term that is not linear in a value that it works out first, and for one that takes too
 * long: both branches of every conditional are followed, which can cost far more than running one.
 */
export class Untraceable extends Error {
  readonly tooLong: boolean;

  constructor({ tooLong = false } = {}) {
    super();
    this.tooLong = tooLong;
  }
}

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
  circuit(
    frames: readonly Frame[],
    build: (inputs: SymbolicQubit[]) => SymbolicQubit[],
  ): Circuit | undefined {
    const inputs = frames.map((frame) => ({ wire: this.#wires++, frame }));
    const traced = this.#apart(() => build(inputs));
    if (!traced) return undefined;
    const { ops, qubits } = traced;
    const outs = new Set<Wire>();
    for (const { wire } of qubits) {
      const out = wire < 0 || outs.has(wire) ? this.#wires++ : wire;
      if (out !== wire) ops.push(copying(wire, out));
      outs.add(out);
    }
    return {
      instructions: schedule(ops, frames.keys(), outs),
      outs: [...outs],
      frames: framesOf(qubits),
    };
  }

  spend(steps: number): void {
    this.#meter.work(steps);
    if ((this.#steps += steps) > this.#meter.budgets.steps)
      throw new Untraceable({ tooLong: true });
  }

  scale(amplitude: Scalar): void {
    if (!isOne(amplitude)) this.#write([], [collected([{ digits: '', amplitude }])]);
  }

  /** The same qubits, with their digits in the bases that `basisAt` gives. */
  rewrite(qubits: SymbolicQubit[], basisAt: BasisAt): SymbolicQubit[] {
    const ready = ({ frame }: SymbolicQubit, at: number): boolean =>
      frame.basis.width === 1 && frame.basis === basisAt(at) && frame.written === frame.basis;
    if (qubits.every(ready)) return qubits;
    const { frames, changes } = reframed(framesOf(qubits), basisAt);
    const wires = qubits.map(({ wire }) => wire);
    for (const { operator, targets } of changes) {
      const ins = targets.map((at) => wires[at]);
      this.#apply(operator.matrix.columns, ins).forEach((out, at) => (wires[targets[at]] = out));
    }
    return wires.map((wire, at) => ({ wire, frame: frames[at] }));
  }

  /** The arm of the control's digit or, with no control, the sum of all arms. */
  choose(
    control: Wire | undefined,
    arms: readonly (() => SymbolicQubit[])[],
    bases: BasisTable,
  ): SymbolicQubit[] {
    if (control !== undefined && control < 0) return arms[CONSTANT.indexOf(control)]();
    const firstOwn = this.#wires;
    const traced = arms.map((arm) => this.#apart(arm));
    const alive = traced.filter((arm) => arm !== undefined);
    if (alive.length === 0) throw VANISHED;
    this.spend((alive.length * alive[0].qubits.length) / 8);
    const frames = commonFrames(
      alive.map(({ qubits }) => framesOf(qubits)),
      bases,
    );
    const aligned = traced.map((arm) => arm && this.#aligned(arm.ops, arm.qubits, frames));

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

  #apart(build: () => SymbolicQubit[]): { ops: Op[]; qubits: SymbolicQubit[] } | undefined {
    const outer = this.#ops;
    const ops = (this.#ops = []);
    try {
      return { ops, qubits: build() };
    } catch (thrown) {
      if (thrown !== VANISHED) throw thrown;
      return undefined;
    } finally {
      this.#ops = outer;
    }
  }

  #aligned(ops: Op[], qubits: SymbolicQubit[], frames: readonly Frame[]): Arm {
    const outer = this.#ops;
    this.#ops = ops;
    const results = this.rewrite(qubits, (at) => frames[at].basis).map(({ wire }) => wire);
    this.#ops = outer;
    return { ops, results };
  }

  /** A table on wires that may be constant or repeated. */
  #apply(columns: Columns, wires: readonly Wire[]): Wire[] {
    if (wires.length === 1 && wires[0] >= 0) return this.#write(wires, columns);
    const ins = [...new Set(wires)].filter((wire) => wire >= 0);
    const read = Array.from({ length: 2 ** ins.length }, (_, reading) => {
      const digit = (wire: Wire): number =>
        wire < 0 ? CONSTANT.indexOf(wire) : (reading >> ins.indexOf(wire)) & 1;
      return columns[wires.reduce((index, wire, at) => index | (digit(wire) << at), 0)];
    });
    return this.#write(ins, read);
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
