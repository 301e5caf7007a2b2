<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Formula from '../ui/Formula.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Branches from './Branches.svelte';
  import NodeFacts from './NodeFacts.svelte';
  import type { Playback } from './playback.svelte.ts';
  import WholeTerm from './WholeTerm.svelte';
  import { isShortened, wholeText } from './words.ts';

  /** The selected term under the graph, for when the step's tree is not shown. */
  let { playback }: { playback: Playback } = $props();
  const detail = $derived(playback.detail.answer);
  const { node } = $derived(playback.player);
  const measuring = $derived(playback.player.branches.length > 1);
</script>

<div class="strip">
  <div class="content">
    <NodeFacts {playback} />
    {#if isShortened(node)}
      <p class="whole" data-testid="whole-node"><Formula term={wholeText(node)} /></p>
    {/if}
    {#if detail}<WholeTerm {detail} lines={measuring || node.inTree ? 1 : 2} />{/if}
    <Branches {playback} />
  </div>
  <IconButton
    small
    icon={X}
    label="Hide the selected term"
    onclick={() => (playback.player.inspecting = false)}
  />
</div>

<style>
  .strip {
    display: flex;
    flex: none;
    gap: var(--space-1);
    min-height: 60px;
    padding: var(--space-1) 6px var(--space-1) var(--space-3);
    border-top: 1px solid var(--line);
    background: var(--surface-sunken);
  }
  .whole {
    max-height: 57px;
    overflow-y: auto;
    line-height: 19px;
  }
  .content {
    display: flex;
    flex: 1;
    flex-direction: column;
    justify-content: center;
    gap: 3px;
    min-width: 0;
  }
</style>
