import {
  drop,
  landingSite,
  planOf,
  type DragPayload,
  type DropEffect,
  type DropTarget,
} from '../../../core/edit/drop.ts';
import { attempt, Refusal, type Change } from '../../../core/edit/edit.ts';
import type { DropVerdict } from '../../../core/edit/fit.ts';
import type { SyntaxNode } from '../../../core/edit/slots.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import { abridgedText } from '../../../core/tree/labels.ts';
import type { EditorContext } from '../context.ts';
import { tryDrops } from './verdicts.svelte.ts';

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

export function abridged(app: EditorContext, node: SyntaxNode, limit = LABEL_LENGTH): string {
  return abridgedText(node, app.settings.style, limit);
}

/** What a drop does, in words: the undo step's name. */
export function dropLabel(
  app: EditorContext,
  { label, payload }: DragItem,
  target: DropTarget,
  effect: DropEffect,
): string {
  const there = abridged(app, landingSite(app.editor.source, target).term);
  const what = payload.kind === 'subtree' && payload.copy ? `a copy of ${label}` : label;
  switch (effect) {
    case 'fill':
      return `Fill the hole with ${what}`;
    case 'wrap':
      return target.on ? `Apply ${what} to ${there}` : `Wrap ${there} in ${what}`;
    case 'apply':
      return `Apply ${there} to ${what}`;
    case 'replace':
      return `Replace ${there} with ${what}`;
    case 'insert':
      return `Insert ${what}`;
  }
}

interface DropOptions {
  /** The verdict on this drop, if the engine has given it already. */
  readonly verdict?: DropVerdict;
  /** The holes that the cursor may move on to. */
  readonly inReach?: (hole: Term) => boolean;
}

/** Puts an item into the tree as one undo step, with the cast or the qubits that a gate needs. */
export async function dropItem(
  app: EditorContext,
  item: DragItem,
  place: DropTarget,
  { verdict, inReach = () => true }: DropOptions = {},
): Promise<void> {
  const { doc, editor, notices } = app;
  const { source } = editor;
  const settled = item.settle ? await item.settle() : item;
  if (!settled || source !== editor.source || !editor.mayEdit()) return;
  const { payload, prelude = [] } = settled;
  const plan = attempt(() => planOf(source.declaring(prelude), payload, place));
  if (plan instanceof Refusal) return void notices.notify(plan.message);

  let target = place;
  if (plan.applies && !doc.paused) {
    const { adjust, question } = verdict ?? (await verdictOrNone(app, settled, place)) ?? {};
    if (source !== editor.source) return;
    const on = question && (await editor.view?.askQubits({ item: settled, place, question }));
    if ((question && !on) || source !== editor.source) return;
    target = { ...place, ...adjust, ...(on && { on }) };
  }

  const onward = (placed: SyntaxNode): SyntaxNode => {
    if (settled.onWires && placed.kind !== 'step') app.views.open('wires', placed);
    if (settled.onWires || payload.kind === 'subtree' || plan.effect !== 'fill') return placed;
    const { before, after } = editor.holesAround(placed);
    return [...after, ...before].find(inReach) ?? placed;
  };
  const label = dropLabel(app, settled, target, plan.effect);
  editor.perform(label, () => drop(source, payload, target, prelude), onward);
}

/** If the engine fails, the drop is made as it stands. */
async function verdictOrNone(
  app: EditorContext,
  item: DragItem,
  target: DropTarget,
): Promise<DropVerdict | undefined> {
  try {
    return (await tryDrops(app, [{ item, target }]))[0];
  } catch (thrown) {
    app.notices.notifyFailure(thrown);
    return undefined;
  }
}
