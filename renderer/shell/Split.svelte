<script lang="ts">
  import type { Snippet } from 'svelte';
  import { useWindow } from '../state/context.ts';

  const { settings } = useWindow();

  /** Two areas with a divider that moves by pointer or keys, and whose place is remembered. */
  interface Props {
    /** Its key in the settings. */
    name: string;
    label: string;
    direction: 'row' | 'column';
    /** The first area's share at the start. */
    initial: number;
    /** The least size of each area, in pixels. */
    least: readonly [number, number];
    /** Shows one area alone. */
    only?: 'first' | 'second';
    /** Takes the divider away, while a pane covers it. */
    covered?: boolean;
    first: Snippet;
    second: Snippet;
  }

  let { name, label, direction, initial, least, only, covered, first, second }: Props = $props();

  const KEY_STEP = 0.02;
  const row = $derived(direction === 'row');
  let frame: HTMLElement;
  let dragged = $state<number>();
  const share = $derived(dragged ?? Math.min(1, Math.max(0, settings.recall(name, initial))));

  function extent(): { start: number; size: number } {
    const { left, top, width, height } = frame.getBoundingClientRect();
    return row ? { start: left, size: width } : { start: top, size: height };
  }

  function bounded(wanted: number): number {
    const { size } = extent();
    return Math.max(least[0] / size, Math.min(1 - least[1] / size, wanted));
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    dragged = share;
  }

  function onpointermove(event: PointerEvent): void {
    if (dragged === undefined) return;
    const { start, size } = extent();
    dragged = bounded(((row ? event.clientX : event.clientY) - start) / size);
  }

  function onlostpointercapture(): void {
    settings.remember(name, share);
    dragged = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const moves: Record<string, number | undefined> = {
      [row ? 'ArrowLeft' : 'ArrowUp']: bounded(share) - KEY_STEP,
      [row ? 'ArrowRight' : 'ArrowDown']: bounded(share) + KEY_STEP,
      Home: 0,
      End: 1,
      Enter: initial,
    };
    const wanted = moves[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    settings.remember(name, bounded(wanted));
  }
</script>

{#snippet area(content: Snippet, size: number, minimum: number, hidden: boolean)}
  <div
    class="area"
    {hidden}
    style:flex="{only ? 1 : size * 100} 1 0"
    style:min-width={row ? `min(${minimum}px, 49%)` : 0}
    style:min-height={row ? 0 : `min(${minimum}px, 49%)`}
  >
    {@render content()}
  </div>
{/snippet}

<div class="split" style:flex-direction={direction} bind:this={frame}>
  {@render area(first, share, least[0], only === 'second')}
  <!-- A separator that takes the focus is a widget. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class={['divider', direction, { covered, dragged: dragged !== undefined }]}
    hidden={only !== undefined}
    role="separator"
    tabindex="0"
    aria-label={label}
    aria-orientation={row ? 'vertical' : 'horizontal'}
    aria-valuenow={Math.round(share * 100)}
    {onpointerdown}
    {onpointermove}
    {onlostpointercapture}
    {onkeydown}
    ondblclick={() => settings.remember(name, initial)}
  ></div>
  {@render area(second, 1 - share, least[1], only === 'first')}
</div>

<style>
  .split,
  .area {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .divider {
    flex: 0 0 6px;
    border-radius: 3px;
    background-clip: content-box;
    outline-offset: -2px;
    touch-action: none;
    transition: background-color var(--quick);
  }
  .row {
    padding: var(--space-2) 2px;
    cursor: col-resize;
  }
  .column {
    padding: 2px var(--space-2);
    cursor: row-resize;
  }
  .divider:hover,
  .dragged {
    background-color: var(--accent);
  }
  .covered {
    visibility: hidden;
  }
</style>
