<script lang="ts">
  import { formatScalar } from '../../core/numbers/format.ts';
  import { magnitude, phase, scalar } from '../../core/numbers/scalar.ts';
  import { inDegrees } from '../bases/angle-text.ts';
  import { liveQuery } from '../state/live.svelte.ts';
  import Formula from '../ui/Formula.svelte';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import BasisChoice from './BasisChoice.svelte';
  import { useOutcomes } from './context.ts';
  import Dial from '../bases/Dial.svelte';
  import Pager from './Pager.svelte';

  const app = useOutcomes();
  const { outcomes, settings } = app;

  let { index }: { index: number } = $props();

  let at = $state(0);
  const query = liveQuery(
    app,
    'amplitudes',
    () => outcomes.listed && { ...outcomes.listed, index, basis: outcomes.basis, at },
  );
</script>

<div>
  <BasisChoice label="Amplitudes in" bind:value={outcomes.basis} />
  <QueryStatus {query} />
  {#if query.answer && 'refusal' in query.answer}
    <p class="muted">{query.answer.refusal}</p>
  {:else if query.answer?.value.total === 0}
    <p class="muted">The zero vector has no amplitudes.</p>
  {:else if query.answer}
    {@const page = query.answer.value}
    {@const largest = Math.max(...page.items.map(({ value }) => magnitude(value)))}
    <Pager noun="amplitudes" {page} bind:at />
    <table class="math" aria-label="Amplitudes">
      <thead>
        <tr class="muted">
          <th scope="col">Ket</th>
          <th scope="col">Amplitude</th>
          <th scope="col">Magnitude</th>
          <th scope="col">Phase</th>
        </tr>
      </thead>
      <tbody>
        {#each page.items as { ket, value }, place (place)}
          <tr>
            <th scope="row"><Formula term={ket} /></th>
            <td>
              <span>
                <Dial {value} full={page.total > 8 ? largest : Math.max(1, largest)} />
                {formatScalar(value, settings.style)}
              </span>
            </td>
            <td>{formatScalar(scalar(magnitude(value)), settings.style)}</td>
            <td>{inDegrees(phase(value))}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</div>

<style>
  table {
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  thead {
    font-size: var(--text-xs);
  }
  th,
  td {
    padding: 2px var(--space-2) 2px 0;
    font-weight: 400;
    text-align: left;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  td span {
    display: flex;
    align-items: center;
    gap: 6px;
  }
</style>
