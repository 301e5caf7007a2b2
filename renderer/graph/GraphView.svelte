<script lang="ts">
  import ChevronsDownUp from '@lucide/svelte/icons/chevrons-down-up';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import Scan from '@lucide/svelte/icons/scan';
  import { untrack } from 'svelte';
  import { on } from 'svelte/events';
  import type { CentredBox } from '../../core/graph/picture.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { Camera } from './camera.svelte.ts';
  import { useGraph } from './context.ts';
  import type { GraphIndex } from './flow.ts';
  import { keyActions } from './keys.ts';
  import Minimap from './Minimap.svelte';
  import Scene from './Scene.svelte';
  import type { Playback } from './playback.svelte.ts';

  const { doc, graph } = useGraph();

  /** The graph under a camera, with its tools. */
  let { playback }: { playback: Playback } = $props();

  const camera = new Camera();
  const { player, chart } = $derived(playback);
  const { picture } = $derived(chart);
  const whole = $derived(camera.shows(picture));
  const release = (): void => void (player.leading = false);
  let surface: HTMLElement;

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
    // A strip that opens under a tall graph must not move the node that was clicked.
    if (!changed && width === camera.width && !camera.whole) {
      return camera.reveal(picture, player.node, { x: 8, y: 12 }, true);
    }
    const node = changed && now.has(playback.anchor) ? now.node(playback.anchor) : player.node;
    const fresh = before?.picture.view !== picture.view;
    const least = picture.view === 'overview' && camera.height < 420 ? 0.72 : 0.9;
    if (fresh || !camera.steered) {
      camera.frame(picture, node, least, changed && !fresh && !player.leading && !doc.inGesture);
    } else if (changed && before.has(node.id)) {
      camera.panBy(node.x - before.node(node.id).x, node.y - before.node(node.id).y);
    }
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
    const frame = front;
    if (!player.leading) return;
    untrack(() => camera.reveal(picture, frame, { x: 16, y: 0.3 * camera.height }, false));
  });

  function press(event: KeyboardEvent): void {
    const action = keyActions(playback, camera)[event.key];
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

<div class="graph">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class="surface"
    role="application"
    aria-label="Reduction graph"
    tabindex="0"
    data-view={picture.view}
    data-nodes={picture.nodes.length}
    bind:this={surface}
    bind:clientWidth={camera.width}
    bind:clientHeight={camera.height}
    {@attach camera.attach(release)}
    {@attach (element) => on(element, 'keydown', press)}
    {@attach (element) => on(element, 'focusin', showFocused)}
  >
    <Scene {playback} {camera} />
  </div>
  <div class="tools">
    {#if picture.view === 'overview' && picture.edges.some(({ closes }) => closes)}
      <IconButton
        small
        icon={ChevronsDownUp}
        label="Close all runs"
        onclick={() => (graph.opened = [])}
      />
    {/if}
    <IconButton
      small
      icon={Minus}
      label="Zoom out of the graph"
      onclick={() => camera.zoomBy(1 / 1.5)}
    />
    <IconButton small icon={Plus} label="Zoom into the graph" onclick={() => camera.zoomBy(1.5)} />
    <IconButton small icon={Scan} label="Fit the graph" onclick={() => camera.fit(picture)} />
  </div>
  {#if !whole && camera.height > 130}
    <Minimap {picture} {camera} current={player.node} onsteer={release} />
  {/if}
</div>

<style>
  .graph {
    position: relative;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .surface {
    position: absolute;
    inset: 0;
    contain: strict;
    overflow: clip;
    outline-offset: -2px;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  .tools {
    position: absolute;
    top: var(--space-1);
    right: var(--space-1);
    display: flex;
    border-radius: var(--radius);
    background: var(--surface);
  }
</style>
