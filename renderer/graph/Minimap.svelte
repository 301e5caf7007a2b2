<script lang="ts">
  import type { GraphNode, Picture } from '../../core/graph/picture.ts';
  import { MINIMAP_WIDTH, type Camera } from './camera.svelte.ts';
  import SketchCanvas from './SketchCanvas.svelte';

  /** The whole graph, stretched to a shape that can be seen, with the part in view. A press goes there. */
  let { picture, camera, current, onsteer }: Props = $props();

  interface Props {
    picture: Picture;
    camera: Camera;
    current: GraphNode;
    onsteer: () => void;
  }

  const PADDING = 5;
  const width = MINIMAP_WIDTH - 8;
  const tallest = $derived(Math.max(30, Math.min(220, camera.height - 36)));
  const height = $derived(
    Math.round(Math.min(tallest, Math.max(56, (width * picture.height) / picture.width))),
  );
  const map = $derived({
    x: PADDING,
    y: PADDING,
    kx: (width - 2 * PADDING) / picture.width,
    ky: (height - 2 * PADDING) / picture.height,
  });
  const sketch = $derived({ nodes: picture.nodes, edges: picture.edges, map });
  const seen = $derived(camera.window);
  const at = ({ x, y }: { x: number; y: number }): string =>
    `calc(${map.x + x * map.kx}px - 50%) calc(${map.y + y * map.ky}px - 50%)`;

  function steer(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    else if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const box = event.currentTarget.getBoundingClientRect();
    const x = Math.min(picture.width, Math.max(0, (event.clientX - box.left - map.x) / map.kx));
    const y = Math.min(picture.height, Math.max(0, (event.clientY - box.top - map.y) / map.ky));
    onsteer();
    camera.panTo({ x, y });
  }
</script>

<div
  class="minimap"
  role="img"
  aria-label="Minimap"
  style:width="{width}px"
  style:height="{height}px"
  onpointerdown={steer}
  onpointermove={steer}
>
  <SketchCanvas {sketch} {width} {height} />
  <span
    class="seen"
    style:translate={at(seen)}
    style:width="{Math.max(6, seen.width * map.kx)}px"
    style:height="{Math.max(6, seen.height * map.ky)}px"
  ></span>
  <span class="current" style:translate={at(current)}></span>
</div>

<style>
  .minimap {
    position: relative;
    flex: none;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    box-shadow: 0 0 0 1px var(--line);
    cursor: pointer;
    touch-action: none;
    will-change: transform;
  }
  span {
    position: absolute;
    top: 0;
    left: 0;
  }
  .seen {
    border: 1px solid var(--accent);
    border-radius: 2px;
    background: color-mix(in srgb, var(--accent) 14%, transparent);
  }
  .current {
    width: 5px;
    height: 5px;
    border-radius: 50%;
    background: var(--ink);
  }
</style>
