<script lang="ts">
  import { useWindow } from '../state/context.ts';
  import { floatAt } from './float.ts';
  import Keys from './Keys.svelte';

  const { tooltips } = useWindow();

  const GAP = 6;
  const tip = $derived(tooltips.shown);
</script>

{#if tip}
  <div class="floating" role="tooltip" {@attach floatAt(tip.anchor, 'bottom', GAP)}>
    {tip.text}
    {#if tip.shortcut}<Keys shortcut={tip.shortcut} />{/if}
  </div>
{/if}

<style>
  div {
    position: fixed;
    top: 0;
    left: 0;
    z-index: var(--layer-top);
    display: flex;
    align-items: center;
    gap: var(--space-2);
    max-width: 340px;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
    white-space: pre-line;
    pointer-events: none;
  }
</style>
