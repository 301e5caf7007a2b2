<script lang="ts">
  import Magnet from '@lucide/svelte/icons/magnet';
  import Rotate from '@lucide/svelte/icons/rotate-3d';
  import { settings } from '../state/settings.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { bases } from './bases.svelte.ts';
  import Sphere from './sphere/Sphere.svelte';
  import { HOME } from './sphere/view.ts';

  let eye = $state.raw(HOME);
  const snapping = $derived(settings.recall<boolean>('bases.snapping', true));
</script>

<div class="stage">
  <Sphere bind:eye {snapping} />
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
  {#if bases.selected.declaration && bases.selected.basis}
    <p class="hint muted">Drag a ket to turn {bases.selected.name}</p>
  {/if}
</div>

<style>
  .stage {
    position: relative;
    flex: 1 0 0;
    min-height: 230px;
    max-height: 100cqw;
  }
  .tools {
    position: absolute;
    top: 0;
    right: var(--space-2);
    display: grid;
    gap: 2px;
  }
  .hint {
    position: absolute;
    top: var(--space-1);
    left: var(--space-3);
    width: 72px;
    font-size: var(--text-xs);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
</style>
