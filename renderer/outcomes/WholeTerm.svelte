<script lang="ts">
  import { liveQuery } from '../state/live.svelte.ts';
  import Formula from '../ui/Formula.svelte';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import { useOutcomes } from './context.ts';

  const app = useOutcomes();
  const { outcomes } = app;

  let { index }: { index: number } = $props();

  let open = $state(false);
  const query = liveQuery(app, 'outcomeTerm', () =>
    open && outcomes.listed ? { ...outcomes.listed, index } : undefined,
  );
</script>

<div>
  <details bind:open>
    <summary class="caption">The term in full</summary>
    <QueryStatus {query} />
    {#if query.answer}
      <Formula term={'value' in query.answer ? query.answer.value : ''} />
      {#if 'refusal' in query.answer}<p class="muted">{query.answer.refusal}</p>{/if}
    {/if}
  </details>
</div>

<style>
  summary {
    line-height: var(--control-sm);
    cursor: pointer;
  }
</style>
