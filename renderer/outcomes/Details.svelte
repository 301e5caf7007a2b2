<script lang="ts">
  import type { OutcomeRow } from '../../core/inspect/answers.ts';
  import Amplitudes from './Amplitudes.svelte';
  import MatrixView from './MatrixView.svelte';
  import Qubits from './Qubits.svelte';
  import WholeTerm from './WholeTerm.svelte';

  let { row }: { row: OutcomeRow } = $props();
</script>

<div role="group" aria-label="Details of the outcome">
  {#if row.kind === 'state'}
    <Amplitudes index={row.index} />
    <Qubits index={row.index} />
  {:else if row.kind === 'function'}
    <MatrixView index={row.index} />
  {/if}
  {#if row.term.includes('…')}<WholeTerm index={row.index} />{/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: var(--space-2) var(--space-5);
    margin: 2px 0 var(--space-1);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
    font-size: var(--text-md);
  }
  div > :global(*) {
    display: grid;
    flex: 1 1 340px;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
    min-width: 0;
  }
</style>
