<script lang="ts">
  import type { NamedKet } from '../../core/bases/table.ts';
  import { basisColour } from '../ui/colours.ts';
  import Formula from '../ui/Formula.svelte';
  import { ketText } from './bases.svelte.ts';

  /** The subtyping diagram of one ket: its `Q` type below each basis that holds it. */
  let { kets }: { kets: readonly NamedKet[] } = $props();

  const HEIGHT = 74;
  const generator = $derived(`Q${ketText(kets[0].label)}`);
  const column = $derived(Math.max(48, ...kets.map(({ basis }) => basis.length * 8 + 12)));
  const width = $derived(Math.max(column * kets.length, generator.length * 9));
</script>

<figure>
  <svg
    {width}
    height={HEIGHT}
    viewBox="{-width / 2} 0 {width} {HEIGHT}"
    role="img"
    aria-label={kets.map(({ basis }) => `${generator} ≼ ${basis}`).join(', ')}
  >
    {#each kets as { basis }, index (basis)}
      {@const x = (index - (kets.length - 1) / 2) * column}
      {@const slope = (Math.atan2(-34, x * 0.8) * 180) / Math.PI}
      <line x1={x * 0.15} y1="54" x2={x * 0.95} y2="20" stroke={basisColour(basis)} />
      <g transform="translate({x * 0.55},37) rotate({slope})">
        <circle r="7" />
        <text class="math order">≼</text>
      </g>
      <text {x} y="9"><Formula svg type={basis} /></text>
    {/each}
    <text y="64"><Formula svg type={generator} /></text>
  </svg>
  <figcaption><Formula term={kets.map(({ label }) => ketText(label)).join(' = ')} /></figcaption>
</figure>

<style>
  figure {
    display: grid;
    justify-items: center;
    max-width: 100%;
    margin: 0;
    padding: var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  svg {
    max-width: 100%;
  }
  circle {
    fill: var(--surface-sunken);
  }
  text {
    fill: var(--ink);
    text-anchor: middle;
    dominant-baseline: central;
  }
  .order {
    fill: var(--ink-muted);
  }
</style>
