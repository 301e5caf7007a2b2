import type { Point } from '../../../core/drawing/plane.ts';
import type { SyntaxNode } from '../../../core/edit/slots.ts';
import type { KeyNote } from '../../state/commands.svelte.ts';
import { Part } from '../../state/part.ts';
import { type DragHandlers, followPress } from '../../ui/drag-gesture.ts';
import type { EditorContext } from '../context.ts';
import type { DragItem } from '../state/drag-item.ts';
import { TreeDrag } from './drag.svelte.ts';
import { distance, nearestArea } from './drop-areas.ts';
import { edgeScroll } from './edge-scroll.ts';

/** A pointer that only crosses the edge, or a tab, has no effect on it. */
const DWELL_MS = { edge: 180, tab: 500 };

export const GESTURES: readonly KeyNote[] = [
  { title: 'Fill a hole', keys: ['Drop on it'] },
  { title: 'Wrap or replace a node', keys: ['Drop on it'] },
  { title: 'Apply a gate', keys: ['Drop it on a state'] },
  { title: 'Add a summand, a factor or a step', keys: ['Drop between two'] },
  { title: 'Move a subtree', keys: ['Drag it'] },
  { title: 'Copy a subtree', keys: ['Alt+Drag it'] },
  { title: 'Delete a subtree', keys: ['Drop on the palette'] },
  { title: 'Use a variable', keys: ['Drag its λ into the body'] },
  { title: 'Move to another definition', keys: ['Rest on its tab'] },
  { title: 'Cancel the drag', keys: ['Escape'] },
].map((note) => ({ ...note, group: 'Dragging' }));

/** Follows a press, which becomes a drag of `load` once it has moved. */
export function dragFrom(
  app: EditorContext,
  press: PointerEvent,
  load: DragItem | SyntaxNode,
): void {
  const { editor, views } = app;
  if (editor.drag) return;
  followPress(press, () => {
    if (!editor.mayEdit()) return undefined;
    // The expansion takes no drops, so the tree comes back for them.
    if (views.current !== 'tree') views.open('tree');
    return new PointerDrag(app, (editor.drag = new TreeDrag(app, load)));
  });
}

class PointerDrag extends Part<EditorContext> implements DragHandlers {
  readonly #drag: TreeDrag;
  #edgeMs = 0;
  #tab: { readonly name: string | undefined; readonly since: number } | undefined;

  constructor(app: EditorContext, drag: TreeDrag) {
    super(app);
    this.#drag = drag;
  }

  /** The drag, unless something else has cancelled it. */
  get #live(): TreeDrag | undefined {
    return this.app.editor.drag === this.#drag ? this.#drag : undefined;
  }

  move(point: Point, copy: boolean): void {
    const drag = this.#live;
    if (!drag) return;
    drag.point = point;
    drag.copy = copy;
    aim(this.app, drag, point);
  }

  drop(): void {
    this.#live?.drop();
    this.app.editor.view?.focus();
  }

  cancel(): void {
    this.#live?.cancel();
  }

  tick(step: number, elapsed: number): void {
    const drag = this.#live;
    if (!drag?.point) return;
    this.#scroll(drag, drag.point, step);
    const name = tabAt(drag.point);
    if (name !== this.#tab?.name) this.#tab = { name, since: elapsed };
    else if (name && elapsed - (this.#tab?.since ?? 0) > DWELL_MS.tab) this.#open(name);
  }

  /** What was picked up from a tree can only land in one. */
  #open(definition: string): void {
    this.app.doc.show(definition);
    if (this.app.views.current !== 'tree') this.app.views.open('tree');
  }

  /** Scrolls towards the edge that the pointer is at, for as long as the tree goes on there. */
  #scroll(drag: TreeDrag, point: Point, step: number): void {
    const { editor } = this.app;
    if (!editor.view) return;
    const { viewport, tree } = editor.view;
    const [canvas, drawn] = [viewport.rect, viewport.onScreen(tree.bounds)];
    const [dx, dy] = [
      edgeScroll(point.x, [canvas.left, canvas.right], [drawn.left, drawn.right], step),
      edgeScroll(point.y, [canvas.top, canvas.bottom], [drawn.top, drawn.bottom], step),
    ];
    this.#edgeMs = distance(canvas, point) === 0 && (dx || dy) ? this.#edgeMs + step : 0;
    if (this.#edgeMs < DWELL_MS.edge) return;
    viewport.panBy(dx, dy);
    aim(this.app, drag, point);
  }
}

/** Aims at the area nearest to a point of the window. */
export function aim({ editor }: EditorContext, drag: TreeDrag, point: Point): void {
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
