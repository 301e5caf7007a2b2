import { describe, expect, it } from 'vitest';
import { exportReport } from '../../../core/formats/export.ts';
import { load } from '../../../core/program.ts';
import { spoken } from '../../../core/wires/labels.ts';
import { layoutWires, middleOf, wireY } from '../../../core/wires/layout.ts';
import { placeAt } from '../../../core/wires/places.ts';
import { shapesOf } from '../../../core/wires/shapes.ts';
import { wired } from './circuits.ts';

const BELL =
  'basis Bell = { |a⟩ = (|00⟩ + |11⟩)/√2, |b⟩ = (|00⟩ − |11⟩)/√2, |c⟩ = (|01⟩ + |10⟩)/√2, |d⟩ = (|01⟩ − |10⟩)/√2 }\n';
const NOT = 'def NOT = λx:B. x ? |0⟩ · |1⟩\n';
const CNOT = 'def CNOT = λx:B × B. hd x ⊗ (hd x ? NOT (tl x) · tl x)\n';

const laidOut = (text: string) => layoutWires(wired(text));

describe('the layout', () => {
  it('shares a column only between neighbouring steps that lie clear of each other', () => {
    const { columnOf } = laidOut(
      '|000⟩ ; a on 1 ; a on 3 ; a on 1 if 3 ; a on 2 ; a on 3 ; f ; a on 1\n-- new\n; a on 2',
    );
    expect(columnOf).toEqual([0, 0, 1, 2, 2, 3, 4, 5]);
  });

  it('doubles a measured wire while it holds its ket, also through keep', () => {
    const { stretches } = laidOut(
      '|00⟩ ; measure on 1 ; a on 2 if 1 ; keep 2 1 ; a on 1 if 2 = |+⟩',
    );
    const along = (wire: number) =>
      stretches.filter(({ qubit }) => qubit === wire).map(({ measured }) => measured);
    expect(along(1)).toEqual([false, true, false]);
    expect(along(2)).toEqual([false, true, false]);
  });

  it('aims at the nearer gap, and only at wires that exist there', () => {
    const layout = laidOut('|000⟩ ; a on 1 ; keep 2');
    const [first] = layout.columns;
    const y = wireY(layout, 3);
    expect(placeAt(layout, { x: middleOf(first) - 1, y })).toEqual({
      qubit: 3,
      gap: 0,
      column: first,
    });
    expect(placeAt(layout, { x: Infinity, y })).toEqual({ qubit: 1, gap: 2, column: undefined });
  });

  it('draws a wide measurement as one box, and numbers its qubits in their order', () => {
    const layout = laidOut(`${BELL}def main = |a⟩ ⊗ |0⟩ ; measure Bell on 3 1`);
    const [operation] = layout.circuit.operations;
    const shapes = shapesOf(layout, operation);
    const y = (text: string) => shapes.find((shape) => shape.text === text)?.geometry.y;
    expect(shapes.filter(({ paint }) => paint === 'box')).toHaveLength(1);
    expect([y('1'), y('2')]).toEqual([wireY(layout, 3), wireY(layout, 1)]);
    expect(spoken(operation)).toBe('measure qubits 3, 1 in Bell');
  });

  it('gives CNOT its symbol only if it is the library’s', () => {
    const symbol = (others: string) =>
      wired(`def main = |00⟩ ; CNOT on 1 2\n${others}`).operations[0].symbol;
    expect(symbol(CNOT + NOT)).toBe('CNOT');
    expect(symbol(`${CNOT}def NOT = λx:B. x`)).toBeUndefined();
  });

  it('draws a qubit that is far out of range just below the wires', () => {
    const layout = laidOut('|00⟩ ; a on 1 9000000000');
    expect(shapesOf(layout, layout.circuit.operations[0]).length).toBeLessThan(12);
  });
});

it('reads names, a caption, headings and remarks from the comments', () => {
  const circuit = wired(`def a = |0⟩ -- of a
-- A pair.
-- qubits: left, right
def main = |00⟩
  -- first
  -- part
  ; a on 1 -- one
  ; a on 2
-- of nothing`);
  expect([circuit.caption, circuit.register?.names]).toEqual(['A pair.', ['left', 'right']]);
  expect(circuit.operations.map(({ heading, remark }) => [heading, remark])).toEqual([
    ['first part', 'one'],
    [undefined, undefined],
  ]);
});

describe('exports', () => {
  const exported = (text: string, format: 'svg' | 'latex') =>
    exportReport(load(text), { what: 'wires', format });
  const rows = (text: string) =>
    /begin\{quantikz\}([^]*?)\\end\{quantikz\}/
      .exec(exported(text, 'latex').content ?? '')?.[1]
      .split('\\\\')
      .map((row) =>
        row
          .split('&')
          .map((cell) => cell.trim())
          .slice(1),
      );

  it('write each step in its cell of quantikz', () => {
    const main = 'def main = |000⟩ ; CNOT on 3 1 ; measure on 1 ; NOT on 3 if 1 and 2 = |0⟩\n';
    expect(rows(main + CNOT + NOT)).toEqual([
      ['\\targ{}', '\\meter{}', '\\cwbend{1}', '\\cw'],
      ['\\qw', '\\qw', '\\octrl{1}', '\\qw'],
      ['\\ctrl{-2}', '\\qw', '\\targ{}', '\\qw'],
    ]);
  });

  it('follow a function that adds a wire', () => {
    expect(rows('def main = |0⟩ ; f\ndef f = λx:B. x ⊗ x')).toEqual([
      ['\\gate[wires=2,nwires={2}]{\\textbf{f}}', '\\qw'],
      ['', '\\qw'],
    ]);
  });

  it('keep names and comments as text', () => {
    const text = '-- qubits: <b>&\\x\ndef main = |0⟩ ; measure -- </text>';
    expect(exported(text, 'svg').content).toContain('>&#60;b&#62;&#38;\\x</text>');
    expect(exported(text, 'svg').content).toContain('>&#60;/text&#62;</text>');
    expect(exported(text, 'latex').content).not.toContain('&\\x');
  });

  it('say why a function or a faulty chain has no picture', () => {
    expect(exported(`def main = NOT\n${NOT}`, 'svg').diagnostics[0].message).toContain(
      'gives a function',
    );
    expect(exported('|0⟩ ; reset on 2', 'latex').content).toBeNull();
  });
});
