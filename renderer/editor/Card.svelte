<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import { floatAt } from '../ui/float.ts';

  /** A note that floats beside a place, stays inside the window and never takes the pointer. */
  interface Props extends HTMLAttributes<HTMLDivElement> {
    anchor: DOMRect;
    /** `inside` is the anchor's top left corner. */
    side: 'below' | 'right' | 'inside';
  }

  const GAP = 8;

  let { anchor, side, children, ...rest }: Props = $props();

  const float = $derived(
    side === 'inside'
      ? floatAt(new DOMRect(anchor.x, anchor.y + GAP), 'right-start', GAP)
      : floatAt(
          anchor,
          side === 'below' ? 'bottom' : 'right-start',
          side === 'below' ? GAP / 2 : GAP,
        ),
  );
</script>

<!-- A pane clips what it holds, and a popover lies above them all. -->
<div
  class="floating"
  popover="manual"
  aria-hidden="true"
  {@attach (element) => element.showPopover()}
  {@attach float}
  {...rest}
>
  {@render children?.()}
</div>

<style>
  div {
    display: grid;
    inset: 0 auto auto 0;
    gap: var(--space-1);
    width: max-content;
    max-width: var(--card-width, 320px);
    margin: 0;
    padding: 6px 10px;
    overflow: visible;
    color: var(--ink);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
    pointer-events: none;
    will-change: translate;
  }
</style>
