<script lang="ts">
  import { onMount } from 'svelte';
  import { useGraph } from './context.ts';
  import type { DrawnGraph } from './graph.svelte.ts';
  import GraphView from './GraphView.svelte';
  import { playbackCommands } from './keys.ts';
  import CriticalPairs from './CriticalPairs.svelte';
  import { Playback } from './playback.svelte.ts';
  import Presentation from './Presentation.svelte';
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
  /** The Overview is about the whole run, so there the tree of a step waits to be asked for. */
  const place = $derived(wide && shown.picture.view !== 'overview' ? 'beside' : 'asked');
  const wanted = $state({ beside: true, asked: false });
  const tree = $derived(wanted[place]);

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
<div class="playback" bind:clientWidth={width} bind:clientHeight={height}>
  <div class="main" hidden={tree && !wide}>
    {#if !app.graph.presenting}<GraphView {playback} />{/if}
    {#if !tree && player.inspecting}<TermStrip {playback} />{/if}
  </div>
  {#if tree}
    <div class={['side', { wide }]}><StepPanel {playback} tall={height > 440} /></div>
  {/if}
</div>
<Transport {playback} {tree} ontree={() => (wanted[place] = !tree)} />
{#if app.graph.presenting}<Presentation {playback} />{/if}
<p class="visually-hidden" aria-live="polite">{player.inspecting ? position : ''}</p>

<style>
  .playback,
  .main,
  .side {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .playback {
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
