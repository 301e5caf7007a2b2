<script lang="ts">
  import { useWindow } from '../state/context.ts';
  import Keys from './Keys.svelte';

  const { tooltips } = useWindow();

  const GAP = 6;
  const tip = $derived(tooltips.shown);

  function place(element: HTMLElement, anchor: DOMRect): void {
    const { width, height } = element.getBoundingClientRect();
    const centred = anchor.left + (anchor.width - width) / 2;
    const left = Math.max(GAP, Math.min(centred, innerWidth - width - GAP));
    const fitsBelow = anchor.bottom + height + 2 * GAP < innerHeight;
    const top = fitsBelow ? anchor.bottom + GAP : anchor.top - height - GAP;
    element.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
  }
</script>

{#if tip}
  <div class="floating" role="tooltip" {@attach (element) => place(element, tip.anchor)}>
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
