<script lang="ts">
  import { overlapsOf } from '../../core/geometry/overlap.ts';
  import { formatProbability } from '../../core/numbers/format.ts';
  import { printKets } from '../../core/syntax/print-type.ts';
  import Formula from '../ui/Formula.svelte';
  import Select from '../ui/Select.svelte';
  import { useBases } from './context.ts';

  const { bases, settings } = useBases();

  const options = $derived(bases.liveTable.all.map(({ name }) => ({ value: name, label: name })));
  const selectedName = $derived(bases.selected.name);
  let rowName = $derived(selectedName);
  let columnName = $state<string>();
  const rows = $derived(bases.liveTable.findBasis(rowName) ?? bases.liveTable.computational);
  const columns = $derived(
    bases.liveTable.findBasis(columnName ?? '') ??
      bases.liveTable.basis(rows.name === 'B' ? 'X' : 'B'),
  );
  const overlaps = $derived(overlapsOf(rows, columns));
  const ket = (labels: readonly string[]): string => printKets(labels, settings.style.notation);
</script>

<div class="overlaps">
  <div class="choice">
    <Select label="Rows" {options} bind:value={() => rows.name, (name) => (rowName = name)} />
    <Select
      label="Columns"
      {options}
      bind:value={() => columns.name, (name) => (columnName = name)}
    />
    {#if overlaps?.unbiased}
      <span class="badge" data-tone="success">Mutually unbiased</span>
    {/if}
  </div>
  {#if overlaps}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div
      class="scroller"
      role="group"
      aria-label="Overlaps"
      tabindex="0"
      style:--cell="{Math.max(32, 152 / overlaps.rows.length)}px"
    >
      <table class="math" aria-label="Squared overlaps of {rows.name} and {columns.name}">
        <thead>
          <tr>
            <th scope="col" class="muted">|⟨a|b⟩|²</th>
            {#each overlaps.columns as labels, column (column)}
              <th scope="col"><Formula term={ket(labels)} /></th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each overlaps.entries as entries, row (row)}
            <tr>
              <th scope="row"><Formula term={ket(overlaps.rows[row])} /></th>
              {#each entries as entry, column (column)}
                <td style:--share="{entry * 28}%">{formatProbability(entry, settings.style)}</td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {:else}
    <p class="muted">
      {rows.name} has {rows.width} qubits and {columns.name} has {columns.width}, so their kets
      cannot be compared.
    </p>
  {/if}
</div>

<style>
  .overlaps {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
  }
  .choice {
    display: flex;
    flex: 1 1 130px;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-3);
  }
  .scroller {
    max-width: 100%;
    overflow-x: auto;
  }
  table {
    white-space: nowrap;
    border-spacing: 2px;
    text-align: center;
  }
  th {
    padding: 0 var(--space-1);
    font-weight: 400;
  }
  td {
    min-width: var(--cell);
    padding: 0 var(--space-1);
    height: var(--control);
    border-radius: var(--radius-sm);
    background: color-mix(in srgb, var(--accent) var(--share), var(--surface-sunken));
    font-variant-numeric: tabular-nums;
  }
</style>
