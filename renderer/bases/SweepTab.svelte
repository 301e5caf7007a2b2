<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { applyChanges } from '../../core/edit/edit.ts';
  import { ANGLE_NAMES, DEGREE, type AngleName } from '../../core/geometry/angles.ts';
  import { rewriting } from '../../core/geometry/declarations.ts';
  import { saveExport } from '../bridge/files.ts';
  import { liveQuery, runRequest } from '../state/live.svelte.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import Select from '../ui/Select.svelte';
  import { angleTitle } from './bases.svelte.ts';
  import { useBases } from './context.ts';
  import SweepChart from '../sweep/SweepChart.svelte';
  import { turnTo } from './turn.ts';
  import UnusedHint from './UnusedHint.svelte';

  const app = useBases();
  const { bases, doc, notices } = app;

  let angle = $state<AngleName>('theta');

  const { name, labels, declaration } = $derived(bases.selected);
  const angles = $derived(declaration && bases.angles);
  // The request leaves out the swept angle and the vectors, so that moving along the plot asks nothing.
  const query = liveQuery(app, 'sweep', () => {
    if (!angles || !declaration) return undefined;
    const text = applyChanges(doc.good.text, rewriting(declaration, ['|0>', '|1>']));
    const [title, held] = [angleTitle(app, angle, labels), { ...angles, [angle]: 0 }];
    return { ...runRequest(app), text, basis: name, angle, title, angles: held };
  });
  const swept = $derived(query.answered?.angle ?? angle);

  function save(): void {
    if (query.answer)
      saveExport(`sweep-${name}.csv`, query.answer.csv).catch(notices.notifyFailure);
  }
</script>

{#if !angles}
  <p class="muted">
    Select a valid basis of your own, to plot each outcome’s probability against one of its angles.
  </p>
{:else}
  <div class="head">
    <Select
      label="Probability against"
      options={ANGLE_NAMES.map((value) => ({ value, label: angleTitle(app, value, labels) }))}
      bind:value={angle}
    />
    <Button small icon={Download} disabled={!query.answer?.series.length} onclick={save}>
      Export CSV
    </Button>
  </div>
  <UnusedHint />
  <QueryStatus {query} doing="Sweeping" />
  {#if query.answer?.series.length}
    <SweepChart
      sweep={query.answer}
      title={angleTitle(app, swept, labels)}
      current={angles[swept] / DEGREE}
      onpick={(degrees) => turnTo(app, { ...angles, [swept]: degrees * DEGREE })}
    />
  {/if}
  {#if query.answer?.problem}<Banner tone="warning">{query.answer.problem}</Banner>{/if}
{/if}

<style>
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
  }
</style>
