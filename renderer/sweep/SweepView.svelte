<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import { saveExport } from '../bridge/files.ts';
  import type { Request } from '../bridge/index.ts';
  import { useDocument } from '../state/context.ts';
  import { liveQuery, runRequest } from '../state/live.svelte.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import SweepChart from './SweepChart.svelte';

  const app = useDocument();

  interface Props {
    /** The document without the swept value, so that moving along the plot needs no new sweep. */
    text: string;
    axis: Request<'sweep'>['axis'];
    /** The value that the document has. */
    at: number;
    title: string;
    /** Names the exported file. */
    file: string;
    height?: number;
    head: Snippet;
    onpick: (value: number) => void;
  }

  let { text, axis, at, title, file, height, head, onpick }: Props = $props();

  const query = liveQuery(app, 'sweep', () => ({ ...runRequest(app), text, axis, at, title }));

  function save(): void {
    if (query.answer)
      saveExport(`sweep-${file}.csv`, query.answer.csv).catch(app.notices.notifyFailure);
  }
</script>

<div class="head">
  {@render head()}
  <Button small icon={Download} disabled={!query.answer?.series.length} onclick={save}>
    Export CSV
  </Button>
</div>
<QueryStatus {query} doing="Sweeping" />
{#if query.answer?.series.length && query.answered}
  <SweepChart
    sweep={query.answer}
    title={query.answered.title}
    current={query.answered.at ?? at}
    {height}
    {onpick}
  />
{/if}
{#if query.answer?.problem}<Banner tone="warning">{query.answer.problem}</Banner>{/if}

<style>
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
  }
</style>
