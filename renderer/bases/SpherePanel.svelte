<script lang="ts">
  import Magnet from '@lucide/svelte/icons/magnet';
  import Rotate from '@lucide/svelte/icons/rotate-3d';
  import { isEntangled, pointText } from './bloch-text.ts';
  import { liveQuery } from '../state/live.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Select from '../ui/Select.svelte';
  import { isTurnable } from './bases.svelte.ts';
  import { useBases } from './context.ts';
  import Sphere from './sphere/Sphere.svelte';
  import { HOME } from './sphere/view.ts';

  const app = useBases();
  const { bases, outcomes, settings } = app;

  let eye = $state.raw(HOME);
  const snapping = $derived(settings.recall<boolean>('bases.snapping', true));

  let wanted = $state(0);
  const query = liveQuery(app, 'qubits', () => {
    const { listed, featured } = outcomes;
    return listed && featured?.kind === 'state'
      ? { ...listed, index: featured.index, at: wanted }
      : undefined;
  });
  const page = $derived(query.answer && 'value' in query.answer ? query.answer.value : undefined);
  const width = $derived(page?.total ?? 0);
  const place = $derived(Math.min(wanted, width - 1));
  const qubit = $derived(page?.items[place - page.from]);
  const options = $derived(
    Array.from({ length: width }, (_, at) => ({ value: String(at), label: `Qubit ${at + 1}` })),
  );
</script>

<div class="panel">
  <Sphere bind:eye {snapping} {qubit} />
  <div class="tools">
    <IconButton
      icon={Magnet}
      label="Snap to axes and common angles (Shift inverts)"
      aria-pressed={snapping}
      onclick={() => settings.remember('bases.snapping', !snapping)}
    />
    <IconButton
      icon={Rotate}
      label="Reset the view"
      disabled={eye === HOME}
      onclick={() => (eye = HOME)}
    />
  </div>
  {#if isTurnable(bases.selected)}
    <p class="hint muted">Drag a ket to turn its basis</p>
  {/if}
  <div class="legend">
    {#if qubit}
      <p>◆ Outcome{isEntangled(qubit) ? ', entangled' : ''}</p>
      <p class="visually-hidden">Its Bloch vector is {pointText(qubit)}.</p>
    {:else if !outcomes.featured && outcomes.query.answer?.rows.total}
      <p class="muted">Select an outcome to see its qubit</p>
    {/if}
    {#if width > 1}
      <Select
        label="Qubit on the sphere"
        hideLabel
        {options}
        bind:value={() => String(place), (at) => (wanted = Number(at))}
      />
    {/if}
  </div>
</div>

<style>
  .panel {
    position: absolute;
    inset: 0;
  }
  .tools {
    position: absolute;
    top: 0;
    right: var(--space-2);
    display: grid;
    gap: 2px;
  }
  .hint {
    top: var(--space-1);
  }
  .legend {
    bottom: 0;
  }
  .legend :global(select) {
    height: var(--control-sm);
    padding: 0 2px;
    pointer-events: auto;
  }
  .hint,
  .legend {
    position: absolute;
    left: var(--space-3);
    width: 80px;
    font-size: var(--text-xs);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
</style>
