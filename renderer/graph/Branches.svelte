<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import Button from '../ui/Button.svelte';
  import Formula from '../ui/Formula.svelte';
  import type { Playback } from './playback.svelte.ts';

  /** At a measurement, the branches to pick from. */
  let { playback }: { playback: Playback } = $props();

  const MOST = 64;
  const { branches } = $derived(playback.player);
</script>

{#if branches.length > 1}
  <div class="branches" role="group" aria-label="Branches of the measurement">
    <Button small icon={Dices} onclick={() => playback.roll()}>Roll</Button>
    {#each branches.slice(0, MOST) as edge (edge.id)}
      {@const { text, detail } = edge.label}
      <Button
        small
        aria-label="Take {text}, probability {detail}"
        onclick={() => playback.player.take(edge)}
      >
        <Formula term={text} /><span class="math">{detail}</span>
      </Button>
    {/each}
    {#if branches.length > MOST}
      <span class="muted">and {branches.length - MOST} more, to pick in the graph</span>
    {/if}
  </div>
{/if}

<style>
  .branches {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1);
    max-height: 58px;
    margin: -3px;
    padding: 3px;
    overflow-y: auto;
  }
</style>
