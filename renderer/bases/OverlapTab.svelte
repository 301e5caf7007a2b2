<script lang="ts">
  import { phaseTwins, sharedKets } from '../../core/geometry/overlap.ts';
  import { formatScalar } from '../../core/numbers/format.ts';
  import { polar } from '../../core/numbers/scalar.ts';
  import Button from '../ui/Button.svelte';
  import Formula from '../ui/Formula.svelte';
  import { align } from './actions.ts';
  import { ketText } from './bases.svelte.ts';
  import { useBases } from './context.ts';
  import OverlapTable from './OverlapTable.svelte';
  import SharedKet from './SharedKet.svelte';

  const app = useBases();
  const { bases, settings } = app;

  const { name, basis } = $derived(bases.selected);
  const shared = $derived(sharedKets(bases.liveTable));
  const twins = $derived(phaseTwins(bases.liveTable));

  function factor(angle: number): string {
    const text = formatScalar(polar(1, angle), settings.style);
    if (/^[-−]1$/.test(text)) return text[0];
    return /^≈?[-−]?[^(≈]+[-−+]/.test(text) ? `(${text}) ` : `${text} `;
  }
</script>

<OverlapTable />
{#if basis && basis.width > 1}
  {@const bits = new Array(basis.width).fill('B').join(' × ')}
  <h3 class="caption">Subtyping</h3>
  <p><Formula type={name} /> ≼ <Formula type="S({bits})" /></p>
  <p><Formula type={bits} /> ≼ <Formula type="S({name})" /></p>
  <p class="muted">Its kets are taken whole, so {name} is not a subtype of {bits}.</p>
{/if}
<h3 class="caption">Shared kets</h3>
{#if shared.length === 0}
  <p class="muted">None. A ket lies in two bases when its vectors are equal, phase included.</p>
{:else}
  <div class="diagrams">
    {#each shared as kets (kets[0].label)}<SharedKet {kets} />{/each}
  </div>
{/if}
{#each twins as { earlier, later, angle } (later.label)}
  {@const [ket, model] = [ketText(app, later.label), ketText(app, earlier.label)]}
  <div class="twin">
    <p>
      <Formula term="{ket} = {factor(angle)}{model}" />
      <span class="muted">
        Equal only up to a phase, so {later.basis} and {earlier.basis} do not share it.
      </span>
    </p>
    <Button
      small
      aria-label="Align {ket} with {model}"
      disabled={bases.locked}
      onclick={() => align(app, later, earlier)}
    >
      Align
    </Button>
  </div>
{/each}

<style>
  .diagrams,
  .twin {
    display: flex;
    gap: var(--space-2);
  }
  .diagrams {
    flex-wrap: wrap;
  }
  .twin {
    align-items: center;
    justify-content: space-between;
  }
  .twin span {
    display: block;
    font-size: var(--text-sm);
  }
</style>
