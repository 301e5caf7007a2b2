<script lang="ts">
  import type { ViewPoint } from './view.ts';

  /** A qubit's Bloch vector. Its diamond tells it from the round ends of a basis. */
  let { at, size = 6 }: { at: ViewPoint; size?: number } = $props();
  const { x, y } = $derived(at);
</script>

<line x2={x} y2={y} />
<path d="M{x - size},{y}l{size},{-size}l{size},{size}l{-size},{size}Z" />

<style>
  line {
    stroke: var(--ink);
    stroke-linecap: round;
    stroke-width: 1.5;
  }
  path {
    fill: var(--ink);
    stroke: var(--surface);
  }
</style>
