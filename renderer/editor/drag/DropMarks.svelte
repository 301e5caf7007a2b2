<script lang="ts">
  import type { Box } from '../../../core/drawing/plane.ts';
  import { textWidth } from '../../../core/drawing/text-width.ts';
  import { boundsOf, edgePath, subtree } from '../../../core/tree/layout.ts';
  import type { TreeNode } from '../../../core/tree/outline.ts';
  import type { TreeView } from '../state/view.svelte.ts';
  import type { TreeDrag } from './drag.svelte.ts';

  /** Lights the places where a drop would type-check, and sketches the drop that is aimed at. */
  let { view, drag }: { view: TreeView; drag: TreeDrag } = $props();

  const transform = $derived(view.viewport.transform.toString());
  const { aimed, verdict } = $derived(drag);
  /** A function that is given an argument is kept, as one that is wrapped is. */
  const effect = $derived(drag.effect === 'apply' ? 'wrap' : drag.effect);
  const misfit = $derived(verdict && (!verdict.fits || !!verdict.warning));

  function around({ left, top, right, bottom }: Box, room: number): Record<string, number> {
    const [width, height] = [right - left + 2 * room, bottom - top + 2 * room];
    return { x: left - room, y: top - room, width, height, rx: Math.min(10, room * 2) };
  }

  /** The outlines of a subtree's nodes, and its edges. A box around it would take in its neighbours. */
  function silhouette(root: TreeNode): { nodes: string; edges: string } {
    const nodes = subtree(root);
    const outline = ({ left, top, right, bottom }: Box): string =>
      `M${left},${top}H${right}V${bottom}H${left}Z`;
    return {
      nodes: nodes.map((node) => outline(boundsOf([node]))).join(''),
      edges: nodes.flatMap((node) => node.children.map((part) => edgePath(part))).join(''),
    };
  }
</script>

<!-- Two layers, so that moving the aim repaints neither the tree nor the lights. -->
<svg aria-hidden="true">
  <g {transform}>
    {#each drag.candidates as area (area.key)}
      {@const { fits, warning } = drag.verdictOn(area) ?? {}}
      {#if fits}
        {@const gap = area.target.gap !== undefined}
        <rect
          class={['fits', { gap, warned: !!warning }]}
          data-fits={area.key}
          {...around(area.box, gap ? 1.5 : 3.5)}
        />
      {/if}
    {/each}
  </g>
</svg>
<svg aria-hidden="true" class={{ shield: drag.point }}>
  {#if aimed}
    {@const whole = effect === 'wrap' || effect === 'replace'}
    {@const { box } = aimed}
    {@const width = textWidth(aimed.item.label) + 20}
    {@const x = effect === 'insert' ? box.left : aimed.node.x}
    {@const y = effect === 'wrap' || effect === 'insert' ? box.top - 17 : aimed.node.y}
    <g {transform} class={['aim', effect, { misfit }]}>
      {#if whole}
        {@const { nodes, edges } = silhouette(aimed.node)}
        <g class="silhouette"><path d={nodes} /><path d={edges} fill="none" /></g>
      {:else}
        <rect class="area" {...around(box, 3)} />
      {/if}
      <rect class="chip" x={x - width / 2} y={y - 13} {width} height="26" rx="7" />
      <text {x} {y} dy="0.35em">{aimed.item.label}</text>
    </g>
  {/if}
</svg>

<style>
  svg {
    pointer-events: none;
    will-change: transform;
  }
  /* A drag aims by geometry, so the browser need not search the nodes for the pointer. */
  .shield {
    cursor: grabbing;
    pointer-events: auto;
  }
  .fits {
    fill: color-mix(in srgb, var(--success) 6%, transparent);
    stroke: var(--success);
    stroke-width: 1.5;
  }
  .fits.gap {
    fill: var(--success);
    stroke: none;
  }
  .fits.warned {
    --success: var(--warning);
    stroke-dasharray: 5 3;
  }
  .aim {
    --tone: var(--accent);
    --tone-soft: var(--accent-soft);
  }
  .aim.misfit {
    --tone: var(--warning);
    --tone-soft: var(--warning-soft);
  }
  .aim rect {
    fill: var(--tone-soft);
    stroke: var(--tone);
    stroke-width: 2;
  }
  .aim text {
    fill: var(--ink);
  }
  .silhouette {
    fill: currentColor;
    stroke: currentColor;
    stroke-width: 15;
    stroke-linejoin: round;
  }
  .wrap .silhouette {
    color: var(--tone);
    opacity: 0.17;
  }
  .replace .silhouette {
    color: var(--surface);
    opacity: 0.8;
  }
  .insert .area {
    fill: var(--tone);
  }
  .fill .chip {
    stroke: none;
  }
</style>
