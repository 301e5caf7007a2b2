import type { Point } from '../../core/drawing/plane.ts';
import { attempt, Refusal } from '../../core/edit/edit.ts';
import { widthAt } from '../../core/wires/circuit.ts';
import {
  dropOffWires,
  dropOnWires,
  type TakenFromWires,
  type WireDrop,
  type WirePayload,
} from '../../core/wires/drop.ts';
import { WIRE_METRICS } from '../../core/wires/layout.ts';
import { placeAt, placesAlong, type WirePlace } from '../../core/wires/places.ts';
import { only } from '../../core/wires/step-edits.ts';
import type { EditorContext } from '../editor/context.ts';
import { Part } from '../state/part.ts';
import { type DragHandlers, followPress } from '../ui/drag-gesture.ts';
import type { WireEditor } from './wire-editor.svelte.ts';

/** How far above or below the wires a drop still lands on them, in pixels. */
const REACH = WIRE_METRICS.row * 0.75;
/** How far a leg may stray from its column before it takes the whole step along. */
const LEG_SLACK = 12;
/** A control can only go on a column, so one that is let go beside a column still lands on it. */
const CONTROL_REACH = 30;
/** A pointer that only crosses the edge does not scroll. */
const DWELL_MS = 180;

function isTaken(payload: WirePayload): payload is TakenFromWires {
  return payload.kind === 'steps' || payload.kind === 'leg' || payload.kind === 'ownControl';
}

/** Something on its way over the wires, by pointer or by keyboard, until it is dropped. */
export class WireDrag extends Part<EditorContext> implements DragHandlers {
  /** The version that its steps belong to. */
  readonly version = this.app.doc.good;
  readonly name: string;
  /** Where the pointer is, while its button is held. */
  point = $state.raw<Point>();
  copy = $state(false);
  /** Absent while it is off the wires. */
  place = $state.raw<WirePlace>();

  readonly #wires: WireEditor;
  readonly #picked: WirePayload;
  #strayed = $state(false);
  #edgeMs = 0;

  /** A leg that is copied, or pulled out of its column, brings its step. */
  readonly payload: WirePayload = $derived.by(() => {
    const picked = this.#picked;
    if (picked.kind !== 'leg' || !(this.#strayed || this.copy)) return picked;
    const held = this.#wires.circuit.operations[picked.index].qubits[picked.at];
    return { kind: 'steps', run: only(picked.index), held };
  });

  /** What letting go now would do, or why it would do nothing. */
  readonly outcome: WireDrop | Refusal | undefined = $derived.by(() => {
    const { payload, place, copy } = this;
    const { circuit } = this.#wires;
    if (this.version !== this.app.doc.good) return undefined;
    if (place) return attempt(() => dropOnWires(circuit, payload, place, copy));
    return isTaken(payload) && !copy ? dropOffWires(circuit, payload) : undefined;
  });

  constructor(app: EditorContext, wires: WireEditor, name: string, payload: WirePayload) {
    super(app);
    this.#wires = wires;
    this.name = name;
    this.#picked = payload;
  }

  /** It comes from the wires, and is held by the pointer. */
  get taken(): boolean {
    return isTaken(this.#picked) && this.point !== undefined;
  }

  /** Whether a step has left its place. */
  lifts(index: number): boolean {
    const { payload } = this;
    if (this.copy || !isTaken(payload)) return false;
    const { first, last } = payload.kind === 'steps' ? payload.run : only(payload.index);
    return first <= index && index <= last;
  }

  move(point: Point, copy: boolean): void {
    this.point = point;
    this.copy = copy && isTaken(this.#picked);
    this.aimAt(point);
  }

  /** Aims at a point of the window. The inputs count as the first gap, and the ends as the last. */
  aimAt(point: Point): void {
    const { layout, viewport } = this.#wires;
    const [pane, { sight }] = [viewport.scroller?.getBoundingClientRect(), viewport];
    const at = viewport.onTrack(point);
    const inPane =
      pane &&
      pane.left <= point.x &&
      point.x <= pane.right &&
      pane.top - REACH <= point.y &&
      point.y <= pane.bottom;
    const near = inPane && layout.top - REACH <= at.y && at.y <= layout.height + REACH;
    const x = point.x < sight.left ? -Infinity : point.x > sight.right ? Infinity : at.x;
    if (this.#picked.kind === 'leg') {
      const { left, width } = layout.columns[layout.columnOf[this.#picked.index]];
      this.#strayed = x < left - LEG_SLACK || x > left + width + LEG_SLACK;
    }
    const tests = this.#picked.kind === 'control' || this.#picked.kind === 'ownControl';
    // A ket is for the input, wherever along its wire it lands.
    this.#settle(
      near
        ? placeAt(
            layout,
            { x: this.#picked.kind === 'ket' ? -Infinity : x, y: at.y },
            tests ? CONTROL_REACH : 0,
          )
        : undefined,
    );
  }

  /** Moves the aim by so many places along the wires, and by so many wires. */
  step(along: number, across: number): void {
    const { circuit, layout } = this.#wires;
    const { kind } = this.#picked;
    const places = placesAlong(layout).filter(({ column, gap }) =>
      kind === 'ket' ? gap === 0 : !!column === (kind === 'control'),
    );
    const { gap = circuit.operations.length, qubit = 1 } = this.place ?? {};
    const now = places.findLastIndex((place) => place.gap <= gap);
    const next = places.at(Math.max(0, Math.min(now + along, places.length - 1))) ?? { gap };
    const wire = Math.max(1, Math.min(qubit + across, widthAt(circuit, next.gap)));
    this.#settle({ ...next, qubit: wire });
  }

  tick(step: number): void {
    const { viewport } = this.#wires;
    if (!this.point) return;
    const { x, y } = viewport.push(this.point);
    this.#edgeMs = x || y ? this.#edgeMs + step : 0;
    if (this.#edgeMs < DWELL_MS) return;
    viewport.scroller?.scrollBy(x * step, y * step);
    this.aimAt(this.point);
  }

  drop(): void {
    const { notices } = this.app;
    const { outcome } = this;
    if (!this.#end()) return;
    this.#wires.viewport.focus();
    if (outcome instanceof Refusal) notices.notify(outcome.message);
    else if (outcome?.edit.changes.length) this.#wires.perform(outcome.label, () => outcome.edit);
    else notices.announce('Nothing was changed.');
  }

  cancel(): void {
    if (this.#end()) this.app.notices.announce('Cancelled.');
  }

  /** Says whether it was still under way. */
  #end(): boolean {
    if (this.#wires.drag !== this) return false;
    this.#wires.drag = this.app.doc.preview = undefined;
    return true;
  }

  /** The same place stays the same object, so that nothing is tried or drawn again for it. */
  #settle(place: WirePlace | undefined): void {
    const key = (one?: WirePlace): string => `${one?.qubit} ${one?.gap} ${one?.column?.first}`;
    if (key(place) !== key(this.place)) this.place = place;
  }
}

/** Follows a press, which becomes a drag once it has moved. */
export function dragOnWires(
  app: EditorContext,
  wires: WireEditor,
  press: PointerEvent,
  name: string,
  payload: WirePayload,
): void {
  followPress(press, () =>
    app.editor.mayEdit() ? (wires.drag = new WireDrag(app, wires, name, payload)) : undefined,
  );
}

/** Starts a drag with no button held: a click or Enter then drops. It starts after the selection. */
export function pickUp(
  app: EditorContext,
  wires: WireEditor,
  name: string,
  payload: WirePayload,
  copy = false,
): void {
  if (!app.editor.mayEdit()) return;
  const { circuit, cursor } = wires;
  const drag = (wires.drag = new WireDrag(app, wires, name, payload));
  const near = cursor === undefined ? undefined : circuit.operations[cursor];
  const qubit = payload.kind === 'steps' ? payload.held : (near?.qubits[0] ?? 1);
  drag.copy = copy;
  drag.place = { qubit, gap: near ? near.index + 1 : circuit.operations.length };
  if (payload.kind === 'ket' || payload.kind === 'control') drag.step(0, 0);
  app.layout.bringIntoView('Term');
  wires.viewport.focus();
}
