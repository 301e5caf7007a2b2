<script lang="ts">
  import { NOISE } from '../../core/geometry/angles.ts';
  import { magnitude, phase, type Scalar } from '../../core/numbers/scalar.ts';

  /** A complex number as a disc as wide as its share of `full`, with a hand at its phase. */
  let { value, full = 1, size = 20 }: { value: Scalar; full?: number; size?: number } = $props();

  const RADIUS = 9;
  const angle = $derived(phase(value));
</script>

<svg width={size} height={size} viewBox="-10 -10 20 20" aria-hidden="true">
  <circle r={RADIUS} class="rim" />
  {#if magnitude(value) > NOISE}
    <circle r={RADIUS * Math.min(1, magnitude(value) / full)} class="disc" />
    <line x2={RADIUS * Math.cos(angle)} y2={-RADIUS * Math.sin(angle)} />
  {/if}
</svg>

<style>
  svg {
    flex: none;
    vertical-align: middle;
  }
  .rim,
  line {
    vector-effect: non-scaling-stroke;
  }
  .rim {
    fill: none;
    stroke: var(--line-strong);
    stroke-opacity: 0.6;
  }
  .disc {
    fill: var(--accent);
    fill-opacity: 0.35;
  }
  line {
    stroke: var(--ink);
    stroke-linecap: round;
    stroke-width: 1.5;
  }
</style>
