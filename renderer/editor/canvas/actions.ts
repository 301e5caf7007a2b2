import { tick } from 'svelte';
import type { DropTarget } from '../../../core/edit/drop.ts';
import { duplicate, inline, remove, unwrap } from '../../../core/edit/refactor.ts';
import { isCompact } from '../../../core/edit/skeleton.ts';
import { conditionalOf, isList, slots } from '../../../core/edit/slots.ts';
import type { TreeNode } from '../../../core/tree/outline.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import { printTerm } from '../../../core/syntax/printer.ts';
import type { Command } from '../../state/commands.svelte.ts';
import type { MenuItem } from '../../state/menu.svelte.ts';
import type { EditorContext } from '../context.ts';
import { pickUp } from '../drag/drag.svelte.ts';
import { abridged, dropItem } from '../state/drag-item.ts';
import type { TreeView } from '../state/view.svelte.ts';

/** Something to do to the node at the cursor, from its menu or by a key. */
interface NodeAction {
  readonly label: string;
  readonly keys: readonly string[];
  /** A key that reaches it as an event of the clipboard. */
  readonly nativeKey?: string;
  readonly applies?: (node: TreeNode) => boolean;
  readonly run: (node: TreeNode, view: TreeView) => unknown;
}

export function hasProperties(term: Term): boolean {
  return (
    'type' in term || ['scale', 'measure', 'cast'].includes(term.kind) || !!conditionalOf(term)
  );
}

function isDefined({ editor }: EditorContext, { term }: TreeNode): boolean {
  return term.kind === 'ref' && !!editor.source.definition(term.name);
}

function inList({ parent }: TreeNode): boolean {
  return !!parent && isList(parent.term);
}

const hasParts = ({ term }: TreeNode): boolean => slots(term).length > 0;
const isSolid = ({ term }: TreeNode): boolean => term.kind !== 'hole';

function open({ editor }: EditorContext, view: TreeView, popover: TreeView['popover']): void {
  if (editor.mayEdit()) view.popover = popover;
}

/** What Enter and a double click do. */
export function activate(app: EditorContext, node: TreeNode, view: TreeView): void {
  const { doc } = app;
  const { term } = node;
  if (node.role === 'folded') view.fold(node, false);
  else if (term.kind === 'ref' && isDefined(app, node)) doc.show(term.name);
  else open(app, view, { kind: hasProperties(term) ? 'properties' : 'complete' });
}

/** The gap before or after a summand or a factor. */
function gapBeside({ parent, index }: TreeNode, after: boolean): DropTarget | undefined {
  return parent && isList(parent.term)
    ? { node: parent.term.id, gap: index + Number(after) }
    : undefined;
}

function insertHole(app: EditorContext, node: TreeNode, after: boolean): void {
  const gap = gapBeside(node, after);
  if (gap) void dropItem(app, { label: 'a hole', payload: { kind: 'text', text: '_' } }, gap);
}

/** A node as it is written. */
export function textOf({ doc, settings }: EditorContext, { term, parent }: TreeNode): string {
  const inKet = parent && isCompact(parent.term);
  const written = !inKet && term.span && doc.good.text.slice(term.span.from, term.span.to);
  return written || printTerm(term, settings.style);
}

export function erase(app: EditorContext, { term }: TreeNode, verb = 'Delete'): void {
  const { editor } = app;
  editor.perform(`${verb} ${abridged(app, term)}`, (source) => remove(source, term.id));
}

export function paste(app: EditorContext, { term }: TreeNode, text: string): void {
  void dropItem(
    app,
    { label: 'the pasted text', payload: { kind: 'text', text } },
    { node: term.id },
  );
}

/** From a menu the clipboard has to be asked, and may refuse. The keys always work. */
async function withClipboard(
  { notices }: EditorContext,
  work: (clipboard: Clipboard) => Promise<void>,
): Promise<void> {
  try {
    await work(navigator.clipboard);
  } catch {
    notices.notify(
      'The clipboard is closed to this menu. Use the keyboard to cut, copy and paste.',
    );
  }
}

function refactoring(app: EditorContext, label: string, action: typeof unwrap): NodeAction['run'] {
  const { editor } = app;
  return ({ term }) =>
    editor.perform(`${label} ${abridged(app, term)}`, (source) => action(source, term.id));
}

function actionGroups(app: EditorContext): NodeAction[][] {
  const { layout } = app;
  return [
    [
      {
        label: 'Edit…',
        keys: ['F2'],
        applies: ({ term }) => hasProperties(term),
        run: (_, view) => open(app, view, { kind: 'properties' }),
      },
      {
        label: 'Wrap, replace or fill…',
        keys: ['Shift+Enter', 'F2'],
        run: (_, view) => open(app, view, { kind: 'complete' }),
      },
      {
        label: 'Open its definition',
        keys: [],
        applies: (node) => isDefined(app, node),
        run: (node, view) => activate(app, node, view),
      },
      {
        label: 'Insert before',
        keys: ['['],
        applies: inList,
        run: (node) => insertHole(app, node, false),
      },
      {
        label: 'Insert after',
        keys: [']'],
        applies: inList,
        run: (node) => insertHole(app, node, true),
      },
    ],
    [
      {
        label: 'Unwrap',
        keys: ['Alt+U'],
        applies: hasParts,
        run: refactoring(app, 'Unwrap', unwrap),
      },
      { label: 'Duplicate', keys: ['Alt+C'], run: refactoring(app, 'Duplicate', duplicate) },
      {
        label: 'Extract to a definition…',
        keys: ['Alt+X'],
        applies: isSolid,
        run: (_, view) => open(app, view, { kind: 'extract' }),
      },
      {
        label: 'Inline',
        keys: ['Alt+I'],
        applies: (node) => isDefined(app, node),
        run: refactoring(app, 'Inline', inline),
      },
      {
        label: 'Move to…',
        keys: ['Space'],
        applies: isSolid,
        run: ({ term }) => pickUp(app, term),
      },
      {
        label: 'Copy to…',
        keys: ['Shift+Space'],
        applies: isSolid,
        run: ({ term }) => pickUp(app, term, true),
      },
    ],
    [
      {
        label: 'Cut',
        keys: [],
        nativeKey: 'Mod+X',
        run: (node) =>
          withClipboard(app, (clipboard) =>
            clipboard.writeText(textOf(app, node)).then(() => erase(app, node, 'Cut')),
          ),
      },
      {
        label: 'Copy',
        keys: [],
        nativeKey: 'Mod+C',
        run: (node) => withClipboard(app, (clipboard) => clipboard.writeText(textOf(app, node))),
      },
      {
        label: 'Paste',
        keys: [],
        nativeKey: 'Mod+V',
        run: (node) =>
          withClipboard(app, async (clipboard) => paste(app, node, await clipboard.readText())),
      },
      { label: 'Delete', keys: ['Delete', 'Backspace'], run: (node) => erase(app, node) },
    ],
    [
      {
        label: 'Fold or unfold',
        keys: ['Shift+ArrowUp'],
        applies: hasParts,
        run: (node, view) => view.fold(node, node.role !== 'folded'),
      },
      {
        label: 'Show on wires',
        keys: [],
        applies: isSolid,
        run: ({ term }) => app.views.open('wires', term),
      },
      { label: 'Show its derivation', keys: [], run: () => layout.showTab('Derivation') },
    ],
  ];
}

export function nodeActions(app: EditorContext): NodeAction[] {
  return actionGroups(app).flat();
}

/** The selected node's menu, for the command palette. */
export function nodeCommands(app: EditorContext, view: () => TreeView): Omit<Command, 'group'>[] {
  const { editor, layout } = app;
  return nodeActions(app).map(({ label, applies, run }, index) => ({
    id: `term.node.${index}`,
    title: `Selected node: ${label}`,
    enabled: () => editor.selected !== undefined && (applies?.(view().cursor) ?? true),
    run: async () => {
      layout.bringIntoView('Term');
      app.views.open('tree');
      await tick();
      view().focus();
      return run(view().cursor, view());
    },
  }));
}

export function menuOf(app: EditorContext, node: TreeNode, view: TreeView): MenuItem[] {
  return actionGroups(app)
    .flatMap((group): MenuItem[] => [
      'separator',
      ...group
        .filter(({ applies }) => applies?.(node) ?? true)
        .map(({ label, keys, nativeKey, run }) => ({
          label,
          shortcut: keys.at(0) ?? nativeKey,
          run: () => run(node, view),
        })),
    ])
    .slice(1);
}
