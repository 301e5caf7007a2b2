import { tick } from 'svelte';
import type { DropTarget } from '../../../core/edit/drop.ts';
import { canBecomeParameter } from '../../../core/edit/parameters.ts';
import { hasProperties } from '../../../core/edit/properties.ts';
import { coreOf, duplicate, inline, remove, unwrap } from '../../../core/edit/refactor.ts';
import { namedScalarsIn } from '../../../core/edit/scalars.ts';
import { isCompact, printNode } from '../../../core/edit/skeleton.ts';
import { firstGap } from '../../../core/edit/slots.ts';
import type { Instance, Reference } from '../../../core/syntax/ast.ts';
import type { TreeNode } from '../../../core/tree/outline.ts';
import type { Command } from '../../state/commands.svelte.ts';
import type { MenuItem } from '../../state/menu.svelte.ts';
import type { EditorContext } from '../context.ts';
import { pickUp } from '../drag/drag.svelte.ts';
import { abridged, dropItem } from '../state/drag-item.ts';
import type { TreePopover, TreeView } from '../state/view.svelte.ts';

/** Something to do to the node at the cursor, from its menu or by a key. */
interface NodeAction {
  readonly label: string;
  readonly keys: readonly string[];
  /** A key that reaches it as an event of the clipboard. */
  readonly nativeKey?: string;
  readonly applies?: (node: TreeNode, view: TreeView) => boolean;
  readonly run: (node: TreeNode, view: TreeView) => unknown;
}

/** The use of a definition that the node shows, alone or as the function of a call. */
export function definedName(
  { editor }: EditorContext,
  { term, call }: TreeNode,
): Reference | Instance | undefined {
  const use = call?.head ?? term;
  const named = use.kind === 'ref' || use.kind === 'instance';
  return named && editor.source.definition(use.name) ? use : undefined;
}

const isSolid = ({ term }: TreeNode): boolean => term.kind !== 'hole';
/** It could stand anywhere, which a step and a template's scalar cannot. */
const isTerm = ({ term }: TreeNode): boolean => term.kind !== 'step' && term.kind !== 'scalar';

function open({ editor }: EditorContext, view: TreeView, popover: TreePopover): void {
  if (editor.mayEdit()) view.popover = popover;
}

/** What Enter and a double click do. */
export function activate(app: EditorContext, node: TreeNode, view: TreeView): void {
  const { term } = node;
  const use = definedName(app, node);
  if (node.role === 'folded') view.fold(node, false);
  else if (hasProperties(term)) open(app, view, { kind: 'properties' });
  else if (use) app.doc.show(use.name);
  else if (term.kind === 'chain') app.views.open('wires', term);
  else open(app, view, { kind: 'complete' });
}

/** The gap before or after a summand, a factor or a step. */
function gapBeside({ parent, index }: TreeNode, after: boolean): DropTarget | undefined {
  const [gap, first] = [index + Number(after), parent && firstGap(parent.term)];
  return parent && gap >= (first ?? Infinity) ? { node: parent.term.id, gap } : undefined;
}

function insertHole(app: EditorContext, node: TreeNode, after: boolean): void {
  const gap = gapBeside(node, after);
  if (gap) void dropItem(app, { label: 'a hole', payload: { kind: 'text', text: '_' } }, gap);
}

/** A node as it is written. */
export function textOf({ doc, settings }: EditorContext, { term, parent }: TreeNode): string {
  const inKet = parent && isCompact(parent.term);
  const written = !inKet && term.span && doc.good.text.slice(term.span.from, term.span.to);
  return written || printNode(term, settings.style.notation);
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
  const { doc, editor, layout } = app;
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
        applies: (node) => !!definedName(app, node),
        run: (node) => doc.show(definedName(app, node)?.name ?? ''),
      },
      {
        label: 'Make it a parameter…',
        keys: ['Alt+P'],
        applies: ({ term }) => canBecomeParameter(term),
        run: (_, view) => open(app, view, { kind: 'parameter' }),
      },
      {
        label: 'Rename the parameters…',
        keys: [],
        applies: ({ term }) => namedScalarsIn(term).some(({ kind }) => kind === 'parameter'),
        run: (_, view) => open(app, view, { kind: 'parameters' }),
      },
      {
        label: 'Insert before',
        keys: ['['],
        applies: (node) => !!gapBeside(node, false),
        run: (node) => insertHole(app, node, false),
      },
      {
        label: 'Insert after',
        keys: [']'],
        applies: (node) => !!gapBeside(node, true),
        run: (node) => insertHole(app, node, true),
      },
    ],
    [
      {
        label: 'Unwrap',
        keys: ['Alt+U'],
        applies: ({ term }) => !!coreOf(term),
        run: refactoring(app, 'Unwrap', unwrap),
      },
      {
        label: 'Duplicate',
        keys: ['Alt+C'],
        applies: ({ term }) => term.kind !== 'scalar',
        run: refactoring(app, 'Duplicate', duplicate),
      },
      {
        label: 'Extract to a definition…',
        keys: ['Alt+X'],
        applies: (node) => isSolid(node) && isTerm(node),
        run: (_, view) => open(app, view, { kind: 'extract' }),
      },
      {
        label: 'Inline',
        keys: ['Alt+I'],
        applies: (node) => !!definedName(app, node),
        run: (node) => {
          const use = definedName(app, node);
          if (use) editor.perform(`Inline ${use.name}`, (source) => inline(source, use.id));
        },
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
        applies: ({ parts }) => parts.length > 0,
        run: (node, view) => view.fold(node, node.role !== 'folded'),
      },
      {
        label: 'Open the ladder of applications',
        keys: ['Alt+L'],
        applies: ({ call }) => !!call,
        run: (node, view) => view.setLadder(node, true),
      },
      {
        label: 'Close the ladder',
        keys: ['Alt+L'],
        applies: ({ term }, view) => view.isLadder(term),
        run: (node, view) => view.setLadder(node, false),
      },
      {
        label: 'Show on wires',
        keys: [],
        applies: (node) => isSolid(node) && node.term.kind !== 'scalar',
        run: ({ term }) => app.views.open('wires', term.kind === 'step' ? undefined : term),
      },
      {
        label: 'Show its problem',
        keys: [],
        applies: (node, view) => view.remarks.has(node),
        run: () => layout.showTab('Problems'),
      },
      {
        label: 'Show its derivation',
        keys: [],
        applies: ({ term }) => term.kind !== 'scalar',
        run: () => layout.showTab('Derivation'),
      },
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
    enabled: () => editor.selected !== undefined && (applies?.(view().cursor, view()) ?? true),
    run: async () => {
      editor.catchUp();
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
        .filter(({ applies }) => applies?.(node, view) ?? true)
        .map(({ label, keys, nativeKey, run }) => ({
          label,
          shortcut: keys.at(0) ?? nativeKey,
          run: () => run(node, view),
        })),
    ])
    .slice(1);
}
