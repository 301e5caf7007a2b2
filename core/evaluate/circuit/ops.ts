import { add, isZero, ONE, type Scalar } from '../../numbers/scalar.ts';

/**
 * One digit of each summand of a state. It is written once and may be read often, which is how a
 * base term is copied. After its last reading it is summed over, which is how one is dropped.
 */
export type Wire = number;

/** The wires that always hold 0 and 1. They are the only negative ones. */
export const CONSTANT: readonly Wire[] = [-1, -2];

export interface Entry {
  readonly digits: string;
  readonly amplitude: Scalar;
}

/** What is written for each reading. Bit `i` of a column's index is the `i`th digit read. */
export type Columns = readonly (readonly Entry[])[];

export interface Table {
  readonly kind: 'table';
  readonly ins: readonly Wire[];
  readonly outs: readonly Wire[];
  readonly columns: Columns;
}

/** A conditional, with an arm for each digit of `control`, or else a sum. An absent arm is `0⃗`. */
export interface Choice<Step> {
  readonly kind: 'choice';
  readonly control?: Wire;
  readonly arms: readonly (readonly Step[] | undefined)[];
}

export type Op = Table | Choice<Op>;

const COPY: Columns = [[{ digits: '0', amplitude: ONE }], [{ digits: '1', amplitude: ONE }]];
const DISCARD: Columns = [[{ digits: '', amplitude: ONE }], [{ digits: '', amplitude: ONE }]];

export function copying(from: Wire, to: Wire): Table {
  return from < 0
    ? { kind: 'table', ins: [], outs: [to], columns: [COPY[CONSTANT.indexOf(from)]] }
    : { kind: 'table', ins: [from], outs: [to], columns: COPY };
}

export function discarding(wire: Wire): Table {
  return { kind: 'table', ins: [wire], outs: [], columns: DISCARD };
}

/** Adds up the entries that have the same digits, and leaves out zeros. */
export function collected(entries: readonly Entry[]): Entry[] {
  if (entries.length < 2) return entries.filter(({ amplitude }) => !isZero(amplitude));
  const sums = new Map<string, Entry>();
  for (const entry of entries) {
    const { digits } = entry;
    const before = sums.get(digits)?.amplitude;
    sums.set(digits, before ? { digits, amplitude: add(before, entry.amplitude) } : entry);
  }
  return [...sums.values()].filter(({ amplitude }) => !isZero(amplitude));
}

/** The digits at some places, in that order. */
export function picked(digits: string, places: readonly number[]): string {
  let found = '';
  for (const at of places) found += digits[at];
  return found;
}

/** The digit that every entry has at a place, if there is one. */
export function constantAt(columns: Columns, at: number): number | undefined {
  const digit = columns.find((column) => column.length > 0)?.[0].digits[at] ?? '0';
  const constant = columns.every((column) => column.every(({ digits }) => digits[at] === digit));
  return constant ? Number(digit) : undefined;
}
