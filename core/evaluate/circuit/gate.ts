import { Matrix } from '../amplitudes/matrix.ts';
import { collected, constantAt, picked, type Table, type Wire } from './ops.ts';

/** What a gate does once the digits that are the same in every summand are filled in. */
export interface Action {
  /** From the wires `ins` to the wires `outs`. Those in both come first. */
  readonly matrix: Matrix;
  readonly ins: readonly Wire[];
  readonly outs: readonly Wire[];
  /** New wires that are the same in every summand, with their digits. */
  readonly fixed: readonly (readonly [Wire, number])[];
}

/** A table that knows which of its wires are needed afterwards. */
export class Gate {
  readonly kind = 'gate';
  /** The wires that it is the last to read. */
  readonly spent: readonly Wire[];
  readonly #table: Table;
  /** The places of the digits written that are ever read. */
  readonly #wanted: readonly number[];
  readonly #actions: Action[] = [];

  constructor(table: Table, live: ReadonlySet<Wire>) {
    this.#table = table;
    this.spent = table.ins.filter((wire) => !live.has(wire));
    this.#wanted = [...table.outs.keys()].filter((at) => live.has(table.outs[at]));
  }

  given(known: ReadonlyMap<Wire, number>): Action {
    const pattern = this.#table.ins.reduce((key, wire) => 3 * key + (known.get(wire) ?? 2), 0);
    return (this.#actions[pattern] ??= this.#action(known));
  }

  #action(known: ReadonlyMap<Wire, number>): Action {
    const table = this.#table;
    const open = table.ins.filter((wire) => !known.has(wire));
    const kept = open.filter((wire) => !this.spent.includes(wire));
    const ins = [...kept, ...open.filter((wire) => this.spent.includes(wire))];
    const read = Array.from({ length: 2 ** ins.length }, (_, reading) => {
      const digit = (wire: Wire): number => known.get(wire) ?? (reading >> ins.indexOf(wire)) & 1;
      return table.columns[table.ins.reduce((index, wire, at) => index | (digit(wire) << at), 0)];
    });

    const varying: number[] = [];
    const fixed: [Wire, number][] = [];
    for (const at of this.#wanted) {
      const digit = constantAt(read, at);
      if (digit === undefined) varying.push(at);
      else fixed.push([table.outs[at], digit]);
    }
    const columns = read.map((column, reading) => {
      const start = kept.map((_, at) => (reading >> at) & 1).join('');
      return collected(
        column.map(({ digits, amplitude }) => ({
          digits: start + picked(digits, varying),
          amplitude,
        })),
      );
    });
    const outs = [...kept, ...varying.map((at) => table.outs[at])];
    return { matrix: new Matrix(columns, outs.length), ins, outs, fixed };
  }
}
