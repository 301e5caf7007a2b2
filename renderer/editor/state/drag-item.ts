import {
  drop,
  effectOf,
  type DropEffect,
  type DragPayload,
  type DropTarget,
} from '../../../core/edit/drop.ts';
import { attempt, Refusal, withChanges, type Change } from '../../../core/edit/edit.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import { printTerm } from '../../../core/syntax/printer.ts';
import type { EditorContext } from '../context.ts';

/** Something that can be put into the tree. */
export interface DragItem {
  /** What it is called, and how it shows while it is carried. */
  readonly label: string;
  readonly payload: DragPayload;
  /** Declares the basis of the user's library that it needs, as far as that takes no question. */
  readonly prelude?: readonly Change[];
  /** Once it is in place, it is shown on wires. */
  readonly onWires?: boolean;
  /** For an item that needs a question first. Gives nothing if the user declines. */
  readonly settle?: () => Promise<DragItem | undefined>;
}

const LABEL_LENGTH = 28;

export function abridged({ settings }: EditorContext, term: Term, limit = LABEL_LENGTH): string {
  return printTerm(term, settings.style, { limit });
}

/** What a drop does, in words: the undo step's name. */
export function dropLabel(
  app: EditorContext,
  { label, payload }: DragItem,
  target: DropTarget,
  effect: DropEffect,
): string {
  const { editor } = app;
  const there = abridged(app, editor.source.site(target.node).term);
  const moved = payload.kind === 'subtree' && (payload.copy ? 'a copy of ' : '');
  const what = `${moved || ''}${label}`;
  if (effect === 'fill') return `Fill the hole with ${what}`;
  if (effect === 'wrap') return `Wrap ${there} in ${what}`;
  return effect === 'replace' ? `Replace ${there} with ${what}` : `Insert ${what}`;
}

/** Puts an item into the tree as one undo step, and moves the cursor on to a hole `inReach`. */
export async function dropItem(
  app: EditorContext,
  item: DragItem,
  target: DropTarget,
  inReach: (hole: Term) => boolean = () => true,
): Promise<void> {
  const { editor } = app;
  const { source } = editor;
  const settled = item.settle ? await item.settle() : item;
  if (!settled || source !== editor.source) return;
  const { payload, prelude = [] } = settled;
  const effect = attempt(() => effectOf(source, payload, target));
  const label = effect instanceof Refusal ? '' : dropLabel(app, settled, target, effect);
  const onward = (placed: Term): Term => {
    if (settled.onWires) app.views.open('wires', placed);
    if (settled.onWires || payload.kind === 'subtree' || effect !== 'fill') return placed;
    const { before, after } = editor.holesAround(placed);
    return [...after, ...before].find(inReach) ?? placed;
  };
  editor.perform(label, () => withChanges(drop(source, payload, target), prelude), onward);
}
