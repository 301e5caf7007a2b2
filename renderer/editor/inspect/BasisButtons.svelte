<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import type { BasisChoice } from './bases.svelte.ts';

  interface Props {
    bases: BasisChoice;
    value: string;
    /** Hears the number of qubits of the basis that was chosen. */
    onchoose?: (width: number) => void;
  }

  let { bases, value = $bindable(), onchoose }: Props = $props();

  async function choose(name: string, width: number): Promise<void> {
    const chosen = await bases.choose(name);
    if (chosen === undefined) return;
    value = chosen;
    onchoose?.(width);
  }
</script>

<div role="group" aria-label="Basis">
  <p class="muted">Basis</p>
  {#each bases.options as { name, width, colour, foreign } (name)}
    <Button class="math" aria-pressed={name === value} onclick={() => choose(name, width)}>
      <b style:color={colour}>{name}</b>
      {#if foreign}<span class="muted">library</span>{/if}
    </Button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  p {
    flex: 0 0 100%;
    font-size: var(--text-sm);
  }
  div :global([aria-pressed='true']) {
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }
</style>
