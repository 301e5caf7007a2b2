<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import Plus from '@lucide/svelte/icons/plus';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { addFreshBasis } from './actions.ts';
  import { useBases } from './context.ts';
  import { presetMenu, type PresetDialog } from './preset-menu.ts';
  import ProductDialog from './ProductDialog.svelte';
  import RotationDialog from './RotationDialog.svelte';
  import Swatch from './Swatch.svelte';
  import UnitaryDialog from './UnitaryDialog.svelte';

  const app = useBases();
  const { bases, colours } = app;

  const DIALOGS = { rotation: RotationDialog, product: ProductDialog, unitary: UnitaryDialog };

  let dialog = $state<PresetDialog>();
  const presets = presetMenu(app, (asked) => (dialog = asked));
</script>

<div class="row">
  <ul aria-label="The document’s bases">
    {#each bases.all as listed, place (place)}
      <li>
        <Button
          variant="quiet"
          small
          aria-pressed={listed === bases.selected}
          onclick={() => bases.select(listed)}
        >
          <Swatch colour={colours.ofBasis(listed.name)} />
          <span class="name math">{listed.name}</span>
          {#if !listed.declaration}
            <Lock size={11} aria-hidden="true" /><span class="visually-hidden">(fixed)</span>
          {:else if !listed.basis}
            <TriangleAlert size={13} color="var(--danger)" aria-hidden="true" />
            <span class="visually-hidden">(refused)</span>
          {/if}
        </Button>
      </li>
    {/each}
  </ul>
  <Menu label="Presets" items={presets} small />
  <Button
    small
    icon={Plus}
    aria-label="Add basis"
    disabled={bases.locked}
    onclick={() => addFreshBasis(app)}
  >
    Add
  </Button>
</div>
{#if dialog}
  {@const Dialog = DIALOGS[dialog]}
  <Dialog onclose={() => (dialog = undefined)} />
{/if}

<style>
  .row {
    display: flex;
    flex: none;
    gap: var(--space-1);
    padding: 6px var(--space-2) 2px;
  }
  ul {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 2px;
    max-height: 80px;
    margin: -3px;
    padding: 3px;
    overflow: auto;
    list-style: none;
  }
  li {
    position: relative;
  }
  .name {
    font-weight: 600;
  }
</style>
