import { timer } from 'd3';
import type { Point } from '../../../core/drawing/plane.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import type { KeyNote } from '../../state/commands.svelte.ts';
import { Part } from '../../state/part.ts';
import type { EditorContext } from '../context.ts';
import type { DragItem } from '../state/drag-item.ts';
import { Drag } from './drag.svelte.ts';
import { distance, nearestArea } from './drop-areas.ts';

/** In pixels: how far a press must travel to be a drag, and the band where the canvas scrolls. */
const THRESHOLD = 5;
const EDGE = 28;
/** In pixels a millisecond, at the very edge. */
const SCROLL_SPEED = 0.7;
/** A pointer that only crosses the edge, or a tab, has no effect on it. */
const DWELL_MS = { edge: 180, tab: 500 };

export const GESTURES: readonly KeyNote[] = [
  { title: 'Fill a hole', keys: ['Drop on it'] },
  { title: 'Wrap or replace a node', keys: ['Drop on it'] },
  { title: 'Add a summand or a factor', keys: ['Drop between two'] },
  { title: 'Move a subtree', keys: ['Drag it'] },
  { title: 'Copy a subtree', keys: ['Alt+Drag it'] },
  { title: 'Delete a subtree', keys: ['Drop on the palette'] },
  { title: 'Use a variable', keys: ['Drag its λ into the body'] },
  { title: 'Move to another definition', keys: ['Rest on its tab'] },
  { title: 'Cancel the drag', keys: ['Escape'] },
].map((note) => ({ ...note, group: 'Dragging' }));

type PointerEventName = 'pointermove' | 'pointerup' | 'pointercancel';

/** Follows a press, which becomes a drag of `load` once it has moved. */
export function dragFrom(app: EditorContext, press: PointerEvent, load: DragItem | Term): void {
  const { editor } = app;
  if (press.button === 0 && press.isPrimary && !editor.drag)
    new PointerDrag(app, press, load).listen();
}

class PointerDrag extends Part<EditorContext> {
  readonly #press: PointerEvent;
  readonly #load: DragItem | Term;
  readonly #listening = new AbortController();
  #drag: Drag | undefined;
  #ticker: ReturnType<typeof timer> | undefined;
  #lastTick = 0;
  #edgeMs = 0;
  #tab: { readonly name: string | undefined; readonly since: number } | undefined;

  constructor(app: EditorContext, press: PointerEvent, load: DragItem | Term) {
    super(app);
    this.#press = press;
    this.#load = load;
  }

  listen(): void {
    const options = { capture: true, signal: this.#listening.signal };
    const follow = (type: PointerEventName, handle: (event: PointerEvent) => void): void => {
      const own = (event: PointerEvent): void => {
        if (event.pointerId === this.#press.pointerId) handle(event);
      };
      addEventListener(type, own, options);
    };
    follow('pointermove', (event) => this.#move(event));
    follow('pointerup', (event) => this.#release(event));
    follow('pointercancel', () => this.#stop());
    addEventListener('keydown', (event) => this.#key(event), options);
    addEventListener('keyup', (event) => this.#key(event), options);
    addEventListener('contextmenu', (event) => this.#menu(event), options);
    addEventListener('blur', () => this.#stop(), { signal: this.#listening.signal });
  }

  /** The drag, unless it has been cancelled or has not begun. */
  get #live(): Drag | undefined {
    return this.app.editor.drag === this.#drag ? this.#drag : undefined;
  }

  #move(event: PointerEvent): void {
    const { editor } = this.app;
    const { clientX: x, clientY: y } = event;
    if (!this.#drag) {
      if (Math.hypot(x - this.#press.clientX, y - this.#press.clientY) < THRESHOLD) return;
      if (!editor.mayEdit()) return this.#stop();
      editor.drag = this.#drag = new Drag(this.app, this.#load);
      this.#ticker = timer((elapsed) => this.#tick(elapsed));
    }
    const drag = this.#live;
    if (!drag) return;
    drag.point = { x, y };
    drag.copy = event.altKey || event.ctrlKey;
    aim(this.app, drag, drag.point);
  }

  #key(event: KeyboardEvent): void {
    const drag = this.#live;
    if (!drag) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') return drag.cancel();
    drag.copy = event.altKey || event.ctrlKey;
    if (drag.point) aim(this.app, drag, drag.point);
  }

  /** A long press opens the menu instead of starting a drag. */
  #menu(event: Event): void {
    if (!this.#drag) return this.#stop();
    event.preventDefault();
    event.stopPropagation();
  }

  #release(event: PointerEvent): void {
    if (this.#drag) {
      this.#move(event);
      this.#live?.drop();
      this.app.editor.view?.focus();
      swallowClick();
    }
    this.#stop();
  }

  #stop(): void {
    this.#live?.cancel();
    this.#ticker?.stop();
    this.#listening.abort();
  }

  #tick(elapsed: number): void {
    const step = Math.min(50, elapsed - this.#lastTick);
    this.#lastTick = elapsed;
    const drag = this.#live;
    if (!drag?.point) return;
    this.#scroll(drag, drag.point, step);
    const name = tabAt(drag.point);
    if (name !== this.#tab?.name) this.#tab = { name, since: elapsed };
    else if (name && elapsed - (this.#tab?.since ?? 0) > DWELL_MS.tab) this.app.doc.show(name);
  }

  /** Scrolls towards the edge that the pointer is at, for as long as the tree goes on there. */
  #scroll(drag: Drag, point: Point, step: number): void {
    const { editor } = this.app;
    if (!editor.view) return;
    const { viewport, tree } = editor.view;
    const [canvas, drawn] = [viewport.rect, viewport.onScreen(tree.bounds)];
    const push = (at: number, low: 'left' | 'top', high: 'right' | 'bottom'): number => {
      const before = drawn[low] < canvas[low] + EDGE ? canvas[low] + EDGE - at : 0;
      const after = drawn[high] > canvas[high] - EDGE ? at - canvas[high] + EDGE : 0;
      return (Math.max(0, before) - Math.max(0, after)) / EDGE;
    };
    const [dx, dy] = [push(point.x, 'left', 'right'), push(point.y, 'top', 'bottom')];
    this.#edgeMs = distance(canvas, point) === 0 && (dx || dy) ? this.#edgeMs + step : 0;
    if (this.#edgeMs < DWELL_MS.edge) return;
    viewport.panBy(dx * step * SCROLL_SPEED, dy * step * SCROLL_SPEED);
    aim(this.app, drag, point);
  }
}

/** Aims at the area nearest to a point of the window. */
export function aim({ editor }: EditorContext, drag: Drag, point: Point): void {
  const palette = document.querySelector('[data-pane=Palette]');
  const over = palette?.checkVisibility({ visibilityProperty: true }) && isOver(palette, point);
  drag.discarding = !!over && !!drag.origin && !drag.copy;
  const { view } = editor;
  if (!view || distance(view.viewport.rect, point) > 0) return drag.aimAt(undefined);
  // Every area competes, so that a subtree let go where it was picked up stays there.
  const at = view.viewport.inTree(point);
  const area = nearestArea(drag.areas, at, view.viewport.transform.k);
  drag.aimAt(area?.key);
}

function isOver(element: Element, point: Point): boolean {
  return distance(element.getBoundingClientRect(), point) === 0;
}

function tabAt(point: Point): string | undefined {
  const list = document.querySelector('[data-definitions]');
  if (!list || !isOver(list, point)) return undefined;
  const tabs = [...list.querySelectorAll<HTMLElement>('[data-definition]')];
  return tabs.find((tab) => isOver(tab, point))?.dataset.definition;
}

/** A drag that ends where it began must not also count as a click there. */
function swallowClick(): void {
  const swallow = (event: Event): void => event.stopPropagation();
  addEventListener('click', swallow, { capture: true });
  setTimeout(() => removeEventListener('click', swallow, { capture: true }));
}
