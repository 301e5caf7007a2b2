import type { TreeNode } from '../../../core/tree/outline.ts';
import type { SyntaxNode } from '../../../core/edit/slots.ts';
import type { KeyNote } from '../../state/commands.svelte.ts';
import { isTyping, matches } from '../../state/shortcuts.ts';
import type { EditorContext } from '../context.ts';
import type { TreeDrag } from '../drag/drag.svelte.ts';
import { areaKey } from '../drag/drop-areas.ts';
import type { TreeView } from '../state/view.svelte.ts';
import { activate, nodeActions } from './actions.ts';

export function treeKeys(app: EditorContext): KeyNote[] {
  return [
    { title: 'To the parent, or the first part', keys: ['ArrowUp', 'ArrowDown'] },
    { title: 'Along the row', keys: ['ArrowLeft', 'ArrowRight'] },
    { title: 'To the next hole, or the one before', keys: ['Tab', 'Shift+Tab'] },
    { title: 'Fill, wrap or replace by typing', keys: ['Any character'] },
    { title: 'Edit, fill or open', keys: ['Enter'] },
    { title: 'Cut, copy and paste as text', keys: ['Mod+X', 'Mod+C', 'Mod+V'] },
    { title: 'Open the menu', keys: ['Shift+F10'] },
    ...nodeActions(app)
      .filter(({ keys }) => keys.length > 0)
      .map(({ label, keys }) => ({
        title: label.replace('…', ''),
        keys: keys.slice(0, 1),
      })),
  ].map((note) => ({ ...note, group: 'Term' }));
}

/** Handles a key in the tree, and says whether it had a meaning there. */
export function pressKey(app: EditorContext, event: KeyboardEvent, view: TreeView): boolean {
  const { doc, editor } = app;
  const node = view.cursor;
  const next = destination(app, event, view);
  if (next) {
    doc.selectNode(next);
    view.reveal(next);
    editor.drag?.aimAt(areaKey(view.nodeOf(next)));
    return true;
  }
  if (editor.drag) return whileDragging(app, event, editor.drag, node);

  const action = nodeActions(app).find(
    ({ keys, applies }) =>
      keys.some((key) => matches(key, event)) && (applies?.(node, view) ?? true),
  );
  if (action) action.run(node, view);
  else if (matches('Enter', event)) activate(app, node, view);
  else if (matches('Escape', event) && editor.selected) doc.deselect();
  else if (isTyping(event)) {
    if (editor.mayEdit()) view.popover = { kind: 'complete', typed: event.key };
  } else return event.key.startsWith('Arrow');
  return true;
}

function whileDragging(
  { notices }: EditorContext,
  event: KeyboardEvent,
  drag: TreeDrag,
  node: TreeNode,
): boolean {
  if (event.key === 'Escape') drag.cancel();
  else if (event.key === 'Enter' || event.key === ' ') {
    if (drag.aimed) drag.drop();
    else notices.announce('It cannot go here. Choose another place.');
  } else if ((event.key === '[' || event.key === ']') && node.parent) {
    drag.aimAt(areaKey(node.parent, node.index + Number(event.key === ']')));
  } else return event.key.startsWith('Arrow');
  return true;
}

function destination(
  { editor }: EditorContext,
  event: KeyboardEvent,
  view: TreeView,
): SyntaxNode | undefined {
  const { cursor: node, tree } = view;
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  if (event.key === 'Tab') {
    // Past the last hole Tab leaves the tree, so that it is no trap.
    const { before, after } = editor.holesAround(node.term);
    if (event.shiftKey) return before.at(-1);
    return after.at(0) ?? (node.role === 'hole' ? undefined : before.at(0));
  }
  if (event.shiftKey) return undefined;
  const row = tree.nodes.filter(({ depth }) => depth === node.depth);
  switch (event.key) {
    case 'ArrowUp':
      return node.parent?.term;
    case 'ArrowDown':
      if (node.role !== 'folded') return node.children.at(0)?.term;
      view.fold(node, false);
      return node.term;
    case 'ArrowLeft':
      return row[row.indexOf(node) - 1]?.term;
    case 'ArrowRight':
      return row[row.indexOf(node) + 1]?.term;
    case 'Home':
      return tree.nodes[0].term;
    case 'End':
      return tree.nodes.at(-1)?.term;
    default:
      return undefined;
  }
}
