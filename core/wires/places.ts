// Finding things in a laid-out circuit: what is at a point, and where a step or a gap is.
import type { Box, Point } from '../drawing/plane.ts';
import { lastAtOrBefore } from '../syntax/fold.ts';
import { widthAt, type WireOperation } from './circuit.ts';
import {
  extentOf,
  liesClear,
  middleOf,
  widthOfOperation,
  WIRE_METRICS,
  type WireColumn,
  type WireLayout,
  wireY,
} from './layout.ts';
import type { StepRange } from './step-edits.ts';

const { row: ROW, gap: GAP } = WIRE_METRICS;

/** A place to aim at: a wire, and a gap between steps. */
export interface WirePlace {
  readonly qubit: number;
  /** The number of steps before it. Over a column, this is the nearer of its two sides. */
  readonly gap: number;
  /** The column that it is over, unless it lies between two. */
  readonly column?: WireColumn;
}

/** The step that a drop makes: at the gap of its index, or with `inPlace` instead of that step. */
export interface StepSketch {
  readonly operation: WireOperation;
  readonly inPlace: boolean;
}

/** A point within `reach` of a column counts as over it. */
export function placeAt(layout: WireLayout, { x, y }: Point, reach = 0): WirePlace {
  const near = layout.columns.at(lastAtOrBefore(layout.lefts, x + GAP / 2));
  const gap = !near ? 0 : x < middleOf(near) ? near.first : near.end;
  const column = near && Math.abs(x - middleOf(near)) <= near.width / 2 + reach ? near : undefined;
  const wires = widthAt(layout.circuit, gap);
  const row = Math.floor((y - layout.top) / ROW) + 1;
  const lowest = column ? Math.max(wires, widthAt(layout.circuit, column.first)) : wires;
  return {
    qubit: Math.max(1, Math.min(row, lowest)),
    gap: row > wires && column ? column.first : gap,
    column,
  };
}

/** Every gap between columns and every column, from the left. */
export function placesAlong({ columns }: WireLayout): Omit<WirePlace, 'qubit'>[] {
  return [
    { gap: 0 },
    ...columns.flatMap((column) => [{ gap: column.end, column }, { gap: column.end }]),
  ];
}

/** The columns that lie, at least in part, between two abscissae, and the one before them. */
export function columnsBetween(
  { lefts, columns }: WireLayout,
  from: number,
  to: number,
): WireColumn[] {
  return columns.slice(lastAtOrBefore(lefts, from), lastAtOrBefore(lefts, to) + 1);
}

/** The steps whose middles lie between two abscissae, in either order. */
export function stepsBetween(
  layout: WireLayout,
  one: number,
  other: number,
): StepRange | undefined {
  const [first, end] = [Math.min(one, other), Math.max(one, other)].map(
    (x) => placeAt(layout, { x, y: 0 }).gap,
  );
  return first < end ? { first, last: end - 1 } : undefined;
}

/** The middle of the gap before the step `gap`. Within a column, that is the gap after it. */
export function gapX({ columns, columnOf, end }: WireLayout, gap: number): number {
  const column = columns.at(columnOf[gap] ?? columns.length);
  if (!column) return end - GAP / 2;
  return column.first === gap ? column.left - GAP / 2 : column.left + column.width + GAP / 2;
}

export function boxOfPlace(layout: WireLayout, { gap, qubit, column }: WirePlace): Box {
  const [x, y] = [column ? middleOf(column) : gapX(layout, gap), wireY(layout, qubit)];
  return { left: x - GAP, right: x + GAP, top: y - ROW / 2, bottom: y + ROW / 2 };
}

/** One step's own box, or the columns of several. */
export function boxOfSteps(layout: WireLayout, { first, last }: StepRange): Box {
  const { circuit, columns, columnOf, top, height } = layout;
  const [from, to] = [columns[columnOf[first]], columns[columnOf[last]]];
  if (first < last) return { left: from.left, right: to.left + to.width, top, bottom: height };
  const operation = circuit.operations[first];
  const [x, half] = [middleOf(from), widthOfOperation(circuit, operation) / 2];
  const [high, low] = extentOf(operation).map((qubit) => wireY(layout, qubit));
  return { left: x - half, right: x + half, top: high - ROW / 2, bottom: low + ROW / 2 };
}

/** Where a sketched step will stand, and how far it `opens` the gap if it needs a column of its own. */
export function sketchPlace(
  layout: WireLayout,
  { operation, inPlace }: StepSketch,
  lifted: (index: number) => boolean,
): { x: number; opens: number } {
  const { circuit, columns, columnOf } = layout;
  const { index } = operation;
  if (inPlace) return { x: middleOf(columns[columnOf[index]]), opens: 0 };
  const before = index > 0 ? columns[columnOf[index - 1]] : undefined;
  const beside = circuit.operations
    .slice(before?.first, index)
    .filter((other) => !lifted(other.index));
  if (before && liesClear(operation, beside)) return { x: middleOf(before), opens: 0 };
  const width = widthOfOperation(circuit, operation);
  return { x: gapX(layout, index) + (GAP + width) / 2, opens: GAP + width };
}
