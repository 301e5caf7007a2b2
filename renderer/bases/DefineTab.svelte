<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { spellVector } from '../../core/geometry/wide-spelling.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import { duplicate, rewriteKets } from './actions.ts';
  import AmplitudeFields from './AmplitudeFields.svelte';
  import AngleRows from './AngleRows.svelte';
  import { useBases } from './context.ts';
  import Identity from './Identity.svelte';
  import KetRepairs from './KetRepairs.svelte';
  import KetRows from './KetRows.svelte';
  import UnusedHint from './UnusedHint.svelte';

  const app = useBases();
  const { bases, colours, settings } = app;

  const { selected, angles, survey, locked } = $derived(bases);
  const { name, basis, declaration, parameters, problem } = $derived(selected);
  const disabled = $derived(locked || !declaration);
  /** Angles and amplitudes can say all that there is to say of it. */
  const plain = $derived(
    !survey || (survey.width === 1 && survey.vectors.length === 2 && parameters.length === 0),
  );

  function freeze(): void {
    const vectors = basis?.kets.map(({ vector }) => spellVector(vector, settings.style.notation));
    if (vectors) void rewriteKets(app, `Write ${name} in numbers`, selected, vectors);
  }
</script>

<!-- What is half typed belongs to one basis. -->
{#key bases.all.indexOf(selected)}
  {#if declaration}
    <Identity labelled={plain} />
  {:else}
    <div class="line">
      <p class="muted">{name} is built in. Add a basis, or change a copy.</p>
      <Button small icon={Copy} disabled={locked} onclick={() => duplicate(app, selected)}>
        Duplicate
      </Button>
    </div>
  {/if}
  {#if plain}
    {#if problem && !problem.includes('orthonormal')}<Banner tone="error">{problem}</Banner>{/if}
    {#if angles}
      <div style:--accent={colours.ofBasis(name)}><AngleRows {angles} {disabled} /></div>
    {/if}
    {#if !declaration?.broken}<AmplitudeFields {disabled} />{/if}
  {:else if declaration && survey}
    <KetRows {declaration} />
    {#if !basis}
      <KetRepairs {survey} />
    {:else if parameters.length > 0}
      <div class="line">
        <p class="muted">{name} follows <span class="math">{parameters.join(', ')}</span>.</p>
        <Button small disabled={locked} onclick={freeze}>Write it in numbers…</Button>
      </div>
    {/if}
  {/if}
{/key}
<UnusedHint />

<style>
  .line {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    min-height: var(--control);
  }
</style>
