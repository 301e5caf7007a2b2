<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import PanelLeftOpen from '@lucide/svelte/icons/panel-left-open';
  import Play from '@lucide/svelte/icons/play';
  import Scan from '@lucide/svelte/icons/scan';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { onMount, type Snippet, untrack } from 'svelte';
  import { printFormals } from '../../../core/syntax/print-type.ts';
  import Button from '../../ui/Button.svelte';
  import Formula from '../../ui/Formula.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { useEditor } from '../context.ts';
  import DragPreview from '../drag/DragPreview.svelte';
  import NodePopover from '../inspect/NodePopover.svelte';
  import { TreeView } from '../state/view.svelte.ts';
  import DefinitionForm from '../tabs/DefinitionForm.svelte';
  import { definitionMenu } from '../tabs/definitions.svelte.ts';
  import { menuOf, nodeCommands } from './actions.ts';
  import Canvas from './Canvas.svelte';

  const app = useEditor();
  const { analysis, commands, contextMenu, definitions, doc, editor, layout, tooltips, views } =
    app;

  interface Props {
    /** Chooses between the tree and the other views. */
    viewSwitch: Snippet;
    /** What is shown while the tree is not. */
    otherView: Snippet;
  }

  let { viewSwitch, otherView }: Props = $props();
  const asTree = $derived(views.current === 'tree');

  /** The definition in the tree: its signature, its canvas, and what floats over that. */
  const ZOOM = 1.3;

  const name = $derived(editor.definition.name.text);
  const formals = $derived(printFormals(editor.definition.formals, editor.source.notation));
  const place = $derived(`${doc.loads} ${editor.source.definitions.indexOf(editor.definition)}`);
  const view = $derived.by(() => {
    void place;
    return new TreeView(app);
  });
  const empty = $derived(editor.definition.body.kind === 'hole');
  /** A lone hole takes any term, so the type that the checker gives it would mislead. */
  const open = $derived(empty && !editor.definition.type && doc.preview === undefined);
  const type = $derived(open ? undefined : analysis.liveType(name));
  const untyped = $derived(analysis.good?.parsed === doc.good && !empty);
  let signature = $state<HTMLElement>();

  /** A long text has just been parsed. Its picture waits a frame, to keep the two apart. */
  const LONG_TEXT = 60_000;
  let drawnLoad = $state<number>();
  const waiting = $derived(drawnLoad !== doc.loads && doc.good.text.length > LONG_TEXT);

  $effect(() => {
    const { loads } = doc;
    const frame = requestAnimationFrame(() => (drawnLoad = loads));
    return () => cancelAnimationFrame(frame);
  });

  const fit = (): void => view.viewport.fit(view.tree.bounds);
  const zoom = (factor: number) => (): void => view.viewport.zoomBy(factor);

  function menu(button: HTMLElement): void {
    if (views.other?.menu) return views.other.menu(button);
    if (!asTree) return contextMenu.open('Definition', definitionMenu(app), button);
    doc.selectNode(view.cursor.term);
    const items = [...menuOf(app, view.cursor, view), 'separator' as const];
    contextMenu.open(
      'Node',
      [...items, { label: 'Definition', items: definitionMenu(app) }],
      button,
    );
  }

  function showPalette(): void {
    layout.bringIntoView('Palette');
    view.focus();
  }

  function closeForm(): void {
    view.focus();
    definitions.editing = false;
  }

  $effect(() => {
    editor.view = view;
    return () => (editor.view = undefined);
  });

  // After New, typing goes to the hole. The timer lets a closing dialog give its focus back first.
  $effect(() => {
    if (doc.loads <= 1 || !untrack(() => empty)) return undefined;
    const timer = setTimeout(() => view.focus());
    return () => clearTimeout(timer);
  });

  onMount(() =>
    commands.register(
      ...[
        {
          id: 'term.fit',
          title: 'Fit the tree',
          shortcut: 'Alt+0',
          enabled: () => asTree,
          run: fit,
        },
        { id: 'term.zoomIn', title: 'Zoom into the tree', enabled: () => asTree, run: zoom(ZOOM) },
        {
          id: 'term.zoomOut',
          title: 'Zoom out of the tree',
          enabled: () => asTree,
          run: zoom(1 / ZOOM),
        },
        { id: 'term.define', title: 'Add a definition', run: () => definitions.add() },
        {
          id: 'term.rename',
          title: 'Rename or annotate…',
          run: () => definitions.edit(),
        },
        { id: 'term.run', title: 'Run this definition', run: () => definitions.run() },
        { id: 'term.delete', title: 'Delete the definition', run: () => definitions.remove() },
        {
          id: 'term.renameParameters',
          title: 'Rename the parameters…',
          enabled: () => editor.source.document.parameters.length > 0,
          run: () => definitions.renameParameters(),
        },
        ...nodeCommands(app, () => view),
      ].map((command) => ({ ...command, group: 'Term' })),
    ),
  );
</script>

<div class="bar">
  <span class="named" role="group" aria-label="Signature">
    <button
      bind:this={signature}
      type="button"
      class={['signature', 'math', { previewed: doc.preview !== undefined }]}
      data-signature
      onclick={() => definitions.edit()}
      {@attach tooltips.tip('Rename or annotate')}
    >
      <b>{name}</b>{#if formals}<Formula type={formals} />{/if}{#if type}&nbsp;: <Formula
          {type}
        />{:else if untyped}&nbsp;<span class="muted"> has no type </span>{/if}
    </button>
  </span>
  {#if doc.preview !== undefined}
    <span class="badge" data-tone="info">Preview</span>
  {:else if name !== doc.running && !formals}
    <Button small icon={Play} onclick={() => definitions.run()}>Run this</Button>
  {/if}
  <span class="tools">
    {@render viewSwitch()}
    {#if !layout.isShown('Palette')}
      <IconButton icon={PanelLeftOpen} label="Show the palette" onclick={showPalette} />
    {/if}
    <IconButton
      icon={Ellipsis}
      label="Actions"
      aria-haspopup="menu"
      onclick={({ currentTarget }) => menu(currentTarget)}
    />
  </span>
</div>
{#if waiting}
  <div class="canvas"></div>
{:else if asTree}
  <div class="canvas">
    <Canvas {view} />
    <span class="zoom">
      <IconButton icon={ZoomOut} label="Zoom out of the tree" onclick={zoom(1 / ZOOM)} />
      <IconButton icon={ZoomIn} label="Zoom into the tree" onclick={zoom(ZOOM)} />
      <IconButton icon={Scan} label="Fit the tree" shortcut="Alt+0" onclick={fit} />
    </span>
  </div>
{:else}{@render otherView()}{/if}
{#if asTree && empty && doc.parsed.ok && !editor.drag}
  <p class="hint muted">
    {layout.isShown('Palette')
      ? 'Drag something from the palette'
      : 'Show the palette and drag something'}
    onto the hole, or click the hole and type.
  </p>
{/if}
{#if editor.drag}<DragPreview {view} drag={editor.drag} />{/if}
{#if view.popover}{#key view.popover}<NodePopover {view} home={signature} />{/key}{/if}
{#if definitions.editing && signature}
  <DefinitionForm anchor={signature.getBoundingClientRect()} onclose={closeForm} />
{/if}

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 3px 5px 0 6px;
  }
  .named {
    display: flex;
    min-width: 0;
  }
  .signature {
    min-width: 0;
    min-height: var(--control);
    max-height: 66px;
    padding: 0 6px;
    overflow-y: auto;
    border: 0;
    border-radius: var(--radius);
    background: none;
    font-size: 14px;
    overflow-wrap: anywhere;
    text-align: left;
    cursor: pointer;
  }
  .signature:hover {
    background: var(--hover);
  }
  .previewed {
    background: var(--accent-soft);
  }
  b {
    font-weight: 600;
  }
  .tools {
    display: flex;
    align-items: center;
    margin-left: auto;
  }
  /* In a narrow pane the signature has a row to itself. */
  @container (width < 420px) {
    .bar {
      flex-wrap: wrap;
      row-gap: 0;
    }
    .named {
      flex: 0 0 100%;
    }
  }
  .canvas {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .zoom {
    position: absolute;
    inset: 2px 5px auto auto;
    display: flex;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .hint {
    position: absolute;
    inset: 50% var(--space-6) auto;
    text-align: center;
    pointer-events: none;
  }
</style>
