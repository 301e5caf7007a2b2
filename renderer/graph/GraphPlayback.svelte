<script lang="ts">
  import { onMount } from 'svelte';
  import { useGraph } from './context.ts';
  import type { DrawnGraph } from './graph.svelte.ts';
  import GraphView from './GraphView.svelte';
  import { playbackCommands } from './keys.ts';
  import CriticalPairs from './CriticalPairs.svelte';
  import { Playback } from './playback.svelte.ts';
  import StepPanel from './StepPanel.svelte';
  import TermStrip from './TermStrip.svelte';
  import Transport from './Transport.svelte';

  const app = useGraph();
  const { commands } = app;

  /** A graph with its playback. The step's tree stands beside it, or in a small pane takes its place. */
  let { shown }: { shown: DrawnGraph } = $props();

  const WIDE = 860;
  let width = $state(0);
  let height = $state(0);
  const wide = $derived(width >= WIDE);
  const wanted = $state({ wide: true, narrow: false });
  const tree = $derived(wide ? wanted.wide : wanted.narrow);

  const playback: Playback = new Playback(
    app,
    () => shown,
    () => tree || playback.player.inspecting,
  );
  const { player } = playback;
  onMount(() => commands.register(...playbackCommands(app, playback)));

  const position = $derived.by(() => {
    const { node, edge, steps } = player;
    const next = edge ? ` Next: ${edge.label.text} ${edge.label.detail}` : '';
    return `Step ${steps}, ${node.title || 'term'}: ${node.lines.join(' ')}.${next}`;
  });
</script>

{#if playback.chart.picture.criticalPairs.length > 0}<CriticalPairs {playback} />{/if}
<div class="stage" bind:clientWidth={width} bind:clientHeight={height}>
  <div class="main" hidden={tree && !wide}>
    <GraphView {playback} />
    {#if !tree && player.inspecting}<TermStrip {playback} />{/if}
  </div>
  {#if tree}
    <div class={['side', { wide }]}><StepPanel {playback} tall={height > 440} /></div>
  {/if}
</div>
<Transport {playback} {tree} ontree={() => (wanted[wide ? 'wide' : 'narrow'] = !tree)} />
<p class="visually-hidden" aria-live="polite">{player.inspecting ? position : ''}</p>

<style>
  .stage,
  .main,
  .side {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .stage {
    overflow: hidden;
  }
  .main {
    flex-direction: column;
  }
  .side.wide {
    flex: 0 0 36%;
    border-left: 1px solid var(--line);
  }
</style>
