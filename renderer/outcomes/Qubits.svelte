<script lang="ts">
  import Globe from '../bases/sphere/Globe.svelte';
  import StateMark from '../bases/sphere/StateMark.svelte';
  import { HOME, SphereView } from '../bases/sphere/view.ts';
  import { liveQuery } from '../state/live.svelte.ts';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import { isEntangled, pointText } from '../bases/bloch-text.ts';
  import { useOutcomes } from './context.ts';
  import Pager from './Pager.svelte';

  const app = useOutcomes();
  const { outcomes } = app;

  let { index }: { index: number } = $props();

  const view = new SphereView(HOME, 30);
  const AXES = [
    { name: 'x', ...view.see([1.5, 0, 0]) },
    { name: 'y', ...view.see([0, 1.3, 0]) },
    { name: 'z', ...view.see([0, 0, 1.3]) },
  ];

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
          <svg width="88" height="78" viewBox="-44 -45 88 78" aria-hidden="true">
            <Globe {view} />
            {#each AXES as { name, x, y } (name)}<text {x} {y}>{name}</text>{/each}
            <StateMark at={view.see(point)} size={4.5} />
          </svg>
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
  svg {
    display: block;
    margin: auto;
  }
  text {
    fill: var(--ink-muted);
    font-size: 10px;
    text-anchor: middle;
    dominant-baseline: central;
  }
</style>
