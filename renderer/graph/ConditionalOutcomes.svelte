<script lang="ts">
  import { formatPercent } from '../../core/numbers/format.ts';
  import { liveQuery } from '../state/live.svelte.ts';
  import Formula from '../ui/Formula.svelte';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import ConditionChips from './ConditionChips.svelte';
  import { useGraph } from './context.ts';
  import JointStatus from './JointStatus.svelte';

  /** The distribution of the result under the pinned conditions, above the plain one. */
  const app = useGraph();
  const query = liveQuery(app, 'joint', () => app.graph.question());

  const MOST = 64;
  const report = $derived(query.answer);
  const rows = $derived(report?.rows ?? []);
</script>

<div class="given" role="group" aria-label="Conditional outcomes" aria-busy={query.pending}>
  <div class="head">
    <strong>Given</strong>
    <ConditionChips />
    {#if report?.probabilityText}
      <span class="muted">
        which has probability <strong class="math">{report.probabilityText}</strong>
      </span>
    {/if}
  </div>
  <QueryStatus {query} doing="Conditioning" />
  {#if report}<JointStatus {report} />{/if}
  <ul>
    {#each rows.slice(0, MOST) as { values: [term], probability, probabilityText }, at (at)}
      <li>
        <strong class="math">{probabilityText}</strong>
        <span class="track" role="img" aria-label={formatPercent(probability)}>
          <span style:width="{100 * probability}%"></span>
        </span>
        <Formula term={term ?? ''} />
      </li>
    {/each}
  </ul>
  {#if rows.length > MOST}
    <p class="muted">The joint table exports the other {rows.length - MOST}.</p>
  {/if}
  <p class="caption">With no condition</p>
</div>

<style>
  .given {
    display: grid;
    gap: var(--space-1);
    padding: var(--space-1) var(--space-2) 0;
  }
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) 6px;
  }
  .head .math {
    color: var(--ink);
  }
  ul {
    display: grid;
    grid-template-columns: auto minmax(18%, 55%) 1fr;
    gap: 6px 10px;
    margin: 0;
    padding: var(--space-1) 0;
  }
  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
    overflow-wrap: anywhere;
  }
  li strong {
    text-align: right;
  }
  .track {
    display: flex;
    height: 12px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--hover);
  }
  .track span {
    background: var(--superposed);
  }
  .caption {
    padding-top: 6px;
    border-top: 1px solid var(--line);
  }
</style>
