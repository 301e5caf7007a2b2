import { controlsOf, type WireOperation } from '../../core/wires/circuit.ts';
import { changed, controlled, dropOffWires } from '../../core/wires/drop.ts';
import { removeWire } from '../../core/wires/input-edits.ts';
import type { EditorContext } from '../editor/context.ts';
import type { MenuItem } from '../state/menu.svelte.ts';
import { act, place, STEP_ACTIONS, suits } from './actions.ts';
import { allKets, wireSections } from './palette.ts';
import type { WireEditor } from './wire-editor.svelte.ts';

/** What can be done to the selected steps. */
export function stepMenu(app: EditorContext, wires: WireEditor): MenuItem[] {
  const { circuit, selection } = wires;
  if (!selection) return [];
  const [editing, moving] = STEP_ACTIONS.map((group) =>
    group
      .filter((action) => suits(action, wires, selection))
      .map(({ label, keys, run }) => ({
        label,
        shortcut: keys[0],
        run: () => run(selection, app, wires),
      })),
  );
  const own =
    selection.first === selection.last
      ? choices(app, wires, circuit.operations[selection.first])
      : [];
  return [...editing, ...own, 'separator', ...moving];
}

/** A measurement's bases, or the ket of each control. */
function choices(app: EditorContext, wires: WireEditor, operation: WireOperation): MenuItem[] {
  const { step, index, qubits } = operation;
  if (step.kind !== 'measure') {
    return controlsOf(operation).map(({ qubit }, at) => ({
      label: `Control on qubit ${qubit}`,
      items: controlMenu(app, wires, operation, at),
    }));
  }
  const items = app.bases.table.all
    .filter(({ width }) => qubits.length % width === 0)
    .map(({ name }) => ({
      label: `Measure in ${name}`,
      run: () =>
        act(app, wires, () => changed(wires.circuit, index, { ...step, basis: { text: name } })),
    }));
  return [{ label: 'Basis', items }];
}

export function controlMenu(
  app: EditorContext,
  wires: WireEditor,
  operation: WireOperation,
  at: number,
): MenuItem[] {
  const { circuit } = wires;
  const { index } = operation;
  const { qubit } = controlsOf(operation)[at];
  const tests = allKets(app)
    .filter(({ width }) => width === 1)
    .map(({ label, text }) => ({
      label: `if ${text}`,
      run: () =>
        act(app, wires, () => changed(circuit, index, controlled(operation, qubit, label).step)),
    }));
  const remove = (): void =>
    act(app, wires, () => dropOffWires(circuit, { kind: 'ownControl', index, at }));
  return [...tests, 'separator', { label: 'Remove the control', run: remove }];
}

export function inputMenu(app: EditorContext, wires: WireEditor, qubit: number): MenuItem[] {
  const kets = allKets(app)
    .filter(({ width }) => qubit + width - 1 <= wires.circuit.width)
    .map(({ label, text }) => ({
      label: text,
      run: () => place(app, wires, { kind: 'ket', label }, { qubit, gap: 0 }),
    }));
  return [
    ...kets,
    { label: 'Another state…', run: () => wires.open({ kind: 'input', at: qubit }) },
    'separator',
    {
      label: 'Remove this qubit',
      run: () => wires.perform(`Remove qubit ${qubit}`, (circuit) => removeWire(circuit, qubit)),
    },
  ];
}

/** The steps that can be added at the end of a wire. */
export function endMenu(app: EditorContext, wires: WireEditor, qubit: number): MenuItem[] {
  const gap = wires.circuit.operations.length;
  return wireSections(app).flatMap(({ title, entries }) => {
    const items = entries
      .filter(({ item }) => item.kind !== 'control' && item.kind !== 'ket')
      .map(({ label, item }) => ({ label, run: () => place(app, wires, item, { qubit, gap }) }));
    return items.length > 0 ? { label: title, items } : [];
  });
}
