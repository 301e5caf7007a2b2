// What dropping something on the wires does.
import { counted } from '../diagnostic.ts';
import { EditDraft } from '../edit/draft.ts';
import { Refusal } from '../edit/edit.ts';
import { useGate } from '../edit/gates.ts';
import { printKets } from '../syntax/print-type.ts';
import {
  type WireCircuit,
  type WireOperation,
  operationOf,
  qubitsUpTo,
  touchedBy,
  widthAt,
  type WrittenStep,
} from './circuit.ts';
import { setInputKet, tooFew } from './input-edits.ts';
import { shortened, stepText } from './labels.ts';
import { extentOf, liesClear } from './layout.ts';
import type { StepSketch, WirePlace } from './places.ts';
import {
  deleteSteps,
  indicesOf,
  insertStep,
  moveSteps,
  only,
  replaceStep,
  restating,
  rewired,
  type StepRange,
  type WireEdit,
  wireEdit,
} from './step-edits.ts';

/** What the palette offers to the wires. */
export type NewOnWires =
  /** `use` follows the name, as `[π/2]` does. With no width, it is a function of the whole state. */
  | {
      readonly kind: 'function';
      readonly name: string;
      readonly use: string;
      readonly library: boolean;
      readonly width?: number;
    }
  | { readonly kind: 'measure'; readonly basis: string; readonly width: number }
  | { readonly kind: 'reset' | 'keep' | 'discard' }
  | { readonly kind: 'control' | 'ket'; readonly label: string };

/** What is picked up from the wires: steps held at one wire, or a leg or a control of one step. */
export type TakenFromWires =
  | { readonly kind: 'steps'; readonly run: StepRange; readonly held: number }
  | { readonly kind: 'leg' | 'ownControl'; readonly index: number; readonly at: number };

export type WirePayload = NewOnWires | TakenFromWires;

export interface WireDrop {
  /** What it does, in words: the undo step's name. */
  readonly label: string;
  readonly edit: WireEdit;
  readonly sketch?: StepSketch;
}

const LABEL_LENGTH = 48;

export function runName({ source, operations }: WireCircuit, { first, last }: StepRange): string {
  if (first < last) return counted(last - first + 1, 'step');
  return shortened(stepText(operations[first].step, source.notation), LABEL_LENGTH);
}

function dropOf(
  circuit: WireCircuit,
  verb: string,
  edit: WireEdit,
  step: WrittenStep,
  index: number,
  inPlace: boolean,
): WireDrop {
  const { source } = circuit;
  const operation = operationOf(source, step, index, widthAt(circuit, index));
  const label = `${verb} ${shortened(stepText(step, source.notation), LABEL_LENGTH)}`;
  return { label, edit, sketch: { operation, inPlace } };
}

export function changed(circuit: WireCircuit, index: number, step: WrittenStep): WireDrop {
  return dropOf(circuit, 'Change to', replaceStep(circuit, index, step), step, index, true);
}

function operationsAt({ operations }: WireCircuit, { column }: WirePlace): WireOperation[] {
  return column ? operations.slice(column.first, column.end) : [];
}

/** A step that finds its wires free in the column under it joins that column. */
function gapFor(
  circuit: WireCircuit,
  step: WrittenStep,
  place: WirePlace,
  aside?: StepRange,
): number {
  const { column, gap } = place;
  const others = operationsAt(circuit, place).filter(({ index }) => index !== aside?.first);
  if (!column) return gap;
  if (!liesClear(operationOf(circuit.source, step, gap, widthAt(circuit, gap)), others)) return gap;
  return aside && column.first <= aside.first && aside.first < column.end
    ? aside.first
    : column.end;
}

export function dropOnWires(
  circuit: WireCircuit,
  payload: WirePayload,
  place: WirePlace,
  copy = false,
): WireDrop {
  switch (payload.kind) {
    case 'function':
    case 'measure':
    case 'reset':
    case 'keep':
    case 'discard':
      return added(circuit, payload, place);
    case 'ket': {
      const label = `Start qubit ${place.qubit} in ${printKets([payload.label], circuit.source.notation)}`;
      return { label, edit: setInputKet(circuit, place.qubit, payload.label) };
    }
    case 'control': {
      const { index, step } = controlled(gateFor(circuit, place), place.qubit, payload.label);
      return changed(circuit, index, step);
    }
    case 'steps':
      return moved(circuit, payload.run, place.qubit - payload.held, place, copy);
    case 'leg':
      return legMoved(
        circuit,
        payload.index,
        circuit.operations[payload.index].qubits[payload.at],
        place.qubit,
      );
    case 'ownControl':
      return controlMoved(circuit, payload, place, copy);
  }
}

function added(circuit: WireCircuit, payload: NewOnWires, place: WirePlace): WireDrop {
  const { qubit } = place;
  const keeping = operationsAt(circuit, place).find(({ step }) => step.kind === 'keep');
  if (payload.kind === 'keep' && keeping && !keeping.qubits.includes(qubit)) {
    return changed(circuit, keeping.index, {
      kind: 'keep',
      fn: '',
      on: [...keeping.qubits, qubit],
    });
  }
  const wires = widthAt(circuit, place.gap);
  const from = (what: string, width: number): number[] => {
    if (qubit + width - 1 > wires) throw tooFew(what, width, qubit, wires);
    return qubitsUpTo(width).map((count) => qubit + count - 1);
  };
  const draft = new EditDraft(circuit.source);
  let step: WrittenStep = {
    kind: payload.kind === 'reset' ? 'reset' : 'keep',
    fn: '',
    on: [qubit],
  };
  if (payload.kind === 'function') {
    const { name, use, library, width } = payload;
    const fn = (library ? useGate(draft, name) : name) + use;
    step = width ? { kind: 'gate', fn, on: from(name, width), controls: [] } : { kind: 'call', fn };
  } else if (payload.kind === 'measure') {
    const on = from(`A measurement in ${payload.basis}`, payload.width);
    step = { kind: 'measure', fn: '', basis: { text: payload.basis }, on };
  } else if (payload.kind === 'discard') {
    if (wires === 1) throw new Refusal('The last qubit cannot be discarded.');
    step = { kind: 'keep', fn: '', on: qubitsUpTo(wires).filter((other) => other !== qubit) };
  }
  const gap = gapFor(circuit, step, place);
  return dropOf(circuit, 'Add', insertStep(circuit, gap, step, draft), step, gap, false);
}

function moved(
  circuit: WireCircuit,
  run: StepRange,
  shift: number,
  place: WirePlace,
  copy: boolean,
): WireDrop {
  const operations = indicesOf(run).map((index) => circuit.operations[index]);
  // The steps stop at the first and at the last wire.
  const aimed = operations.filter(({ step }) => step.kind !== 'call' && step.on).flatMap(touchedBy);
  const wires = Math.max(
    widthAt(circuit, place.gap),
    place.gap === run.last + 1 ? operations[0].before : 0,
  );
  const named = new Set(aimed);
  const by = Math.max(1 - Math.min(...named), Math.min(shift, wires - Math.max(...named)));
  const change = (step: WrittenStep): WrittenStep => rewired(step, (qubit) => qubit + by);
  const step = change(operations[0].step);
  const single = operations.length === 1;
  const gap = single ? gapFor(circuit, step, place, copy ? undefined : run) : place.gap;
  const edit = moveSteps(circuit, run, gap, copy, change);
  const inPlace = !copy && run.first <= gap && gap <= run.last + 1;
  const drop = dropOf(circuit, '', edit, step, inPlace ? run.first : gap, inPlace);
  const what = single ? drop.label.trim() : runName(circuit, run);
  return { ...drop, label: `${copy ? 'Copy' : 'Move'} ${what}` };
}

/** A leg that lands on another of the same step changes places with it. */
function legMoved(circuit: WireCircuit, index: number, from: number, to: number): WireDrop {
  const { step, qubits, before } = circuit.operations[index];
  const goal = Math.min(to, before);
  const listed = step.kind === 'measure' && goal !== from ? { ...step, on: qubits } : step;
  const swap = (qubit: number): number => (qubit === from ? goal : qubit === goal ? from : qubit);
  return changed(circuit, index, rewired(listed, swap));
}

/** The gate of a column that lies nearest to a wire. */
function gateFor(circuit: WireCircuit, place: WirePlace): WireOperation {
  const away = (operation: WireOperation): number => {
    const [low, high] = extentOf(operation);
    const own = operation.qubits.includes(place.qubit);
    return own ? Number.MAX_VALUE : Math.max(low - place.qubit, place.qubit - high, 0);
  };
  const there = operationsAt(circuit, place);
  const gate = there
    .filter(({ step }) => step.kind === 'gate')
    .sort((a, b) => away(a) - away(b))
    .at(0);
  if (gate) return gate;
  throw new Refusal(
    there.length > 0 ? 'Only a gate can have a control.' : 'Drop a control above or below a gate.',
  );
}

export function controlled(
  { step, index, qubits }: WireOperation,
  qubit: number,
  label: string,
): Pick<WireOperation, 'index' | 'step'> {
  if (step.kind !== 'gate') throw new Refusal('Only a gate can have a control.');
  if (qubits.includes(qubit)) {
    throw new Refusal(`${step.fn} acts on qubit ${qubit}, so that qubit cannot control it.`);
  }
  const control = { qubit, ket: { text: label } };
  const at = step.controls.findIndex((other) => other.qubit === qubit);
  const controls = at < 0 ? [...step.controls, control] : step.controls.with(at, control);
  return { index, step: { ...step, controls } };
}

function controlMoved(
  circuit: WireCircuit,
  { index, at }: { index: number; at: number },
  place: WirePlace,
  copy: boolean,
): WireDrop {
  const own = circuit.operations[index];
  if (own.step.kind !== 'gate') throw new Refusal('Only a gate can have a control.');
  const { qubit, ket } = own.step.controls[at];
  const home = !place.column || operationsAt(circuit, place).includes(own);
  if (home && !copy) return legMoved(circuit, index, qubit, place.qubit);
  const target = controlled(home ? own : gateFor(circuit, place), place.qubit, ket.text);
  const drop = changed(circuit, target.index, target.step);
  if (copy) return drop;
  const left = restating(circuit, index, {
    ...own.step,
    controls: own.step.controls.toSpliced(at, 1),
  });
  return { ...drop, edit: wireEdit([...drop.edit.changes, ...left], drop.edit.selects) };
}

/** What dragging something off the wires does. A gate cannot lose a leg, and goes whole. */
export function dropOffWires(circuit: WireCircuit, payload: TakenFromWires): WireDrop {
  if (payload.kind !== 'steps') {
    const { index, at } = payload;
    const { step, qubits } = circuit.operations[index];
    if (step.kind === 'gate' && payload.kind === 'ownControl') {
      const edit = replaceStep(circuit, index, {
        ...step,
        controls: step.controls.toSpliced(at, 1),
      });
      return { label: `Delete the control on qubit ${step.controls[at].qubit}`, edit };
    }
    if (step.kind !== 'gate' && step.kind !== 'call' && qubits.length > 1) {
      return changed(circuit, index, { ...step, on: qubits.toSpliced(at, 1) });
    }
  }
  const run = payload.kind === 'steps' ? payload.run : only(payload.index);
  return { label: `Delete ${runName(circuit, run)}`, edit: deleteSteps(circuit, run) };
}
