<script lang="ts">
  import SmallSphere from '../bases/sphere/SmallSphere.svelte';
  import { liveQuery } from '../state/live.svelte.ts';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import { isEntangled, pointText } from '../bases/bloch-text.ts';
  import { useOutcomes } from './context.ts';
  import Pager from './Pager.svelte';

  const app = useOutcomes();
  const { outcomes } = app;

  let { index }: { index: number } = $props();

  let at = $state(0);
  const query = liveQuery(
    app,
    'qubits',
    () => outcomes.listed && { ...outcomes.listed, index, at },
  );
  const page = $derived(query.answer && 'value' in query.answer ? query.answer.value : undefined);
</script>

<div>
  <QueryStatus {query} />
  {#if page && page.total > 0}
    <p class="caption">Bloch vectors</p>
    <Pager noun="qubits" {page} bind:at />
    <div class="spheres">
      {#each page.items as point, step (step)}
        {@const name = `Qubit ${page.from + step + 1}`}
        <figure aria-label={name}>
          <SmallSphere {point} />
          <figcaption>
            <p>{name}{isEntangled(point) ? ', entangled' : ''}</p>
            <p class="muted math">{pointText(point)}</p>
          </figcaption>
        </figure>
      {/each}
    </div>
  {/if}
</div>

<style>
  .caption {
    line-height: var(--control-sm);
  }
  .spheres {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(106px, 1fr));
    gap: var(--space-1);
  }
  figure {
    margin: 0;
    font-size: var(--text-xs);
    text-align: center;
  }
</style>
