<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import Scan from '@lucide/svelte/icons/scan';
  import { untrack } from 'svelte';
  import { on } from 'svelte/events';
  import type { CentredBox, GraphNode } from '../../core/graph/picture.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { Camera, MINIMAP_WIDTH } from './camera.svelte.ts';
  import { useGraph } from './context.ts';
  import type { GraphIndex } from './flow.ts';
  import { keyActions } from './keys.ts';
  import LevelHeadings from './LevelHeadings.svelte';
  import Minimap from './Minimap.svelte';
  import type { Playback } from './playback.svelte.ts';
  import Scene from './Scene.svelte';

  const app = useGraph();

  /** The graph under a camera, with its headings and tools. On a `slide` it is larger, and has no tools. */
  let { playback, slide = false }: { playback: Playback; slide?: boolean } = $props();

  const size = $derived(slide ? 1.35 : 1);
  const camera = new Camera(() => size);
  const { player, chart } = $derived(playback);
  const { picture } = $derived(chart);
  const mapped = $derived(camera.needsMap(picture));
  const release = (): void => void (player.leading = false);
  let surface: HTMLElement;

  $effect(() => {
    playback.lookedAt = () => (camera.steered ? nearest(picture.nodes, camera.window) : undefined);
  });

  function nearest(nodes: readonly GraphNode[], { x, y }: CentredBox): GraphNode {
    const distance = (node: GraphNode): number => Math.hypot(node.x - x, node.y - y);
    return nodes.reduce((best, node) => (distance(node) < distance(best) ? node : best));
  }

  let framed: GraphIndex | undefined;
  let lastWidth = 0;
  $effect(() => {
    const now = chart;
    if (camera.width === 0 || camera.height === 0) return;
    untrack(() => {
      reframe(framed, now);
      framed = now;
    });
  });

  /** After a change of the graph or of the pane's size. A view that the user has moved holds its place. */
  function reframe(before: GraphIndex | undefined, now: GraphIndex): void {
    const changed = before !== now;
    const width = lastWidth;
    lastWidth = camera.width;
    // A strip that opens under a graph must not move the node that was clicked.
    if (!changed && width === camera.width && (camera.steered || player.inspecting)) {
      camera.whole = camera.shows(picture);
      return camera.reveal(picture, player.node, { x: 8, y: 28 }, true);
    }
    const { anchor } = playback;
    const kept = changed && anchor ? now.counterpart(anchor) : undefined;
    const fresh =
      before?.picture.view !== picture.view || before.picture.direction !== picture.direction;
    if (fresh || !camera.steered) {
      const glide = changed && !fresh && !player.leading && !app.doc.inGesture;
      camera.frame(picture, kept ?? player.node, glide);
    } else if (kept && anchor) camera.panBy(kept.x - anchor.x, kept.y - anchor.y);
  }

  /** Where the flow is on the walk. */
  const front: CentredBox = $derived.by(() => {
    const { node, edge, flow, time } = player;
    const to = edge ? chart.node(edge.to) : node;
    const share = edge ? flow.progress(edge, time) : 0;
    const mix = (key: keyof CentredBox): number => node[key] + share * (to[key] - node[key]);
    return { x: mix('x'), y: mix('y'), width: mix('width'), height: mix('height') };
  });
  $effect(() => {
    const box = front;
    if (!player.leading) return;
    const across = picture.direction === 'right' || slide ? 0.25 * camera.width : 16;
    untrack(() => camera.reveal(picture, box, { x: across, y: 0.3 * camera.height }, false));
  });

  function press(event: KeyboardEvent): void {
    const action = !slide && keyActions(playback, camera, app.graph)[event.key];
    const own = event.key === ' ' && (event.target as Element).matches('button:not([data-node])');
    if (!action || own || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    // The focused node may be about to leave the view, and with it the page.
    surface.focus();
    action();
  }

  function showFocused({ target }: FocusEvent): void {
    if (!(target instanceof HTMLButtonElement) || !target.matches(':focus-visible')) return;
    const [own, all] = [target.getBoundingClientRect(), surface.getBoundingClientRect()];
    const { view } = camera;
    const [x, y] = view.invert([own.x + own.width / 2 - all.x, own.y + own.height / 2 - all.y]);
    const part = { x, y, width: own.width / view.k, height: own.height / view.k };
    camera.reveal(picture, part, { x: 8, y: 12 }, true);
  }
</script>

<div
  class={['graph', picture.direction, { mapped }]}
  style:--rail="{MINIMAP_WIDTH}px"
  inert={slide}
>
  {#if picture.levels.length > 0}<LevelHeadings {picture} {camera} {size} />{/if}
  <div
    class="area"
    style:--gutter="{size * picture.gutter}px"
    bind:clientWidth={camera.width}
    bind:clientHeight={camera.height}
  >
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div
      class="surface"
      role="application"
      aria-label="Reduction graph"
      tabindex="0"
      data-view={picture.view}
      data-direction={picture.direction}
      data-nodes={picture.nodes.length}
      bind:this={surface}
      {@attach camera.attach(release)}
      {@attach (element) => on(element, 'keydown', press)}
      {@attach (element) => on(element, 'focusin', showFocused)}
    >
      <Scene {playback} {camera} />
    </div>
  </div>
  {#if !slide}
    <div class="rail">
      <div class="tools">
        <IconButton
          small
          icon={Minus}
          label="Zoom out of the graph"
          onclick={() => camera.zoomBy(1 / 1.5)}
        />
        <IconButton
          small
          icon={Plus}
          label="Zoom into the graph"
          onclick={() => camera.zoomBy(1.5)}
        />
        <IconButton small icon={Scan} label="Fit the graph" onclick={() => camera.fit(picture)} />
      </div>
      {#if mapped}<Minimap {picture} {camera} current={player.node} onsteer={release} />{/if}
    </div>
  {/if}
</div>

<style>
  .graph {
    position: relative;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .area,
  .surface {
    position: absolute;
    inset: 0;
  }
  .down .area {
    left: var(--gutter);
  }
  .right .area {
    top: var(--gutter);
  }
  .surface {
    contain: strict;
    overflow: clip;
    outline-offset: -2px;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  .mapped .surface {
    right: var(--rail);
  }
  /* With the whole graph in view, the tools stand in the corner that is beside its start. */
  .rail {
    position: absolute;
    top: 0;
    right: 0;
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: var(--space-1);
    width: var(--rail);
    padding: 2px 0;
  }
  .right:not(.mapped) .rail {
    inset: auto auto 0 0;
  }
  .mapped .rail {
    bottom: 0;
    overflow: hidden;
    background: var(--surface);
    box-shadow: -1px 0 var(--line);
  }
  .tools {
    display: flex;
  }
</style>
