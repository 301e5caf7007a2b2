<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import { duplicate } from './actions.ts';
  import AmplitudeFields from './AmplitudeFields.svelte';
  import AngleRows from './AngleRows.svelte';
  import { useBases } from './context.ts';
  import Identity from './Identity.svelte';
  import UnusedHint from './UnusedHint.svelte';

  const app = useBases();
  const { bases, colours } = app;

  const { selected, angles, locked } = $derived(bases);
  const disabled = $derived(locked || !selected.declaration);
</script>

<!-- What is half typed belongs to one basis. -->
{#key bases.all.indexOf(selected)}
  {#if selected.declaration}
    <Identity />
  {:else}
    <div class="fixed">
      <p class="muted">{selected.name} is built in. Add a basis, or change a copy.</p>
      <Button small icon={Copy} disabled={locked} onclick={() => duplicate(app, selected)}>
        Duplicate
      </Button>
    </div>
  {/if}
  {#if selected.problem && !selected.problem.includes('orthonormal')}
    <Banner tone="error">{selected.problem}</Banner>
  {/if}
  {#if angles}
    <div style:--accent={colours.ofBasis(selected.name)}><AngleRows {angles} {disabled} /></div>
  {/if}
  {#if !selected.declaration?.broken}<AmplitudeFields {disabled} />{/if}
{/key}
<UnusedHint />

<style>
  .fixed {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    min-height: var(--control);
  }
</style>
