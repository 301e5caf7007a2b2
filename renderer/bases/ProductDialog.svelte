<script lang="ts">
  import { productBasis, WIDTHS } from '../../core/geometry/wide-presets.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import { addBases } from './actions.ts';
  import { useBases } from './context.ts';

  const app = useBases();
  const { bases, settings } = app;

  let { onclose }: { onclose: () => void } = $props();

  let width = $state('2');
  const names = $state(['B', 'X', 'B', 'B']);
  const chosen = $derived(names.slice(0, Number(width)));
  const options = $derived(
    bases.table.all.flatMap(({ name, width }) => (width === 1 ? { value: name, label: name } : [])),
  );

  function add(): void {
    const factors = chosen.map((name) => bases.table.basis(name));
    const after = chosen.flatMap((name) => bases.named(name)?.declaration ?? []);
    addBases(app, [productBasis(factors, settings.style.notation)], { after });
    onclose();
  }
</script>

<Dialog title="Product of bases" width={400} {onclose}>
  <div class="form">
    <p>One measurement that reads each qubit in a basis of its own.</p>
    <Segmented
      label="Width"
      options={WIDTHS.map((count) => ({ value: String(count), label: `${count} qubits` }))}
      bind:value={width}
    />
    <div class="factors" role="group" aria-label="Factors">
      {#each chosen.keys() as at (at)}
        <Select label="Qubit {at + 1}" {options} bind:value={names[at]} />
      {/each}
    </div>
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" data-autofocus onclick={add}>Add</Button>
  {/snippet}
</Dialog>

<style>
  .form {
    display: grid;
    justify-items: start;
    gap: var(--space-3);
  }
  .factors {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-4);
  }
</style>
