<script lang="ts">
  import { DEFAULT_BUDGETS, DEFAULT_GRAPH_NODES } from '../../core/limits.ts';
  import type { Settings } from '../bridge/index.ts';
  import { useWindow } from '../state/context.ts';
  import Button from '../ui/Button.svelte';
  import TextField from '../ui/TextField.svelte';
  import { readBudget } from './budget.ts';

  const { settings } = useWindow();

  type Budget = keyof Settings['budgets'];

  const DEFAULTS = { ...DEFAULT_BUDGETS, graphNodes: DEFAULT_GRAPH_NODES };
  const FIELDS: readonly (readonly [Budget, string])[] = [
    ['steps', 'Steps in one run'],
    ['amplitudes', 'Amplitudes in one state'],
    ['outcomes', 'Distinct outcomes'],
    ['graphNodes', 'Nodes in the reduction graph'],
  ];
  const REFUSAL = 'Give a whole number above 0, such as 5000, 1e6 or 2^20.';

  const { budgets } = $derived(settings.current);
  /** Entries that were refused stay in their fields, to be mended. */
  let refused = $state<Partial<Record<Budget, string>>>({});
  const untouched = $derived(
    FIELDS.every(([key]) => budgets[key] === DEFAULTS[key] && refused[key] === undefined),
  );

  function commit(key: Budget, typed: string): void {
    const value = readBudget(typed);
    refused[key] = value === undefined ? typed : undefined;
    if (value !== undefined) settings.update({ budgets: { ...budgets, [key]: value } });
  }

  function reset(): void {
    refused = {};
    settings.update({ budgets: DEFAULTS });
  }
</script>

<div class="head">
  <div>
    <h3>Budgets</h3>
    <p class="muted">A run that needs more stops, and says so.</p>
  </div>
  <Button small disabled={untouched} onclick={reset}>Reset budgets</Button>
</div>
<div class="fields">
  {#each FIELDS as [key, label] (key)}
    <TextField
      {label}
      inputmode="numeric"
      value={refused[key] ?? budgets[key].toLocaleString('en-US')}
      error={refused[key] === undefined ? undefined : REFUSAL}
      oncommit={(typed) => commit(key, typed)}
    />
  {/each}
</div>

<style>
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: 56px;
  }
  h3 {
    font-size: inherit;
    font-weight: 600;
  }
  p {
    font-size: var(--text-sm);
  }
  .fields {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2) var(--space-4);
    font-variant-numeric: tabular-nums;
  }
</style>
