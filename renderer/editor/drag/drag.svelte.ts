import { drop, planOf, takes, type DragPayload, type DropEffect } from '../../../core/edit/drop.ts';
import { applyChanges, attempt, Refusal, type Edit } from '../../../core/edit/edit.ts';
import { remove } from '../../../core/edit/refactor.ts';
import { namesBoundIn, reading, type SyntaxNode } from '../../../core/edit/slots.ts';
import { ancestry } from '../../../core/edit/source.ts';
import type { Point } from '../../../core/drawing/plane.ts';
import type { DropVerdict } from '../../../core/edit/fit.ts';
import { Part } from '../../state/part.ts';
import type { EditorContext } from '../context.ts';
import { abridged, dropItem, type DragItem } from '../state/drag-item.ts';
import { Verdicts } from '../state/verdicts.svelte.ts';
import type { TreeView } from '../state/view.svelte.ts';
import { distance, dropAreasOf, type DropArea } from './drop-areas.ts';

/** An area, with what would land on it. */
interface DropCandidate extends DropArea {
  readonly item: DragItem;
}

/** Something on its way, by pointer or by keyboard, from when it is picked up until it lands. */
export class TreeDrag extends Part<EditorContext> {
  /** The version that its node ids belong to. */
  readonly version = this.app.doc.good;
  /** The node that was picked up, unless it came from the palette. */
  readonly origin: SyntaxNode | undefined;
  /** Where the pointer is, if it is the pointer that carries. */
  point = $state.raw<Point>();
  copy = $state(false);
  /** The key of the area aimed at. */
  aim = $state<string>();
  /** It is over the palette, where a subtree is deleted. */
  discarding = $state(false);

  readonly #load: DragItem | SyntaxNode;
  readonly #verdicts = new Verdicts(this.app);

  readonly #used = $derived.by(() => {
    const nodes = this.origin ? [...reading(this.origin)] : [];
    return new Set(nodes.flatMap((node) => (node.kind === 'var' ? node.binder : [])));
  });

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

  readonly effect: DropEffect | undefined = $derived.by(() => {
    if (!this.aimed) return undefined;
    const { item, target } = this.aimed;
    const source = this.app.editor.source.declaring(item.prelude ?? []);
    const plan = attempt(() => planOf(source, item.payload, target));
    return plan instanceof Refusal ? undefined : plan.effect;
  });

  readonly verdict: DropVerdict | undefined = $derived(this.aimed && this.verdictOn(this.aimed));

  /** The cast or the qubits that the drop needs. Most need none, and so need not wait for a verdict. */
  readonly adjust: DropVerdict['adjust'] = $derived(this.verdict?.adjust);

  /** What letting go now would do. */
  readonly #edit: Edit | Refusal | undefined = $derived.by(() => {
    const { aimed, origin } = this;
    if (this.discarding && origin)
      return this.app.editor.prepare((source) => remove(source, origin.id));
    if (!aimed) return undefined;
    const { payload, prelude = [] } = aimed.item;
    const target = { ...aimed.target, ...this.adjust };
    return this.app.editor.prepare((source) => drop(source, payload, target, prelude));
  });

  constructor(app: EditorContext, load: DragItem | SyntaxNode) {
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

  /** Has every candidate tried: the holes first, and then outwards from the middle of the view. */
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
    const { aimed, origin, discarding, verdict } = this;
    this.#end();
    if (discarding && origin) {
      editor.perform(`Delete ${abridged(this.app, origin)}`, (source) => remove(source, origin.id));
    } else if (aimed) {
      const inReach = (hole: SyntaxNode): boolean => !!editor.view?.shows(hole);
      void dropItem(this.app, aimed.item, aimed.target, { verdict, inReach });
    } else notices.announce('Nothing was dropped.');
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

  /**
   * A binder cannot move into its own body. What is drawn from it to there is its variable.
   * Of a pattern it is the first name that is not used yet, or else the first.
   */
  #variableFor({ target }: DropArea): DragItem | undefined {
    for (const { parent, index } of ancestry(this.app.editor.source.site(target.node))) {
      const names = parent && parent.term === this.origin ? namesBoundIn(parent.term, index) : [];
      const binding = names.find(({ id }) => !this.#used.has(id)) ?? names.at(0);
      if (binding) {
        return { label: binding.name.text, payload: { kind: 'variable', binder: binding.id } };
      }
    }
    return undefined;
  }
}

/** Starts a drag without the pointer held down: a click or Enter then drops. */
export function pickUp(app: EditorContext, load: DragItem | SyntaxNode, copy = false): void {
  const { editor, notices } = app;
  if (!editor.mayEdit()) return;
  const drag = (editor.drag = new TreeDrag(app, load));
  drag.copy = copy;
  notices.announce(
    `Picked up ${drag.item.label}. Go to a place and press Enter, or Escape to cancel.`,
  );
}

function trialKey(payload: DragPayload, { node, gap }: DropArea['target']): string {
  return `${node} ${gap} ${payload.kind === 'subtree' && payload.copy}`;
}
