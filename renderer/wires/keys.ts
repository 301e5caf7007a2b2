import { only } from '../../core/wires/step-edits.ts';
import type { EditorContext } from '../editor/context.ts';
import type { KeyNote } from '../state/commands.svelte.ts';
import { isTyping, matches } from '../state/shortcuts.ts';
import { EDIT, NUDGES, STEP_ACTIONS, suits } from './actions.ts';
import type { WireDrag } from './drag.svelte.ts';
import type { WireEditor } from './wire-editor.svelte.ts';

const ACTIONS = [...STEP_ACTIONS.flat(), ...NUDGES];

export const WIRE_KEYS: readonly KeyNote[] = [
  { title: 'Move a step, or one leg of it', keys: ['Drag it'] },
  { title: 'Copy a step', keys: ['Alt+Drag it'] },
  { title: 'Delete a step or a control', keys: ['Drag it off'] },
  { title: 'Select a run of steps', keys: ['Drag across them'] },
  { title: 'To the step before, or the next', keys: ['ArrowLeft', 'ArrowRight'] },
  { title: 'Select as far as the next step', keys: ['Shift+ArrowRight'] },
  { title: 'Select every step', keys: ['Mod+A'] },
  { title: 'Add a step by typing', keys: ['Any character'] },
  { title: 'Open the menu', keys: ['Shift+F10'] },
  ...ACTIONS.map(({ label, keys }) => ({ title: label.replace('…', ''), keys: keys.slice(0, 1) })),
].map((note) => ({ ...note, group: 'Wires' }));

/** How far each key moves along the wires, and across them. */
const MOVES: Readonly<Record<string, readonly [number, number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};

/** Handles a key on the wires, and says whether it had a meaning there. */
export function pressKey(app: EditorContext, wires: WireEditor, event: KeyboardEvent): boolean {
  const { drag, selection, cursor } = wires;
  const last = wires.circuit.operations.length - 1;
  if (drag) return whileDragging(drag, event);

  const action =
    selection &&
    ACTIONS.find(
      (one) => one.keys.some((key) => matches(key, event)) && suits(one, wires, selection),
    );
  const move = event.ctrlKey || event.metaKey || event.altKey ? undefined : MOVES[event.key];
  if (action) action.run(selection, app, wires);
  else if (selection && matches('Enter', event)) EDIT.run(selection, app, wires);
  else if (move && last >= 0) {
    const by = move[0] + move[1];
    const index = Math.max(0, Math.min((cursor ?? (by > 0 ? -1 : last + 1)) + by, last));
    if (event.shiftKey) wires.extendTo(index);
    else wires.select(only(index));
  } else if (matches('Mod+A', event) && last >= 0) wires.select({ first: 0, last });
  else if (matches('Escape', event) && wires.followsState) wires.followsState = false;
  else if (matches('Escape', event) && selection) app.doc.deselect();
  else if (isTyping(event)) {
    wires.open({ kind: 'add', at: (selection?.last ?? last) + 1, typed: event.key });
  } else return event.key.startsWith('Arrow');
  return true;
}

function whileDragging(drag: WireDrag, { key }: KeyboardEvent): boolean {
  const move = MOVES[key];
  if (move) drag.step(...move);
  else if (key === 'Enter' || key === ' ') drag.drop();
  else if (key === 'Escape' || key === 'Tab') drag.cancel();
  return !!move || ['Enter', ' ', 'Escape'].includes(key);
}
