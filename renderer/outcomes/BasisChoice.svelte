<script lang="ts">
  import Swatch from '../bases/Swatch.svelte';
  import Button from '../ui/Button.svelte';
  import { useOutcomes } from './context.ts';

  const { bases, colours } = useOutcomes();

  let { label, value = $bindable() }: { label: string; value: string } = $props();
</script>

<div role="group" aria-label={label}>
  <span class="caption" aria-hidden="true">{label}</span>
  {#each bases.table.all as { name } (name)}
    <Button small variant="quiet" aria-pressed={name === value} onclick={() => (value = name)}>
      <Swatch colour={colours.ofBasis(name)} /><span class="math">{name}</span>
    </Button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px;
  }
  .caption {
    margin-right: var(--space-1);
  }
</style>
