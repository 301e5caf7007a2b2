<script lang="ts">
  import type { NamedKet } from '../../core/bases/table.ts';
  import Formula from '../ui/Formula.svelte';
  import { ketText } from './bases.svelte.ts';
  import { useBases } from './context.ts';

  const app = useBases();
  const { colours } = app;

  /** The subtyping diagram of one ket: its `Q` type below each basis that holds it. */
  let { kets }: { kets: readonly NamedKet[] } = $props();

  const ROW = 30;
  const LINK = 64;
  const CHARACTER = 8;
  const generator = $derived(`Q${ketText(app, kets[0].label)}`);
  const left = $derived(generator.length * CHARACTER + 4);
  const width = $derived(
    left + LINK + Math.max(...kets.map(({ basis }) => basis.length + 1)) * CHARACTER,
  );
  const height = $derived(ROW * kets.length - 10);
</script>

<figure>
  <svg
    {width}
    {height}
    viewBox="{-left} {-height / 2} {width} {height}"
    role="img"
    aria-label={kets.map(({ basis }) => `${generator} ≼ ${basis}`).join(', ')}
  >
    <text x="-4" text-anchor="end"><Formula svg type={generator} /></text>
    {#each kets as { basis }, index (basis)}
      {@const y = (index - (kets.length - 1) / 2) * ROW}
      <path d="M0,0C18,0 10,{y} 30,{y}H38" stroke={colours.ofBasis(basis)} />
      <text x="43" {y} class="math">≼</text>
      <text x={LINK - 4} {y}><Formula svg type={basis} /></text>
    {/each}
  </svg>
  <figcaption>
    <Formula term={kets.map(({ label }) => ketText(app, label)).join(' = ')} />
  </figcaption>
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
  path {
    fill: none;
    stroke-width: 1.25;
  }
  text {
    fill: var(--ink);
    dominant-baseline: central;
  }
</style>
