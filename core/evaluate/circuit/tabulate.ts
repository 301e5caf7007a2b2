import { multiply, ONE, type Scalar } from '../../numbers/scalar.ts';
import {
  collected,
  CONSTANT,
  type Columns,
  type Entry,
  type Op,
  type Table,
  type Wire,
} from './ops.ts';

/** A branch or a summand: what it does, and the wires that hold its result. */
export interface Arm {
  readonly ops: readonly Op[];
  readonly results: readonly Wire[];
}

const MOST_READS = 5;
const MOST_OPS = 32;
const MOST_PATHS = 64;

/**
 * A whole conditional or sum as one table, if that is small. Wires from `firstOwn` on are the arms'
 * own.
 */
export function tabulate(
  control: Wire | undefined,
  arms: readonly (Arm | undefined)[],
  firstOwn: Wire,
): { ins: Wire[]; columns: Columns } | undefined {
  const reads = new Set(control === undefined ? [] : [control]);
  const tables: (readonly Table[])[] = [];
  for (const arm of arms) {
    const ops = arm?.ops ?? [];
    if (ops.length > MOST_OPS || !ops.every((op) => op.kind === 'table')) return undefined;
    if (ops.reduce((paths, op) => paths * fanOut(op), 1) > MOST_PATHS) return undefined;
    for (const wires of [...ops.map((op) => op.ins), arm?.results ?? []])
      for (const wire of wires) if (wire >= 0 && wire < firstOwn) reads.add(wire);
    if (reads.size > MOST_READS) return undefined;
    tables.push(ops);
  }

  const ins = [...reads];
  const digits = new Map(CONSTANT.map((wire, digit) => [wire, digit]));
  const columns = Array.from({ length: 2 ** ins.length }, (_, reading) => {
    ins.forEach((wire, at) => digits.set(wire, (reading >> at) & 1));
    const entries: Entry[] = [];
    arms.forEach((arm, at) => {
      if (arm && (control === undefined || digits.get(control) === at))
        followPaths(tables[at], arm.results, digits, entries);
    });
    return collected(entries);
  });
  return { ins, columns };
}

function fanOut({ columns }: Table): number {
  return columns.reduce((most, column) => Math.max(most, column.length), 1);
}

function followPaths(
  tables: readonly Table[],
  results: readonly Wire[],
  digits: Map<Wire, number>,
  found: Entry[],
): void {
  const follow = (next: number, amplitude: Scalar): void => {
    if (next === tables.length) {
      found.push({ digits: results.map((wire) => digits.get(wire)).join(''), amplitude });
      return;
    }
    const { ins, outs, columns } = tables[next];
    const reading = ins.reduce((index, wire, at) => index | ((digits.get(wire) ?? 0) << at), 0);
    for (const entry of columns[reading]) {
      outs.forEach((wire, at) => digits.set(wire, Number(entry.digits[at])));
      follow(next + 1, multiply(amplitude, entry.amplitude));
    }
  };
  follow(0, ONE);
}
