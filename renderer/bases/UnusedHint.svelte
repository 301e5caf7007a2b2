<script lang="ts">
  import { measuring } from '../../core/geometry/measuring.ts';
  import { usesOf } from '../../core/geometry/uses.ts';
  import Button from '../ui/Button.svelte';
  import { edit } from './actions.ts';
  import { useBases } from './context.ts';

  const app = useBases();
  const { analysis, bases, doc, settings } = app;

  /** A basis that nothing uses moves no probability. This offers the shortest way to make it. */
  const { name, basis, declaration } = $derived(bases.selected);
  const unused = $derived(
    basis && declaration && usesOf(doc.good.document, declaration).length === 0,
  );
  const changes = $derived.by(() => {
    const running = doc.good.document.definitions.find((one) => one.name.text === doc.running);
    const type = analysis.liveType(doc.running);
    if (!running || !type || !basis) return undefined;
    return measuring(running, type, basis, bases.table, settings.style.notation);
  });
</script>

{#if unused}
  <div>
    <p class="muted">Nothing uses {name} yet.</p>
    {#if changes}
      <Button small onclick={() => edit(app, `Measure ${doc.running} in ${name}`, changes)}>
        Measure {doc.running} in {name}
      </Button>
    {/if}
  </div>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-1) var(--space-2);
  }
</style>
