import {
  drop,
  effectOf,
  takes,
  type DropEffect,
  type DragPayload,
} from '../../../core/edit/drop.ts';
import { applyChanges, Refusal, withChanges, type Edit } from '../../../core/edit/edit.ts';
import { remove } from '../../../core/edit/refactor.ts';
import { bindsIn } from '../../../core/edit/slots.ts';
import { ancestry } from '../../../core/edit/source.ts';
import type { Point } from '../../../core/drawing/plane.ts';
import type { DropVerdict } from '../../../core/edit/verify.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import { Part } from '../../state/part.ts';
import type { EditorContext } from '../context.ts';
import { abridged, dropItem, type DragItem } from '../state/drag-item.ts';
import { Verdicts } from '../state/verdicts.svelte.ts';
import type { TreeView } from '../state/view.svelte.ts';
import { distance, dropAreasOf, type DropArea } from './drop-areas.ts';

/** A area, with what would land on it. */
interface DropCandidate extends DropArea {
  readonly item: DragItem;
}

/** Something on its way, by pointer or by keyboard, from when it is picked up until it lands. */
export class Drag extends Part<EditorContext> {
  /** The version that its node ids belong to. */
  readonly version = this.app.doc.good;
  /** The node that was picked up, unless it came from the palette. */
  readonly origin: Term | undefined;
  /** Where the pointer is, if it is the pointer that carries. */
  point = $state.raw<Point>();
  copy = $state(false);
  /** The key of the area aimed at. */
  aim = $state<string>();
  /** It is over the palette, where a subtree is deleted. */
  discarding = $state(false);

  readonly #load: DragItem | Term;
  readonly #verdicts = new Verdicts(this.app);

  readonly item: DragItem = $derived.by(() => {
    const load = this.#load;
    if ('payload' in load) return load;
    return {
      label: abridged(this.app, load),
      payload: { kind: 'subtree', node: load.id, copy: this.copy },
    };
  });

  readonly areas: readonly DropArea[] = $derived(
    this.app.editor.view && this.version === this.app.doc.good
      ? dropAreasOf(this.app.editor.view.tree)
      : [],
  );

  /** The areas that take it. */
  readonly candidates: readonly DropCandidate[] = $derived(
    this.areas.flatMap((area) => {
      const item = takes(this.app.editor.source, this.item.payload, area.target)
        ? this.item
        : this.#variableFor(area);
      return item ? { ...area, item } : [];
    }),
  );

  readonly aimed: DropCandidate | undefined = $derived(
    this.candidates.find(({ key }) => key === this.aim),
  );

  readonly effect: DropEffect | undefined = $derived(
    this.aimed && effectOf(this.app.editor.source, this.aimed.item.payload, this.aimed.target),
  );

  /** What letting go now would do. */
  readonly #edit: Edit | Refusal | undefined = $derived.by(() => {
    const { aimed, origin } = this;
    if (this.discarding && origin)
      return this.app.editor.prepare((source) => remove(source, origin.id));
    if (!aimed) return undefined;
    const { payload, prelude = [] } = aimed.item;
    return this.app.editor.prepare((source) =>
      withChanges(drop(source, payload, aimed.target), prelude),
    );
  });

  constructor(app: EditorContext, load: DragItem | Term) {
    super(app);
    this.#load = load;
    this.origin = 'payload' in load ? undefined : load;
  }

  /** What the drop would do besides, or why it cannot be done. */
  get notes(): readonly string[] {
    return this.#edit instanceof Refusal ? [this.#edit.message] : (this.#edit?.notes ?? []);
  }

  /** The whole text after the drop. */
  get preview(): string | undefined {
    const edit = this.#edit;
    return edit && 'changes' in edit ? applyChanges(this.version.text, edit.changes) : undefined;
  }

  verdictOn({ target, item }: DropCandidate): DropVerdict | undefined {
    return this.#verdicts.get(trialKey(item.payload, target));
  }

  /** Has every aimed tried: the holes first, and then outwards from the middle of the view. */
  survey({ viewport }: TreeView): void {
    const { x, y, width, height } = viewport.rect;
    const middle = viewport.inTree({ x: x + width / 2, y: y + height / 2 });
    const rank = ({ node, box }: DropCandidate): number =>
      node.role === 'hole' ? 0 : 1 + distance(box, middle);
    const trials = this.candidates
      .toSorted((a, b) => rank(a) - rank(b))
      .map(({ item, target }) => ({ key: trialKey(item.payload, target), item, target }));
    this.#verdicts.ask(trials);
  }

  aimAt(key: string | undefined): void {
    this.aim = key;
    if (this.aimed) this.#verdicts.hurry(trialKey(this.aimed.item.payload, this.aimed.target));
  }

  drop(): void {
    const { editor, notices } = this.app;
    const { aimed, origin, discarding } = this;
    this.#end();
    if (discarding && origin) {
      editor.perform(`Delete ${abridged(this.app, origin)}`, (source) => remove(source, origin.id));
    } else if (aimed)
      void dropItem(this.app, aimed.item, aimed.target, (hole) => !!editor.view?.shows(hole));
    else notices.announce('Nothing was dropped.');
  }

  cancel(): void {
    this.#end();
    this.app.notices.announce('Cancelled.');
  }

  #end(): void {
    const { doc, editor } = this.app;
    this.#verdicts.stop();
    editor.drag = doc.preview = undefined;
  }

  /** A binder cannot move into its own body. What is drawn from it to there is its variable. */
  #variableFor({ target }: DropArea): DragItem | undefined {
    for (const { parent, index } of ancestry(this.app.editor.source.site(target.node))) {
      const binder = parent?.term;
      if (binder && binder === this.origin && bindsIn(binder, index)) {
        return { label: binder.param.text, payload: { kind: 'variable', binder: binder.id } };
      }
    }
    return undefined;
  }
}

/** Starts a drag without the pointer held down: a click or Enter then drops. */
export function pickUp(app: EditorContext, load: DragItem | Term, copy = false): void {
  const { editor, notices } = app;
  if (!editor.mayEdit()) return;
  const drag = (editor.drag = new Drag(app, load));
  drag.copy = copy;
  notices.announce(
    `Picked up ${drag.item.label}. Go to a place and press Enter, or Escape to cancel.`,
  );
}

function trialKey(payload: DragPayload, { node, gap }: DropArea['target']): string {
  return `${node} ${gap} ${payload.kind === 'subtree' && payload.copy}`;
}
