<script lang="ts">
  import type { GraphNode, Picture } from '../../core/graph/picture.ts';
  import type { Camera } from './camera.svelte.ts';
  import { overlap } from './geometry.ts';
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
  const side = $derived(camera.height > 420 ? 150 : 92);
  const shape = $derived(Math.min(2, Math.max(0.5, picture.width / picture.height)));
  const width = $derived(Math.round(side * Math.min(1, shape)));
  const height = $derived(Math.round(side / Math.max(1, shape)));
  const map = $derived({
    x: PADDING,
    y: PADDING,
    kx: (width - 2 * PADDING) / picture.width,
    ky: (height - 2 * PADDING) / picture.height,
  });
  const sketch = $derived({ nodes: picture.nodes, edges: picture.edges, map });
  const seen = $derived(camera.window);
  /** It makes way for the current node, though never from under the pointer. */
  let hovered = $state(false);
  let left = $state(false);
  $effect.pre(() => {
    const { k } = camera.view;
    const [across, down] = [(width + 16) / k, (height + 16) / k];
    const x = seen.x + (seen.width - across) / 2;
    const y = seen.y + (seen.height - down) / 2;
    if (!hovered) left = overlap(current, { x, y, width: across, height: down });
  });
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
  class={['minimap', { left }]}
  role="img"
  aria-label="Minimap"
  style:width="{width}px"
  style:height="{height}px"
  onpointerdown={steer}
  onpointermove={steer}
  onpointerenter={() => (hovered = true)}
  onpointerleave={() => (hovered = false)}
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
    position: absolute;
    right: var(--space-2);
    bottom: var(--space-2);
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--surface-sunken);
    box-shadow: 0 0 0 1px var(--line);
    cursor: pointer;
    touch-action: none;
    will-change: transform;
  }
  .left {
    right: auto;
    left: var(--space-2);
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
