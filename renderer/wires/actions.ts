import { hasFunction } from '../../core/syntax/kinds.ts';
import { widthAt, type WireOperation } from '../../core/wires/circuit.ts';
import {
  dropOffWires,
  dropOnWires,
  runName,
  type WireDrop,
  type WirePayload,
} from '../../core/wires/drop.ts';
import { splitFunction } from '../../core/wires/labels.ts';
import type { WirePlace } from '../../core/wires/places.ts';
import { moveSteps, type StepRange } from '../../core/wires/step-edits.ts';
import { resultOf } from '../../core/wires/subject.ts';
import { attempt, Refusal } from '../../core/edit/edit.ts';
import type { EditorContext } from '../editor/context.ts';
import { pickUp } from './drag.svelte.ts';
import type { WireEditor } from './wire-editor.svelte.ts';

/** Something to do to the selected steps, from their menu or by a key. */
interface StepAction {
  readonly label: string;
  readonly keys: readonly string[];
  /** It is for one step, and only for one like this. */
  readonly applies?: (operation: WireOperation) => boolean;
  readonly run: (run: StepRange, app: EditorContext, wires: WireEditor) => void;
}

/** Does at once what a drop would do. */
export function act({ notices }: EditorContext, wires: WireEditor, plan: () => WireDrop): void {
  const drop = attempt(plan);
  if (drop instanceof Refusal) notices.notify(drop.message);
  else wires.perform(drop.label, () => drop.edit);
}

export function place(
  app: EditorContext,
  wires: WireEditor,
  payload: WirePayload,
  at: WirePlace,
): void {
  act(app, wires, () => dropOnWires(wires.circuit, payload, at));
}

function hasTerm({ node }: WireOperation): boolean {
  return !!node && hasFunction(node);
}

export function hasArgument({ step }: WireOperation): boolean {
  return splitFunction(step.fn).argument !== undefined;
}

/** Shows a gate's λ-term. A gate that is a circuit itself opens on its own wires. */
export function openTerm({ doc, editor, views }: EditorContext, { node }: WireOperation): void {
  if (!node || !hasFunction(node)) return;
  const { fn } = node;
  let head = fn;
  while (head.kind === 'apply') head = head.fn;
  const named =
    (head.kind === 'ref' || head.kind === 'instance') && editor.source.definition(head.name);
  if (named) doc.show(named.name.text);
  else doc.selectNode(fn);
  views.open(named && resultOf(named).kind === 'chain' ? 'wires' : 'tree');
  setTimeout(() => editor.view?.focus());
}

function held({ circuit }: WireEditor, run: StepRange): WirePayload & { kind: 'steps' } {
  return { kind: 'steps', run, held: circuit.operations[run.first].qubits[0] };
}

function nudge(along: number, across: number): StepAction['run'] {
  return (run, app, wires) => {
    const { circuit } = wires;
    const gap = along < 0 ? run.first - 1 : along > 0 ? run.last + 2 : run.first;
    if (gap < 0 || gap > circuit.operations.length) return;
    const payload = held(wires, run);
    place(app, wires, payload, {
      gap,
      qubit: Math.min(payload.held + across, widthAt(circuit, gap)),
    });
  };
}

function carry(copy: boolean): StepAction['run'] {
  return (run, app, wires) =>
    pickUp(app, wires, runName(wires.circuit, run), held(wires, run), copy);
}

export const EDIT: StepAction = {
  label: 'Edit…',
  keys: ['F2'],
  applies: () => true,
  run: ({ first }, _, wires) => wires.open({ kind: 'step', at: first }),
};

export const EXTRACT: StepAction = {
  label: 'Make a definition…',
  keys: ['Alt+X'],
  run: ({ first }, _, wires) => wires.open({ kind: 'extract', at: first }),
};

export const DELETE: StepAction = {
  label: 'Delete',
  keys: ['Delete', 'Backspace'],
  run: (run, app, wires) => act(app, wires, () => dropOffWires(wires.circuit, held(wires, run))),
};

/** The menu's groups. */
export const STEP_ACTIONS: readonly (readonly StepAction[])[] = [
  [
    {
      label: 'Open its term',
      keys: ['Enter'],
      applies: hasTerm,
      run: ({ first }, app, { circuit }) => openTerm(app, circuit.operations[first]),
    },
    {
      label: 'Edit the angle',
      keys: ['Alt+A'],
      applies: hasArgument,
      run: ({ first }, _, wires) => wires.open({ kind: 'argument', at: first }),
    },
    EDIT,
    {
      label: 'Show or hide the state after it',
      keys: ['Alt+S'],
      run: (_run, _, wires) => (wires.followsState = !wires.followsState),
    },
  ],
  [
    { label: 'Move to…', keys: ['Space'], run: carry(false) },
    { label: 'Copy to…', keys: ['Shift+Space'], run: carry(true) },
    {
      label: 'Duplicate',
      keys: ['Alt+C'],
      run: (run, _, wires) =>
        wires.perform(`Duplicate ${runName(wires.circuit, run)}`, (circuit) =>
          moveSteps(circuit, run, run.last + 1, true),
        ),
    },
    EXTRACT,
    DELETE,
  ],
];

/** These have keys, and no place in the menu: the pointer drags. */
export const NUDGES: readonly StepAction[] = [
  { label: 'Move one step earlier', keys: ['Alt+ArrowLeft'], run: nudge(-1, 0) },
  { label: 'Move one step later', keys: ['Alt+ArrowRight'], run: nudge(1, 0) },
  { label: 'Move one wire up', keys: ['Alt+ArrowUp'], run: nudge(0, -1) },
  { label: 'Move one wire down', keys: ['Alt+ArrowDown'], run: nudge(0, 1) },
];

export function suits({ applies }: StepAction, { circuit }: WireEditor, run: StepRange): boolean {
  return !applies || (run.first === run.last && applies(circuit.operations[run.first]));
}
