// A step as plain SVG shapes, which the window and the exported figure each paint their own way.
import { printKets } from '../syntax/print-type.ts';
import { controlsOf, type GateSymbol, type WireOperation, qubitsUpTo } from './circuit.ts';
import { boxLabel } from './labels.ts';
import {
  boxWidth,
  controlWidth,
  extentOf,
  hasPorts,
  WIRE_METRICS,
  type WireLayout,
  type WireStretch,
  wireY,
} from './layout.ts';
import { basisOfLabel } from './widths.ts';

/** `grip` is not seen: it widens what the pointer can take hold of. */
export type WirePaint =
  'box' | 'sunken' | 'line' | 'faint' | 'solid' | 'name' | 'argument' | 'small' | 'grip';

/** The part of a step that a press takes hold of, if not the whole. */
type StepHandle =
  { readonly kind: 'leg' | 'control'; readonly at: number } | { readonly kind: 'argument' };

export interface WireShape {
  readonly tag: 'rect' | 'circle' | 'path' | 'text';
  readonly paint: WirePaint;
  readonly geometry: Readonly<Record<string, number | string>>;
  readonly text?: string;
  /** It takes this basis's colour. */
  readonly basis?: string;
  readonly handle?: StepHandle;
}

const { box: BOX, port: PORT } = WIRE_METRICS;

function path(paint: WirePaint, d: string): WireShape {
  return { tag: 'path', paint, geometry: { d } };
}

function circle(paint: WirePaint, cy: number, r: number, cx = 0): WireShape {
  return { tag: 'circle', paint, geometry: { cx, cy, r } };
}

function rect(
  paint: WirePaint,
  x: number,
  y: number,
  width: number,
  height: number,
  rx = 5,
): WireShape {
  return { tag: 'rect', paint, geometry: { x, y, width, height, rx } };
}

function words(paint: WirePaint, x: number, y: number, text: string): WireShape {
  return { tag: 'text', paint, geometry: { x, y, dy: '0.35em' }, text };
}

function grip(y: number, handle: StepHandle, width = 24, x = 0): WireShape {
  return { ...rect('grip', x - width / 2, y - 12, width, 24, 12), handle };
}

/** The shapes of a step, from the back to the front. Its column's middle is at x = 0. */
export function shapesOf(layout: WireLayout, operation: WireOperation): WireShape[] {
  const { step, qubits, symbol } = operation;
  const y = (qubit: number): number => wireY(layout, qubit);
  const [top, bottom] = extentOf(operation).map(y);
  const width = boxWidth(layout.circuit, operation);
  const spine = (paint: WirePaint): WireShape[] =>
    top < bottom
      ? [path(paint, `M0,${top}V${bottom}`), rect('grip', -7, top, 14, bottom - top)]
      : [];
  const each = (draw: (y: number, leg: number) => WireShape[], reach = 24): WireShape[] =>
    qubits.flatMap((qubit, at) => [
      ...draw(y(qubit), at),
      ...(qubits.length > 1 ? [grip(y(qubit), { kind: 'leg', at }, reach)] : []),
    ]);
  const cell = (at: number): WireShape => rect('box', -width / 2, at - BOX / 2, width, BOX);

  switch (step.kind) {
    case 'gate': {
      const body = symbol
        ? each((at, leg) => symbolShapes(symbol, at, leg === qubits.length - 1))
        : boxed(layout, operation, (x, at) => labelShapes(operation, x, at));
      return [...spine('line'), ...body, ...controlShapes(layout, operation)];
    }
    case 'measure': {
      const basis = step.basis.text;
      const inner = width - (hasPorts(layout.circuit, operation) ? PORT : 0);
      const shapes = hasPorts(layout.circuit, operation)
        ? boxed(layout, operation, (x, at) => meter(x, at, inner, basis))
        : [...spine('faint'), ...each((at) => [cell(at), ...meter(0, at, inner, basis)], width)];
      return shapes.map((shape) => ({ ...shape, basis }));
    }
    case 'reset':
      return [
        ...spine('faint'),
        ...each((at) => [{ ...cell(at), paint: 'sunken' }, words('name', 0, at, '|0⟩')], width),
      ];
    case 'keep':
      return keepShapes(layout, operation, width);
    case 'call':
      return [
        rect('box', -width / 2, top - BOX / 2, width, bottom - top + BOX),
        ...labelShapes(operation, 0, (top + bottom) / 2),
      ];
  }
}

function symbolShapes(symbol: GateSymbol, y: number, last: boolean): WireShape[] {
  if (symbol === 'SWAP') return [path('line', `M-6,${y - 6}l12,12m0,-12l-12,12`)];
  if (symbol === 'CZ' || !last) return [circle('solid', y, 4.5)];
  return [circle('box', y, 10), path('line', `M-10,${y}h20M0,${y - 10}v20`)];
}

function labelShapes(operation: WireOperation, x: number, y: number): WireShape[] {
  const { name, argument } = boxLabel(operation);
  if (!argument) return [words('name', x, y, name)];
  const under = words('argument', x, y + 7.5, argument);
  return [words('name', x, y - 6, name), { ...under, handle: { kind: 'argument' } }];
}

function meter(x: number, y: number, width: number, basis: string): WireShape[] {
  const left = x - width / 2 + 6;
  const dial = path('line', `M${left},${y + 6}a10,10 0 0 1 20,0m-10,0l7,-13`);
  return basis === 'B'
    ? [dial]
    : [dial, words('small', (left + 20 + x + width / 2) / 2, y + 4, basis)];
}

/** One box over the step's qubits. A wire that it leaves alone is seen to pass through. */
function boxed(
  layout: WireLayout,
  operation: WireOperation,
  content: (x: number, y: number) => WireShape[],
): WireShape[] {
  const { qubits } = operation;
  const width = boxWidth(layout.circuit, operation);
  const [low, high] = [Math.min(...qubits), Math.min(Math.max(...qubits), layout.rows + 1)];
  const [top, bottom] = [wireY(layout, low), wireY(layout, high)];
  const half = BOX / 2 + (boxLabel(operation).argument ? 2 : 0);
  const box = rect('box', -width / 2, top - half, width, bottom - top + 2 * half);
  if (!hasPorts(layout.circuit, operation)) return [box, ...content(0, top)];

  const passing = qubitsUpTo(high).filter((qubit) => qubit > low && !qubits.includes(qubit));
  const portX = (PORT - width) / 2 + 2;
  const middle = (low + high) / 2;
  const labelAt = passing.includes(middle) ? middle - 0.5 : middle;
  return [
    box,
    ...passing.map((qubit) => path('faint', `M${-width / 2},${wireY(layout, qubit)}h${width}`)),
    ...content(PORT / 2 - 1, wireY(layout, labelAt)),
    ...qubits.flatMap((qubit, at) => [
      words('small', portX, wireY(layout, qubit), `${at + 1}`),
      grip(wireY(layout, qubit), { kind: 'leg', at }, PORT + 6, portX - 2),
    ]),
  ];
}

function controlShapes(layout: WireLayout, operation: WireOperation): WireShape[] {
  return controlsOf(operation).flatMap(({ qubit, ket }, at) => {
    const [y, width] = [wireY(layout, qubit), controlWidth(ket)];
    const handle = grip(y, { kind: 'control', at }, Math.max(24, width));
    if (ket === '0' || ket === '1') return [circle(ket === '1' ? 'solid' : 'box', y, 4.5), handle];
    const basis = basisOfLabel(layout.circuit.source.document, ket);
    const pill = [
      rect('box', -width / 2, y - 9, width, 18, 9),
      words('small', 0, y, printKets([ket], 'symbols')),
    ];
    return [...pill.map((shape) => ({ ...shape, basis })), handle];
  });
}

/** The kept wires cross to their new places, and the others run to ground. */
function keepShapes(layout: WireLayout, operation: WireOperation, width: number): WireShape[] {
  const [top, bottom] = extentOf(operation).map((qubit) => wireY(layout, qubit));
  const left = -width / 2;
  const dropped = qubitsUpTo(operation.before).filter((qubit) => !operation.qubits.includes(qubit));
  return [
    rect('sunken', left, top - 19, width, bottom - top + 34),
    words('small', 8, top - 11, 'keep'),
    ...dropped.map((qubit) =>
      path('line', `M${left},${wireY(layout, qubit)}h10m0,-6v12m3.5,-10v8m3.5,-6v4`),
    ),
    ...operation.qubits.flatMap((qubit, at) => {
      const [from, to] = [wireY(layout, qubit), wireY(layout, at + 1)];
      return [
        path('line', `M${left},${from}h16C8,${from} 0,${to} ${-left - 6},${to}h6`),
        grip(from, { kind: 'leg', at }, 20, left + 8),
      ];
    }),
  ];
}

/**
 * The wires between two abscissae, as one path. A measured wire is doubled. `moved` says where a
 * step's middle is drawn, if that is not where the layout has it.
 */
export function wiresPath(
  layout: WireLayout,
  left: number,
  right: number,
  moved = (x: number): number => x,
): string {
  const line = ({ qubit, from, to, measured }: WireStretch): string => {
    const [start, end] = [Math.max(moved(from), left), Math.min(moved(to), right)];
    const offsets = measured ? [-1.5, 1.5] : [0];
    return offsets.map((offset) => `M${start},${wireY(layout, qubit) + offset}H${end}`).join('');
  };
  return layout.stretches
    .filter(({ from, to }) => moved(from) < right && left < moved(to))
    .map(line)
    .join('');
}
