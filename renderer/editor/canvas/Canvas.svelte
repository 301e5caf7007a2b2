<script lang="ts">
  import { untrack } from 'svelte';
  import type { SVGAttributes } from 'svelte/elements';
  import { subtree } from '../../../core/tree/layout.ts';
  import type { TreeNode } from '../../../core/tree/outline.ts';
  import { useEditor } from '../context.ts';
  import DropMarks from '../drag/DropMarks.svelte';
  import { aim, dragFrom } from '../drag/pointer.ts';
  import TreeLayer from '../drawing/TreeLayer.svelte';
  import type { TreeView } from '../state/view.svelte.ts';
  import { activate, erase, menuOf, paste, textOf } from './actions.ts';
  import { pressKey } from './keys.ts';
  import NodeCard from './NodeCard.svelte';
  import Overlay from './Overlay.svelte';

  const app = useEditor();
  const { contextMenu, doc, editor, layout, notices } = app;

  let { view }: { view: TreeView } = $props();

  const id = $props.id();
  const { viewport, tree, cursor } = $derived(view);
  const { drag } = $derived(editor);
  /** The keyboard is in use here, so that the cursor's card takes the place of the pointer's. */
  let keyed = $state(false);

  const hovered = $derived(view.node(view.hovered));
  const described = $derived(
    drag || view.popover ? undefined : (hovered ?? (keyed ? cursor : undefined)),
  );
  const lifted = $derived.by(() => {
    const origin = drag?.copy ? undefined : drag?.origin;
    const node = origin && view.nodeOf(origin);
    if (!node || node.term !== origin) return new Set();
    return new Set(node.role === 'binder' ? [node] : subtree(node));
  });

  function attributes(node: TreeNode): SVGAttributes<SVGGElement> {
    const remarks = view.remarks.get(node) ?? [];
    const type = node.role === 'hole' || node.elided ? undefined : view.typeOf(node.term);
    const place = node.edge && `at ${node.edge.text}`;
    return {
      id: `${id}-${node.key}`,
      role: 'treeitem',
      'aria-label': [node.description, place, type && `of type ${type}`].filter(Boolean).join(', '),
      ...{ 'aria-description': remarks.map(({ message }) => message).join(' ') || undefined },
      'aria-level': node.depth + 1,
      'aria-posinset': node.index + 1,
      'aria-setsize': node.parent?.parts.length ?? 1,
      'aria-expanded': node.role === 'folded' ? false : node.children.length > 0 || undefined,
      'aria-selected': node === cursor && editor.selected !== undefined,
      'aria-invalid': remarks.some(({ severity }) => severity === 'error') || undefined,
      class: { cursor: node === cursor, lifted: lifted.has(node) },
    };
  }

  function press(event: PointerEvent): void {
    const node = view.nodeFor(event);
    keyed = false;
    if (node && !node.elided && node.role !== 'hole') dragFrom(app, event, node.term);
  }

  function click(event: MouseEvent): void {
    const node = view.nodeFor(event);
    view.focus();
    if (drag) {
      aim(app, drag, event);
      drag.drop();
    } else if (!node) doc.deselect();
    else if (node.elided || (event.target as Element).closest('[data-fold]')) {
      view.fold(node, node.role !== 'folded');
    } else if ((event.target as Element).closest('[data-mark]')) {
      doc.selectNode(node.term);
      layout.showTab('Problems');
    } else if (event.detail > 1) activate(app, node, view);
    else doc.selectNode(node.term);
  }

  function hover(event: PointerEvent): void {
    const points = !drag && event.buttons === 0 && event.pointerType !== 'touch';
    view.hovered = points ? view.nodeFor(event)?.key : undefined;
    if (drag && !drag.point) aim(app, drag, event);
  }

  function menu(event: MouseEvent): void {
    event.preventDefault();
    const node = view.nodeFor(event) ?? (keyed ? cursor : undefined);
    if (!node || node.elided || drag) return;
    doc.selectNode(node.term);
    view.focus();
    view.hovered = undefined;
    const { left, bottom } = viewport.onScreen(view.cursorBox);
    contextMenu.open(
      'Node',
      menuOf(app, node, view),
      keyed ? { clientX: left, clientY: bottom } : event,
    );
  }

  function key(event: KeyboardEvent): void {
    keyed = true;
    view.hovered = undefined;
    if (pressKey(app, event, view)) event.preventDefault();
  }

  function clip(event: ClipboardEvent): void {
    if (document.activeElement !== viewport.element || !event.clipboardData) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'paste')
      return paste(app, cursor, event.clipboardData.getData('text/plain'));
    event.clipboardData.setData('text/plain', textOf(app, cursor));
    if (event.type === 'cut') erase(app, cursor, 'Cut');
    else notices.announce('Copied.');
  }

  $effect.pre(() => {
    const { selected } = editor;
    if (selected) untrack(() => view.reveal(selected));
  });

  // The view moves only when it must: to keep the whole tree in sight, or else the selection.
  let framed: { view: TreeView; size: string } | undefined;
  $effect(() => {
    const [box, size] = [view.cursorBox, `${viewport.width} ${viewport.height}`];
    const settled = framed?.view === view && framed.size === size;
    if (viewport.width === 0 || viewport.height === 0) return;
    untrack(() => {
      if (viewport.steered) {
        if (editor.selected) viewport.reveal(box);
      } else if (!settled || !viewport.shows(tree.bounds)) {
        viewport.frame(tree.bounds, box, settled);
      }
    });
    framed = { view, size };
  });
</script>

<svelte:document oncopycapture={clip} oncutcapture={clip} onpastecapture={clip} />

<div
  class={['term-tree', { stale: doc.stale }]}
  role="tree"
  aria-label="The term of {editor.definition.name.text}"
  aria-busy={view.busy}
  aria-orientation="horizontal"
  aria-activedescendant="{id}-{cursor.key}"
  tabindex="0"
  data-pane-focus
  onpointerdown={press}
  onpointermove={hover}
  onpointerleave={() => (view.hovered = undefined)}
  onclick={click}
  oncontextmenu={menu}
  onkeydown={key}
  onfocusout={() => queueMicrotask(() => (keyed = false))}
  {@attach viewport.pannable('[data-key]')}
>
  <svg role="none">
    <g transform={viewport.transform.toString()}>
      {#key view}<TreeLayer {tree} {attributes} />{/key}
      <Overlay {view} active={drag ? undefined : (hovered ?? (editor.selected && cursor))} />
    </g>
  </svg>
  {#if drag}<DropMarks {view} {drag} />{/if}
</div>
{#if described}<NodeCard {view} node={described} />{/if}

<style>
  svg {
    contain: strict;
    will-change: transform;
  }
  .stale {
    background: var(--surface-sunken);
    filter: grayscale(1);
  }
  div :global([role='treeitem']) {
    cursor: pointer;
  }
  div :global([role='treeitem']:hover) {
    --mark-width: 1.8;
  }
  div :global([aria-invalid='true']) {
    --mark: var(--danger);
    --mark-fill: var(--danger-soft);
  }
  div :global([aria-selected='true']),
  div:focus-visible :global(.cursor) {
    --mark: var(--accent);
    --mark-fill: var(--selection);
  }
  div :global([role='treeitem'][aria-selected='true']),
  div:focus-visible :global(.cursor) {
    --mark-width: 2.4;
  }
  div :global(.lifted .shape) {
    opacity: 0.4;
  }
</style>
