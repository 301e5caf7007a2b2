<script lang="ts">
  import type { BlochPoint } from '../../../core/geometry/bloch.ts';
  import Globe from './Globe.svelte';
  import StateMark from './StateMark.svelte';
  import { HOME, SphereView } from './view.ts';

  /** One qubit's Bloch vector, on a sphere that does not turn. */
  let { point, scale = 1 }: { point: BlochPoint; scale?: number } = $props();

  const view = new SphereView(HOME, 30);
  const AXES = [
    { name: 'x', ...view.see([1.5, 0, 0]) },
    { name: 'y', ...view.see([0, 1.3, 0]) },
    { name: 'z', ...view.see([0, 0, 1.3]) },
  ];
</script>

<svg width={88 * scale} height={78 * scale} viewBox="-44 -45 88 78" aria-hidden="true">
  <Globe {view} />
  {#each AXES as { name, x, y } (name)}<text {x} {y}>{name}</text>{/each}
  <StateMark at={view.see(point)} size={4.5} />
</svg>

<style>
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
