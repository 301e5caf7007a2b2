// A circuit for the quantikz package. It keeps to the commands of version 0.9, where each cell
// draws the wire on its left.
import type { NumberFormat } from '../../style.ts';
import { hasFunction } from '../../syntax/kinds.ts';
import {
  controlsOf,
  qubitsUpTo,
  type WireCircuit,
  type WireOperation,
} from '../../wires/circuit.ts';
import { extentOf, hasPorts, measuredAfter, type WireLayout } from '../../wires/layout.ts';
import { latexDocument } from '../latex/document.ts';
import { latexBasis, latexKets } from '../latex/notation.ts';
import { latexTerm } from '../latex/term.ts';
import { latexText } from '../latex/text.ts';

/** TeX's lengths are limited, so a longer circuit goes on in another picture. */
const COLUMNS_A_PICTURE = 16;
/** The nodes of a term that a label shows. */
const LABEL_NODES = 24;

/** The cells of one column, by qubit. */
type Cells = Map<number, string>;
/** For each wire that reaches a column, the basis that it was measured in, if it was. */
type Arriving = readonly (string | undefined)[];

export function wiresQuantikz(
  { circuit, columns, rows }: WireLayout,
  numbers: NumberFormat,
): string {
  let wires: Arriving = qubitsUpTo(circuit.width).map(() => undefined);
  const plain = (): string[] => qubitsUpTo(rows).map((qubit) => wireCell(wires, qubit));
  const pictures: string[] = [];
  let start = inputCells(circuit, numbers);
  let from = 0;
  do {
    const drawn = columns.slice(from, from + COLUMNS_A_PICTURE).map(({ first, end }) => {
      const column = plain();
      const arriving = wires;
      for (const operation of circuit.operations.slice(first, end)) {
        for (const [qubit, cell] of cellsOf(circuit, operation, arriving, numbers))
          column[qubit - 1] = cell;
        wires = measuredAfter(circuit, operation, wires);
      }
      return column;
    });
    const all = [...drawn, plain()];
    const lines = qubitsUpTo(rows).map((qubit) =>
      [start.get(qubit) ?? '', ...all.map((column) => column[qubit - 1])].join(' & '),
    );
    pictures.push(picture(lines));
    start = new Map(wires.map((_, row) => [row + 1, '\\lstick{$\\cdots$}']));
    from += COLUMNS_A_PICTURE;
  } while (from < columns.length);
  return latexDocument(pictures, rows > 12 ? 'portrait' : 'landscape', 'tikz,quantikz,adjustbox');
}

function picture(lines: readonly string[]): string {
  return [
    '\\begin{adjustbox}{max width=\\linewidth,max totalheight=0.95\\textheight,center}',
    '\\begin{quantikz}',
    lines.map((line) => `  ${line}`).join(' \\\\\n'),
    '\\end{quantikz}',
    '\\end{adjustbox}\\par\\bigskip',
  ].join('\n');
}

function wireCell(wires: Arriving, qubit: number): string {
  if (qubit > wires.length) return '';
  return wires[qubit - 1] ? '\\cw' : '\\qw';
}

function inputCells({ inputs, register }: WireCircuit, numbers: NumberFormat): Cells {
  return new Map(
    inputs.map(({ term, qubit, width }) => {
      const names = register?.names.slice(qubit - 1, qubit - 1 + width) ?? [];
      const name = names.length > 0 ? `\\textsf{${names.map(latexText).join(', ')}}\\quad ` : '';
      const wires = width > 1 ? `[wires=${width}]` : '';
      return [qubit, `\\lstick${wires}{${name}$${latexTerm(term, numbers, LABEL_NODES)}$}`];
    }),
  );
}

/** A box from one wire down to another, with a note at some of its inputs. */
function box(
  label: string,
  [low, high]: readonly number[],
  wires: Arriving,
  notes: Cells = new Map(),
): Cells {
  const covered = qubitsUpTo(high).slice(low - 1);
  const listed = (key: string, holds: (qubit: number) => unknown): string[] => {
    const places = covered.filter(holds).map((qubit) => qubit - low + 1);
    return places.length > 0 ? [`${key}={${places.join(',')}}`] : [];
  };
  const options = [
    ...(high > low ? [`wires=${covered.length}`] : []),
    ...listed('cwires', (qubit) => wires[qubit - 1]),
    ...listed('nwires', (qubit) => qubit > wires.length),
  ];
  const clear = [...notes.values()].some((text) => text.includes('ket')) ? '\\qquad' : '\\quad';
  const padded = notes.size > 0 ? `${clear} ${label}${clear}` : label;
  const gate = `\\gate${options.length > 0 ? `[${options.join(',')}]` : ''}{${padded}}`;
  const note = (qubit: number): string =>
    notes.has(qubit) ? `\\gateinput{$${notes.get(qubit)}$}` : '';
  return new Map(covered.map((qubit) => [qubit, (qubit === low ? gate : '') + note(qubit)]));
}

function cellsOf(
  circuit: WireCircuit,
  operation: WireOperation,
  wires: Arriving,
  numbers: NumberFormat,
): Cells {
  const { step, node, qubits } = operation;
  const fn = node && hasFunction(node) ? latexTerm(node.fn, numbers, LABEL_NODES) : '';
  const span = [Math.min(...qubits), Math.max(...qubits)];
  const ports: Cells = new Map(qubits.map((qubit, at) => [qubit, `${at + 1}`]));
  const wide = hasPorts(circuit, operation);
  switch (step.kind) {
    case 'gate':
      return gateCells(operation, wires, fn, wide ? ports : new Map());
    case 'measure': {
      const basis = latexBasis(step.basis.text);
      if (wide) return box(`\\pi_{${basis}}`, span, wires, ports);
      return new Map(
        qubits.map((qubit) => [qubit, `\\meter{${step.basis.text === 'B' ? '' : `$${basis}$`}}`]),
      );
    }
    case 'reset':
      return new Map(qubits.flatMap((qubit) => [...box(latexKets(['0']), [qubit, qubit], wires)]));
    case 'keep':
      return box('\\textsf{keep}', extentOf(operation), wires, ports);
    case 'call':
      return box(fn, extentOf(operation), wires);
  }
}

function gateCells(operation: WireOperation, wires: Arriving, fn: string, ports: Cells): Cells {
  const { qubits, symbol } = operation;
  const [low, high] = [Math.min(...qubits), Math.max(...qubits)];
  const controls = controlsOf(operation);
  // A control on a wire that passes through the box is noted in the box.
  const within = controls.filter(({ qubit }) => !symbol && low < qubit && qubit < high);
  const notes = new Map([
    ...ports,
    ...within.map(({ qubit, ket }) => [qubit, `{=}${latexKets([ket])}`] as const),
  ]);
  const cells = symbol ? new Map<number, string>() : box(fn, [low, high], wires, notes);

  const tests = controls.filter((control) => !within.includes(control));
  const target = qubits[qubits.length - 1];
  if (symbol === 'SWAP') cells.set(low, `\\swap{${high - low}}`).set(high, '\\targX{}');
  else if (symbol) {
    cells.set(target, symbol === 'CZ' ? '\\control{}' : '\\targ{}');
    tests.push(...qubits.slice(0, -1).map((qubit) => ({ qubit, ket: '1' })));
  }
  // Each test is joined to its neighbour on the way to the gate, so that no line crosses a symbol.
  const stops = [...qubits, ...tests.map(({ qubit }) => qubit)];
  for (const { qubit, ket } of tests) {
    const toward = Math.sign(target - qubit);
    const down =
      toward * Math.min(...stops.map((stop) => (stop - qubit) * toward).filter((away) => away > 0));
    const tested = `\\gate[style={rounded corners=6pt}]{\\scriptstyle ${latexKets([ket])}}\\vqw{${down}}`;
    const dot = wires[qubit - 1] === 'B' ? `\\cwbend{${down}}` : `\\ctrl{${down}}`;
    cells.set(qubit, ket === '1' ? dot : ket === '0' ? `\\octrl{${down}}` : tested);
  }
  return cells;
}
