<script lang="ts">
  import type { StepDetail } from '../../core/graph/picture.ts';
  import Formula from '../ui/Formula.svelte';

  let { detail, lines }: { detail: StepDetail; lines: number } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="whole" role="group" aria-label="Selected term" tabindex="0" style:--lines={lines}>
  <Formula term={detail.text} />
  {#if detail.cut}<em class="muted">The term is too long to show to its end.</em>{/if}
</div>

<style>
  /* Half a line shows that there is more. */
  .whole {
    flex: none;
    max-height: calc((var(--lines) + 0.5) * 19px);
    overflow-y: auto;
    line-height: 19px;
  }
</style>
