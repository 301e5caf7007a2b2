<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';

  /** A note that floats beside a place, stays inside the window and never takes the pointer. */
  interface Props extends HTMLAttributes<HTMLDivElement> {
    anchor: DOMRect;
    /** `inside` is the anchor's top left corner. */
    side: 'below' | 'right' | 'inside';
  }

  const GAP = 8;

  let { anchor, side, children, ...rest }: Props = $props();
  let width = $state(0);
  let height = $state(0);

  const within = (at: number, size: number, room: number): number =>
    Math.round(Math.max(GAP, Math.min(at, room - size - GAP)));
  const before = $derived(anchor.x - width - GAP);
  const after = $derived(anchor.right + GAP);
  const beside = $derived(after + width + GAP > innerWidth ? before : after);
  const [x, y] = $derived(
    {
      below: [anchor.x + (anchor.width - width) / 2, anchor.bottom + GAP / 2],
      right: [beside, anchor.y],
      inside: [anchor.x + GAP, anchor.y + GAP],
    }[side],
  );
</script>

<!-- A pane clips what it holds, and a popover lies above them all. -->
<div
  class="floating"
  popover="manual"
  aria-hidden="true"
  style:translate="{within(x, width, innerWidth)}px {within(y, height, innerHeight)}px"
  style:visibility={width === 0 ? 'hidden' : undefined}
  bind:offsetWidth={width}
  bind:offsetHeight={height}
  {@attach (element) => element.showPopover()}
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
