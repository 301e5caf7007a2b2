<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { StepDetail } from '../../core/graph/picture.ts';
  import Formula from '../ui/Formula.svelte';
  import IconButton from '../ui/IconButton.svelte';

  /** The selected term. What does not fit its lines scrolls, and a button gives it more of them. */
  let { detail, lines }: { detail: StepDetail; lines: number } = $props();

  const LINE = 19;
  const MORE_LINES = 6;
  let needed = $state(0);
  let opened = $state(false);
</script>

<div class="whole">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class="window"
    role="group"
    aria-label="Selected term"
    tabindex="0"
    style:line-height="{LINE}px"
    style:max-height="{(lines + (opened ? MORE_LINES : 0)) * LINE}px"
  >
    <p bind:clientHeight={needed}>
      <Formula term={detail.text} />
      {#if detail.cut}<em class="muted">The term is too long to show to its end.</em>{/if}
    </p>
  </div>
  <span style:visibility={needed > (lines + 0.5) * LINE ? undefined : 'hidden'}>
    <IconButton
      small
      icon={opened ? ChevronDown : Ellipsis}
      label="Show more of the term"
      aria-expanded={opened}
      onclick={() => (opened = !opened)}
    />
  </span>
</div>

<style>
  .whole {
    display: flex;
    flex: 1 1 auto;
    align-items: flex-start;
    min-width: 0;
  }
  .window {
    flex: 1;
    min-width: 0;
    margin-top: 2px;
    overflow-y: auto;
    scrollbar-gutter: stable;
  }
  span {
    display: flex;
  }
</style>
