import { tick } from 'svelte';
import type { Target } from '../../../core/edit/drop.ts';
import { duplicate, inline, remove, unwrap } from '../../../core/edit/refactor.ts';
import { isCompact } from '../../../core/edit/skeleton.ts';
import { conditionalOf, isList, slots } from '../../../core/edit/slots.ts';
import type { TreeNode } from '../../../core/tree/outline.ts';
import type { Term } from '../../../core/syntax/ast.ts';
import { printTerm } from '../../../core/syntax/printer.ts';
import { makeRoomFor } from '../../shell/room.svelte.ts';
import type { Command } from '../../state/commands.svelte.ts';
import { doc } from '../../state/document.svelte.ts';
import { layout } from '../../state/layout.svelte.ts';
import { settings } from '../../state/settings.svelte.ts';
import type { MenuItem } from '../../ui/menu.svelte.ts';
import { notify } from '../../ui/notices.svelte.ts';
import { pickUp } from '../drag/carry.svelte.ts';
import { abridged, deliver } from '../state/cargo.ts';
import { editor } from '../state/editor.svelte.ts';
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

function isDefined({ term }: TreeNode): boolean {
  return term.kind === 'ref' && !!editor.source.definition(term.name);
}

function inList({ parent }: TreeNode): boolean {
  return !!parent && isList(parent.term);
}

const hasParts = ({ term }: TreeNode): boolean => slots(term).length > 0;
const isSolid = ({ term }: TreeNode): boolean => term.kind !== 'hole';

function open(view: TreeView, popover: TreeView['popover']): void {
  if (editor.mayEdit()) view.popover = popover;
}

/** What Enter and a double click do. */
export function activate(node: TreeNode, view: TreeView): void {
  const { term } = node;
  if (node.role === 'folded') view.fold(node, false);
  else if (term.kind === 'ref' && isDefined(node)) doc.show(term.name);
  else open(view, { kind: hasProperties(term) ? 'properties' : 'complete' });
}

/** The gap before or after a summand or a factor. */
function gapBeside({ parent, index }: TreeNode, after: boolean): Target | undefined {
  return parent && isList(parent.term)
    ? { node: parent.term.id, gap: index + Number(after) }
    : undefined;
}

function insertHole(node: TreeNode, after: boolean): void {
  const gap = gapBeside(node, after);
  if (gap) void deliver({ label: 'a hole', payload: { kind: 'text', text: '_' } }, gap);
}

/** A node as it is written. */
export function textOf({ term, parent }: TreeNode): string {
  const inKet = parent && isCompact(parent.term);
  const written = !inKet && term.span && doc.good.text.slice(term.span.from, term.span.to);
  return written || printTerm(term, settings.style);
}

export function erase({ term }: TreeNode, verb = 'Delete'): void {
  editor.perform(`${verb} ${abridged(term)}`, (source) => remove(source, term.id));
}

export function paste({ term }: TreeNode, text: string): void {
  void deliver({ label: 'the pasted text', payload: { kind: 'text', text } }, { node: term.id });
}

/** From a menu the clipboard has to be asked, and may refuse. The keys always work. */
async function withClipboard(work: (clipboard: Clipboard) => Promise<void>): Promise<void> {
  try {
    await work(navigator.clipboard);
  } catch {
    notify('The clipboard is closed to this menu. Use the keyboard to cut, copy and paste.');
  }
}

function refactoring(label: string, action: typeof unwrap): NodeAction['run'] {
  return ({ term }) =>
    editor.perform(`${label} ${abridged(term)}`, (source) => action(source, term.id));
}

const GROUPS: readonly (readonly NodeAction[])[] = [
  [
    {
      label: 'Edit…',
      keys: ['F2'],
      applies: ({ term }) => hasProperties(term),
      run: (_, view) => open(view, { kind: 'properties' }),
    },
    {
      label: 'Wrap, replace or fill…',
      keys: ['Shift+Enter', 'F2'],
      run: (_, view) => open(view, { kind: 'complete' }),
    },
    { label: 'Open its definition', keys: [], applies: isDefined, run: activate },
    {
      label: 'Insert before',
      keys: ['['],
      applies: inList,
      run: (node) => insertHole(node, false),
    },
    { label: 'Insert after', keys: [']'], applies: inList, run: (node) => insertHole(node, true) },
  ],
  [
    { label: 'Unwrap', keys: ['Alt+U'], applies: hasParts, run: refactoring('Unwrap', unwrap) },
    { label: 'Duplicate', keys: ['Alt+C'], run: refactoring('Duplicate', duplicate) },
    {
      label: 'Extract to a definition…',
      keys: ['Alt+X'],
      applies: isSolid,
      run: (_, view) => open(view, { kind: 'extract' }),
    },
    { label: 'Inline', keys: ['Alt+I'], applies: isDefined, run: refactoring('Inline', inline) },
    { label: 'Move to…', keys: ['Space'], applies: isSolid, run: ({ term }) => pickUp(term) },
    {
      label: 'Copy to…',
      keys: ['Shift+Space'],
      applies: isSolid,
      run: ({ term }) => pickUp(term, true),
    },
  ],
  [
    {
      label: 'Cut',
      keys: [],
      nativeKey: 'Mod+X',
      run: (node) =>
        withClipboard((clipboard) =>
          clipboard.writeText(textOf(node)).then(() => erase(node, 'Cut')),
        ),
    },
    {
      label: 'Copy',
      keys: [],
      nativeKey: 'Mod+C',
      run: (node) => withClipboard((clipboard) => clipboard.writeText(textOf(node))),
    },
    {
      label: 'Paste',
      keys: [],
      nativeKey: 'Mod+V',
      run: (node) => withClipboard(async (clipboard) => paste(node, await clipboard.readText())),
    },
    { label: 'Delete', keys: ['Delete', 'Backspace'], run: (node) => erase(node) },
  ],
  [
    {
      label: 'Fold or unfold',
      keys: ['Shift+ArrowUp'],
      applies: hasParts,
      run: (node, view) => view.fold(node, node.role !== 'folded'),
    },
    { label: 'Show its derivation', keys: [], run: () => layout.showTab('Derivation') },
  ],
];

export const NODE_ACTIONS: readonly NodeAction[] = GROUPS.flat();

/** The selected node's menu, for the command palette. */
export function nodeCommands(view: () => TreeView): Omit<Command, 'group'>[] {
  return NODE_ACTIONS.map(({ label, applies, run }, index) => ({
    id: `term.node.${index}`,
    title: `Selected node: ${label}`,
    enabled: () => editor.selected !== undefined && (applies?.(view().cursor) ?? true),
    run: async () => {
      makeRoomFor('Term');
      await tick();
      view().focus();
      return run(view().cursor, view());
    },
  }));
}

export function menuOf(node: TreeNode, view: TreeView): MenuItem[] {
  return GROUPS.flatMap((group): MenuItem[] => [
    'separator',
    ...group
      .filter(({ applies }) => applies?.(node) ?? true)
      .map(({ label, keys, nativeKey, run }) => ({
        label,
        shortcut: keys.at(0) ?? nativeKey,
        run: () => run(node, view),
      })),
  ]).slice(1);
}
