<script lang="ts">
  import { LEGIBLE_SCALE, type GraphEdge } from '../../core/graph/picture.ts';
  import { MINIMAP_WIDTH, type Camera } from './camera.svelte.ts';
  import { useGraph } from './context.ts';
  import EdgeLine from './EdgeLine.svelte';
  import EdgeTag from './EdgeTag.svelte';
  import FarLabels from './FarLabels.svelte';
  import { crosses, overlap, widened } from './geometry.ts';
  import './graph.css';
  import NodeBox from './NodeBox.svelte';
  import type { Playback } from './playback.svelte.ts';
  import SketchCanvas from './SketchCanvas.svelte';
  import { linkedTo } from './sources.ts';

  const { highlights } = useGraph();

  /** What the camera sees. It gets elements while it is legible and few, and is sketched otherwise. */
  let { playback, camera }: { playback: Playback; camera: Camera } = $props();

  const MOST = { nodes: 160, edges: 260 };
  /** Below these scales the labels of branches stop shrinking, the nodes lose their text, and then their elements. */
  const SCALES = { labels: LEGIBLE_SCALE - 0.01, text: 0.6, boxes: 0.3 };

  const { player, chart } = $derived(playback);
  const { nodes, edges, direction } = $derived(chart.picture);
  const { view } = $derived(camera);
  const far = $derived(view.k < SCALES.labels);
  const small = $derived(nodes.length <= 40 && edges.length <= 80);
  const area = $derived(widened(camera.window, 40 + MINIMAP_WIDTH / view.k));
  const nodesSeen = $derived(small ? nodes : nodes.filter((node) => overlap(node, area)));
  const edgesSeen = $derived(small ? edges : edges.filter((edge) => crosses(edge, area)));
  const boxed = $derived(small || (view.k >= SCALES.boxes && nodesSeen.length <= MOST.nodes));
  const lined = $derived(boxed && edgesSeen.length <= MOST.edges);
  const labelled = $derived(
    boxed ? edgesSeen.filter(({ label }) => small || overlap(label, area)) : [],
  );
  const forked = $derived(
    boxed ? edgesSeen.filter(({ id, fork }) => fork && id.endsWith('.0')) : [],
  );

  const goals = $derived(chart.leadingTo(highlights.selectedOutcome));
  const ways = $derived(goals.length > 0 ? chart.waysTo(goals) : undefined);
  const litNodes = $derived(new Set([...goals, ...Array.from(ways ?? [], ({ from }) => from)]));
  const linked = $derived(playback.selection && linkedTo([...nodes, ...edges], playback.selection));
  const engaged = $derived(player.flowing || player.inspecting);
  const progress = (edge: GraphEdge): number =>
    player.flowing ? player.flow.progress(edge, player.time) : 0;

  const sketch = $derived({
    nodes: boxed ? [] : nodesSeen,
    edges: edgesSeen,
    map: { x: view.x, y: view.y, kx: view.k, ky: view.k },
    marked: (edge: GraphEdge) => ways?.has(edge) ?? progress(edge) > 0,
  });
</script>

{#if !lined}<SketchCanvas {sketch} width={camera.width} height={camera.height} />{/if}
{#if boxed}
  <div
    class={['graph-scene', direction, { engaged, far, blank: view.k < SCALES.text }]}
    style:transform="translate({view.x}px, {view.y}px) scale({view.k})"
  >
    <svg aria-hidden="true">
      {#each lined ? edgesSeen : [] as edge (edge.id)}
        <EdgeLine
          {edge}
          {direction}
          progress={progress(edge)}
          share={player.flow.shares.get(edge) ?? 0}
          lit={ways?.has(edge)}
        />
      {/each}
    </svg>
    {#each nodesSeen as node (node.id)}
      <NodeBox
        {node}
        {playback}
        current={node === player.node}
        lit={litNodes.has(node.id)}
        linked={linked?.has(node) ?? false}
      />
    {/each}
    {#each labelled as edge (edge.id)}
      <EdgeTag
        {edge}
        label={edge.label}
        next={edge === player.edge}
        linked={linked?.has(edge)}
        {playback}
      />
    {/each}
    {#each forked as edge (edge.id)}
      <EdgeTag {edge} label={edge.fork?.label ?? edge.label} next={false} {playback} />
    {/each}
  </div>
{/if}
{#if far}<FarLabels edges={edges.length > 1000 ? edgesSeen : edges} {camera} />{/if}
