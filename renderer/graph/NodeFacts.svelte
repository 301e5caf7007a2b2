<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import type { PathCondition } from '../../core/graph/picture.ts';
  import Button from '../ui/Button.svelte';
  import Formula from '../ui/Formula.svelte';
  import { useGraph } from './context.ts';
  import type { Playback } from './playback.svelte.ts';
  import { having } from './questions.svelte.ts';

  const { questions } = useGraph().graph;

  /** The values named on the way to the selected node of the tree, each of which can be pinned. */
  let { playback }: { playback: Playback } = $props();
  const facts = $derived(playback.player.node.inTree);
</script>

{#snippet pin(condition: PathCondition, text: string)}
  <Button
    small
    icon={Pin}
    aria-label="Pin {text}"
    aria-pressed={questions.has(condition)}
    onclick={() => questions.toggle(condition)}
  >
    <Formula term={text} />
  </Button>
{/snippet}

{#if facts && (facts.values.length > 0 || facts.branch)}
  <div class="facts" role="group" aria-label="Named values">
    {#each facts.values as value (value.name)}
      {@render pin(having(value), `${value.name} = ${value.value}`)}
    {/each}
    {#if facts.branch}{@render pin({ kind: 'branch', branch: facts.branch }, 'this branch')}{/if}
  </div>
{/if}

<style>
  .facts {
    display: flex;
    flex: none;
    gap: var(--space-1);
    margin: -3px;
    padding: 3px;
    overflow-x: auto;
    scrollbar-width: thin;
    white-space: nowrap;
  }
</style>
