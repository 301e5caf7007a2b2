<script lang="ts">
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { counted } from '../../core/diagnostic.ts';
  import { useEditor } from '../editor/context.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { DELETE, EDIT, EXTRACT, suits } from './actions.ts';
  import type { WireEditor } from './wire-editor.svelte.ts';

  const app = useEditor();

  /** Says what can be done next, and offers the commonest actions on the selection. */
  let { wires }: { wires: WireEditor } = $props();

  const ZOOM = 1.25;

  const { circuit, drag, selection, viewport } = $derived(wires);
</script>

<div class="status">
  {#if selection && !drag}
    <span class="muted">
      {selection.first === selection.last
        ? `Step ${selection.first + 1}`
        : `Steps ${selection.first + 1} to ${selection.last + 1}`} of {circuit.operations.length}
    </span>
    {#each [EDIT, EXTRACT, DELETE].filter( (action) => suits(action, wires, selection) ) as action (action)}
      <Button
        small
        variant="quiet"
        onclick={() => {
          const run = selection;
          viewport.focus();
          action.run(run, app, wires);
        }}
      >
        {action.label}
      </Button>
    {/each}
  {:else}
    <span class="muted">
      {#if drag}
        {drag.taken ? 'Off the wires deletes it. Alt copies it. ' : ''}Escape cancels.
      {:else if circuit.operations.length === 0}
        Drag a gate from the palette onto a wire.
      {:else}
        {counted(circuit.operations.length, 'step')}. Rest between two to see the state there.
      {/if}
    </span>
  {/if}
  <IconButton
    small
    icon={ZoomOut}
    label="Zoom out of the wires"
    onclick={() => viewport.zoomBy(1 / ZOOM)}
  />
  <IconButton
    small
    icon={ZoomIn}
    label="Zoom into the wires"
    onclick={() => viewport.zoomBy(ZOOM)}
  />
</div>

<style>
  .status {
    display: flex;
    flex: none;
    align-items: center;
    flex-wrap: wrap;
    min-height: 30px;
    padding: 0 var(--space-1) 0 var(--space-3);
    font-size: var(--text-sm);
  }
  .status span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
