<script lang="ts">
  import { Popover } from 'bits-ui';
  import type { Snippet } from 'svelte';

  /** A small dialog beside an HTML or SVG element, open for as long as it is mounted. */
  interface Props {
    label: string;
    anchor: { getBoundingClientRect: () => DOMRect };
    /** Called on Escape and on a click outside. */
    onclose: () => void;
    side?: 'top' | 'right' | 'bottom' | 'left';
    children: Snippet;
  }

  let { label, anchor, onclose, side = 'bottom', children }: Props = $props();

  /** A click on the anchor is left to the anchor, which would otherwise open it again at once. */
  function spareAnchor(event: PointerEvent): void {
    if (anchor instanceof Node && anchor.contains(event.target as Node)) event.preventDefault();
  }
</script>

<Popover.Root bind:open={() => true, () => onclose()}>
  <Popover.Portal>
    <Popover.Content
      class="floating popover"
      role="dialog"
      aria-label={label}
      customAnchor={anchor}
      {side}
      sideOffset={6}
      strategy="fixed"
      collisionPadding={8}
      onInteractOutside={spareAnchor}
    >
      {@render children()}
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  :global(.popover) {
    max-width: min(520px, var(--bits-floating-available-width));
    max-height: var(--bits-floating-available-height);
    padding: var(--space-3);
    overflow: auto;
  }
</style>
