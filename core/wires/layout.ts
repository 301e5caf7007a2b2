// Where the steps of a circuit stand. A column is a run of steps that lie clear of each other, so
// the order of the text is kept, and each gap between columns is a state that really occurs.
import { textWidth } from '../drawing/text-width.ts';
import { type WireCircuit, controlsOf, type WireOperation, touchedBy } from './circuit.ts';
import { boxLabel, shortened } from './labels.ts';
import { basisOfLabel, basisWidth } from './widths.ts';

export const WIRE_METRICS = {
  /** From one wire to the next. */
  row: 42,
  /** The side of a gate's box. */
  box: 30,
  gap: 16,
  /** The strip inside a wide box where its qubits are numbered. */
  port: 14,
  /** The lane above the wires that holds comments. */
  lane: 20,
} as const;

const { row: ROW, box: BOX, gap: GAP, port: PORT } = WIRE_METRICS;

const NOTE_LENGTH = 40;

export interface WireColumn {
  /** Its steps are those from `first` up to, and without, `end`. */
  readonly first: number;
  readonly end: number;
  readonly left: number;
  readonly width: number;
  /** The comments of its steps, as far as they are drawn. One that `heads` starts a section. */
  readonly note?: { readonly text: string; readonly heads: boolean };
}

/** A stretch of one wire. It is `measured` while it holds the ket that a measurement left. */
export interface WireStretch {
  readonly qubit: number;
  readonly from: number;
  readonly to: number;
  readonly measured: boolean;
}

export interface WireLayout {
  readonly circuit: WireCircuit;
  readonly columns: readonly WireColumn[];
  /** The index of each step's column. */
  readonly columnOf: readonly number[];
  readonly stretches: readonly WireStretch[];
  /** The most wires at any point. */
  readonly rows: number;
  readonly top: number;
  /** Just past the last step. */
  readonly end: number;
  /** As far as the steps or their comments reach. */
  readonly width: number;
  readonly height: number;
  readonly lefts: readonly number[];
}

/** A qubit that is out of range is drawn just below the wires. */
export function wireY({ top, rows }: Pick<WireLayout, 'top' | 'rows'>, qubit: number): number {
  return top + (Math.max(1, Math.min(qubit, rows + 1)) - 0.5) * ROW;
}

export function middleOf({ left, width }: WireColumn): number {
  return left + width / 2;
}

/** The first and the last wire that a step covers. */
export function extentOf(operation: WireOperation): readonly [number, number] {
  const { step, before, after } = operation;
  if (step.kind === 'keep' || step.kind === 'call') return [1, Math.max(before, after)];
  const touched = touchedBy(operation);
  return [Math.min(...touched), Math.max(...touched)];
}

/** Whether a step is one box over several wires, with its qubits numbered inside. */
export function hasPorts(
  { source }: WireCircuit,
  { step, qubits, symbol }: WireOperation,
): boolean {
  if (step.kind === 'measure') return basisWidth(source.document, step.basis.text) > 1;
  return step.kind === 'gate' && !symbol && qubits.length > 1;
}

export function boxWidth(circuit: WireCircuit, operation: WireOperation): number {
  const { step, symbol } = operation;
  const ports = hasPorts(circuit, operation) ? PORT : 0;
  switch (step.kind) {
    case 'measure':
      return ports + BOX + (step.basis.text === 'B' ? 2 : textWidth(step.basis.text, 11) + 3);
    case 'reset':
      return BOX + 4;
    case 'keep':
      return 56;
    case 'gate':
    case 'call': {
      const { name, argument = '' } = boxLabel(operation);
      const text = Math.max(textWidth(name, 13), textWidth(argument, 11));
      return symbol ? BOX - 4 : ports + Math.max(BOX, text + 12);
    }
  }
}

export function controlWidth(ket: string): number {
  return ket === '0' || ket === '1' ? 12 : textWidth(`|${ket}⟩`, 11) + 10;
}

export function widthOfOperation(circuit: WireCircuit, operation: WireOperation): number {
  const controls = controlsOf(operation).map(({ ket }) => controlWidth(ket));
  return Math.max(boxWidth(circuit, operation), ...controls);
}

/** Whether a step may stand in one column with `others`. */
export function liesClear(operation: WireOperation, others: readonly WireOperation[]): boolean {
  const [low, high] = extentOf(operation);
  return others.map(extentOf).every(([from, to]) => high < from || to < low);
}

export function layoutWires(circuit: WireCircuit): WireLayout {
  const { operations } = circuit;
  const groups: WireOperation[][] = [];
  const columnOf = operations.map((operation) => {
    const last = groups.at(-1);
    if (last && !operation.heading && liesClear(operation, last)) last.push(operation);
    else groups.push([operation]);
    return groups.length - 1;
  });

  let [end, written]: number[] = [GAP, 0];
  const columns = groups.map((group): WireColumn => {
    const width = Math.max(...group.map((operation) => widthOfOperation(circuit, operation)));
    const { index: first } = group[0];
    const note = noteOf(group);
    // A comment waits until the one before it has ended.
    const left = note ? Math.max(end, written) : end;
    if (note) written = left + textWidth(note.text, 10.5) + GAP;
    end = left + width + GAP;
    return { first, end: first + group.length, left, width, note };
  });
  const rows = operations.reduce((most, { after }) => Math.max(most, after), circuit.width);
  const top = columns.some(({ note }) => note) ? WIRE_METRICS.lane : 0;
  const stretches = stretchesOf(circuit, ({ index }) => middleOf(columns[columnOf[index]]));
  const lefts = columns.map(({ left }) => left);
  return {
    circuit,
    columns,
    columnOf,
    stretches,
    rows,
    top,
    end,
    width: Math.max(end, written),
    height: top + rows * ROW,
    lefts,
  };
}

function noteOf(group: readonly WireOperation[]): WireColumn['note'] {
  const said = group.flatMap(({ heading, remark }) => [heading ?? [], remark ?? []].flat());
  const text = shortened(said.join(' · '), NOTE_LENGTH);
  return text === '' ? undefined : { text, heads: group[0].heading !== undefined };
}

/** The basis that each wire was last measured in, for as long as it holds a ket of that basis. */
export function measuredAfter(
  { source }: WireCircuit,
  operation: WireOperation,
  known: readonly (string | undefined)[],
): (string | undefined)[] {
  const { step, qubits, symbol, after } = operation;
  if (step.kind === 'call') return Array.from({ length: after }, () => undefined);
  if (step.kind === 'keep') return qubits.map((qubit) => known[qubit - 1]);
  const tested = symbol === 'CZ' ? qubits : symbol === 'SWAP' || !symbol ? [] : qubits.slice(0, -1);
  const tests = [...controlsOf(operation), ...tested.map((qubit) => ({ qubit, ket: '1' }))];
  return known.map((basis, row) => {
    const test = tests.find(({ qubit }) => qubit === row + 1);
    if (test) return basisOfLabel(source.document, test.ket) === basis ? basis : undefined;
    if (!qubits.includes(row + 1)) return basis;
    return step.kind === 'measure' ? step.basis.text : undefined;
  });
}

function stretchesOf(
  circuit: WireCircuit,
  middle: (operation: WireOperation) => number,
): WireStretch[] {
  const stretches: WireStretch[] = [];
  const starts: number[] = [];
  let bases: (string | undefined)[] = Array.from({ length: circuit.width }, () => undefined);
  const close = (row: number, to: number): void => {
    if (row < bases.length) {
      stretches.push({ qubit: row + 1, from: starts[row] ?? 0, to, measured: !!bases[row] });
    }
    starts[row] = to;
  };
  for (const operation of circuit.operations) {
    const next = measuredAfter(circuit, operation, bases);
    for (let row = 0; row < Math.max(bases.length, next.length); row++) {
      const lasts = row < bases.length && row < next.length && !bases[row] === !next[row];
      if (!lasts) close(row, middle(operation));
    }
    bases = next;
  }
  bases.forEach((_, row) => close(row, Infinity));
  return stretches;
}
