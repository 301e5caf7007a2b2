<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Page } from '../../core/inspect/answers.ts';
  import IconButton from '../ui/IconButton.svelte';

  /** Moves through a long list. Nothing shows if it fits on one page. */
  interface Props {
    /** What is listed, in the plural. */
    noun: string;
    page: Page<unknown>;
    /** The place that is wanted. */
    at: number;
  }

  let { noun, page, at = $bindable() }: Props = $props();
  const { from, size, total } = $derived(page);
  const last = $derived(Math.min(from + size, total));

  function jump(field: HTMLInputElement): void {
    const place = Number(field.value.replaceAll(',', ''));
    if (Number.isFinite(place)) at = Math.max(0, Math.min(Math.floor(place), total) - 1);
    field.value = grouped(Math.floor(at / size) * size + 1);
  }

  function grouped(count: number): string {
    return count.toLocaleString('en-US');
  }
</script>

{#if total > size}
  <div role="group" aria-label="Pages of {noun}">
    <IconButton
      small
      icon={ChevronLeft}
      label="Previous {noun}"
      disabled={from === 0}
      onclick={() => (at = from - size)}
    />
    <input
      class="input"
      aria-label="Go to a place among the {noun}"
      inputmode="numeric"
      style:width="{grouped(total).length + 2}ch"
      value={grouped(from + 1)}
      onchange={(event) => jump(event.currentTarget)}
    />
    <span class="muted">to {grouped(last)} of {grouped(total)} {noun}</span>
    <IconButton
      small
      icon={ChevronRight}
      label="Next {noun}"
      disabled={last === total}
      onclick={() => (at = last)}
    />
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
  }
  input {
    height: var(--control-sm);
    padding: 0 var(--space-1);
    text-align: right;
  }
</style>
