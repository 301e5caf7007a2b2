<script lang="ts">
  import { formatScalar } from '../../core/numbers/format.ts';
  import { isZero } from '../../core/numbers/scalar.ts';
  import { liveQuery } from '../state/live.svelte.ts';
  import Formula from '../ui/Formula.svelte';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import BasisChoice from './BasisChoice.svelte';
  import { useOutcomes } from './context.ts';
  import Pager from './Pager.svelte';

  const app = useOutcomes();
  const { outcomes, settings } = app;

  let { index }: { index: number } = $props();

  let row = $state(0);
  let column = $state(0);
  const query = liveQuery(
    app,
    'matrix',
    () => outcomes.listed && { ...outcomes.listed, index, basis: outcomes.basis, row, column },
  );
</script>

<div>
  <QueryStatus {query} />
  {#if query.answer && 'refusal' in query.answer}
    <p class="muted">{query.answer.refusal}</p>
  {:else if query.answer}
    {@const { columns, rows, entries, square, defect } = query.answer.value}
    <div class="head">
      <BasisChoice label="Matrix, rows in" bind:value={outcomes.basis} />
      <span class="badge" data-tone={defect ? 'warning' : 'success'}>
        {defect ? 'Not an isometry' : square ? 'Isometry, unitary' : 'Isometry'}
      </span>
    </div>
    {#if defect}<p class="math">{defect}</p>{/if}
    <Pager noun="columns" page={columns} bind:at={column} />
    <Pager noun="rows" page={rows} bind:at={row} />
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="scroller" role="group" aria-label="Entries" tabindex="0">
      <table class="math" aria-label="Matrix">
        <thead>
          <tr>
            <td></td>
            {#each columns.items as term, place (place)}<th scope="col">
                <Formula {term} />
              </th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each rows.items as term, place (place)}
            <tr>
              <th scope="row"><Formula {term} /></th>
              {#each entries[place] as entry, across (across)}
                <td class={isZero(entry) ? 'muted' : 'filled'}>
                  {formatScalar(entry, settings.style)}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
</div>

<style>
  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-1);
  }
  .scroller {
    overflow-x: auto;
  }
  table {
    border-spacing: 2px;
    text-align: center;
    white-space: nowrap;
  }
  th,
  td {
    min-width: 36px;
    padding: 2px 6px;
    border-radius: var(--radius-sm);
    font-weight: 400;
  }
  .filled {
    background: var(--accent-soft);
  }
</style>
