<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Button from '../ui/Button.svelte';
  import { BASIS_SWATCHES, readable } from '../state/colours.ts';
  import Popover from '../ui/Popover.svelte';
  import { setColour } from './actions.ts';
  import { useBases } from './context.ts';
  import Swatch from './Swatch.svelte';

  const app = useBases();
  const { colours, settings, tooltips } = app;

  let { name }: { name: string } = $props();
  let anchor = $state<HTMLElement>();
</script>

<Button
  class="square"
  aria-label="Colour"
  aria-expanded={anchor !== undefined}
  small
  {@attach tooltips.tip('Colour')}
  onclick={(event) => (anchor = anchor ? undefined : event.currentTarget)}
>
  <Swatch colour={colours.ofBasis(name)} />
</Button>
{#if anchor}
  <Popover label="Colour of the basis" {anchor} onclose={() => (anchor = undefined)}>
    <div>
      {#each BASIS_SWATCHES as swatch (swatch.name)}
        {@const chosen = swatch.colour === colours.chosen(name)}
        <button
          type="button"
          aria-label={swatch.name}
          aria-pressed={chosen}
          style:background={readable(swatch.colour, settings.dark)}
          onclick={() => setColour(app, name, swatch.colour)}
        >
          {#if chosen}<Check size={14} aria-hidden="true" />{/if}
        </button>
      {/each}
      <label>
        Other
        <input
          type="color"
          value={colours.chosen(name)}
          onchange={(event) => setColour(app, name, event.currentTarget.value)}
        />
      </label>
    </div>
  </Popover>
{/if}

<style>
  div,
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  button,
  input {
    display: grid;
    place-items: center;
    width: var(--control-sm);
    height: var(--control-sm);
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  button {
    border-radius: 50%;
    color: var(--on-accent);
  }
</style>
