<script lang="ts">
  import type { Diagnostic } from '../../core/diagnostic.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import { useOutcomes } from './context.ts';

  const { doc, layout, outcomes } = useOutcomes();

  let { diagnostics }: { diagnostics: readonly Diagnostic[] } = $props();

  /** Several places in the text may earn the same words. */
  const warnings = $derived(
    diagnostics.filter(
      ({ message }, at) => diagnostics.findIndex((one) => one.message === message) === at,
    ),
  );

  function show({ span }: Diagnostic): void {
    layout.showTab('Text');
    if (outcomes.listed?.text === doc.text) doc.select(span);
  }
</script>

<div>
  {#each warnings as warning, place (place)}
    <Banner tone="warning">
      {warning.message}
      {#snippet actions()}
        <Button small aria-label="Show in the text" onclick={() => show(warning)}>Show</Button>
      {/snippet}
    </Banner>
  {/each}
</div>

<style>
  div {
    flex: none;
    max-height: 50%;
    overflow: auto;
  }
</style>
