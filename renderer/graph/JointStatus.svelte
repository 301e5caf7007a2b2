<script lang="ts">
  import type { JointReport } from '../../core/graph/joint.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import { useGraph } from './context.ts';

  const { graph } = useGraph();

  /** Why a question has no answer, and what one should know of its names. */
  let { report }: { report: JointReport } = $props();
  const [problem] = $derived(report.diagnostics);
</script>

{#if problem}
  <Banner tone="warning">
    {problem.message}
    {#snippet actions()}
      {#if problem.code === 'limit'}
        <Button small onclick={() => graph.doubleBudget()}>Go on</Button>
      {/if}
    {/snippet}
  </Banner>
{/if}
{#each report.notes as note (note)}<Banner>{note}</Banner>{/each}
