<script lang="ts">
  import { pointAt, scaled, type Direction } from '../../../core/geometry/bloch.ts';
  import type { SphereView } from './view.ts';

  /** Shows θ and φ of a ket as two wedges, and while it moves the circles along which they vary. */
  let { view, at, moving }: { view: SphereView; at: Direction; moving: boolean } = $props();

  const WEDGE = 0.34;
  const LEAST_LABELLED = 0.4;
  const flat = (phi: number): Direction => ({ theta: Math.PI / 2, phi });

  const wedges = $derived(
    [
      { name: 'θ', size: at.theta, along: (theta: number) => ({ theta, phi: at.phi }) },
      { name: 'φ', size: Math.sin(at.theta) < 1e-6 ? 0 : at.phi, along: flat },
    ].map(({ name, size, along }) => ({
      name: size >= LEAST_LABELLED ? name : '',
      path: `${view.path((t) => scaled(pointAt(along(t)), WEDGE), size)}L0,0Z`,
      label: view.see(scaled(pointAt(along(size / 2)), WEDGE + 0.13)),
    })),
  );
  const tracks = $derived([
    view.curve((phi) => pointAt({ ...at, phi })),
    view.curve((theta) => pointAt({ ...at, theta })),
  ]);
  const tip = $derived(view.see(pointAt(at)));
  const foot = $derived(view.see(scaled(pointAt(flat(at.phi)), Math.sin(at.theta))));
</script>

{#if moving}
  {#each tracks as { front, back }, index (index)}
    <path d={front} class="track" />
    <path d={back} class="track behind" />
  {/each}
{/if}
<path d="M{tip.x},{tip.y}L{foot.x},{foot.y}L0,0" class="drop" />
{#each wedges as { name, path, label }, index (index)}
  <path d={path} class="wedge" />
  <text x={label.x} y={label.y} class="math">{name}</text>
{/each}

<style>
  path {
    fill: none;
    stroke: currentColor;
    stroke-opacity: 0.5;
  }
  .behind {
    stroke-opacity: 0.15;
  }
  .drop {
    stroke-dasharray: 3 3;
  }
  .wedge {
    fill: currentColor;
    fill-opacity: 0.12;
    stroke-linejoin: round;
  }
  text {
    fill: currentColor;
    font-size: var(--text-sm);
    text-anchor: middle;
    dominant-baseline: central;
  }
</style>
