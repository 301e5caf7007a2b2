<script lang="ts">
  import { mutuallyUnbiased, overlapTable } from '../../core/geometry/overlap.ts';
  import { formatProbability } from '../../core/numbers/format.ts';
  import Formula from '../ui/Formula.svelte';
  import Select from '../ui/Select.svelte';
  import { ketText } from './bases.svelte.ts';
  import { useBases } from './context.ts';

  const app = useBases();
  const { bases, settings } = app;

  const options = $derived(bases.liveTable.all.map(({ name }) => ({ value: name, label: name })));
  const selectedName = $derived(bases.selected.name);
  let rowName = $derived(selectedName);
  let columnName = $state<string>();
  const rows = $derived(bases.liveTable.findBasis(rowName) ?? bases.liveTable.computational);
  const columns = $derived(
    bases.liveTable.findBasis(columnName ?? '') ??
      bases.liveTable.basis(rows.name === 'B' ? 'X' : 'B'),
  );
</script>

<div class="overlaps">
  <div class="choice">
    <Select label="Rows" {options} bind:value={() => rows.name, (name) => (rowName = name)} />
    <Select
      label="Columns"
      {options}
      bind:value={() => columns.name, (name) => (columnName = name)}
    />
    {#if mutuallyUnbiased(rows, columns)}
      <span class="badge" data-tone="success">Mutually unbiased</span>
    {/if}
  </div>
  <table class="math" aria-label="Squared overlaps of {rows.name} and {columns.name}">
    <thead>
      <tr>
        <th scope="col" class="muted">|⟨a|b⟩|²</th>
        {#each columns.kets as { label } (label)}
          <th scope="col"><Formula term={ketText(app, label)} /></th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each overlapTable(rows, columns) as row, ket (ket)}
        <tr>
          <th scope="row"><Formula term={ketText(app, rows.kets[ket].label)} /></th>
          {#each row as entry, column (column)}
            <td style:--share="{entry * 28}%">{formatProbability(entry, settings.style)}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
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
    display: grid;
    justify-items: end;
    gap: var(--space-1);
  }
  table {
    border-spacing: 2px;
    text-align: center;
  }
  th {
    padding: 0 var(--space-1);
    font-weight: 400;
  }
  td {
    min-width: 76px;
    height: var(--control);
    border-radius: var(--radius-sm);
    background: color-mix(in srgb, var(--accent) var(--share), var(--surface-sunken));
    font-variant-numeric: tabular-nums;
  }
</style>
