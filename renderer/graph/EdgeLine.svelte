<script lang="ts">
  import type { GraphDirection, GraphEdge } from '../../core/graph/picture.ts';
  import { pathThrough } from './geometry.ts';

  interface Props {
    edge: GraphEdge;
    direction: GraphDirection;
    /** How much of it the flow has covered, and with what probability. */
    progress: number;
    share: number;
    /** With an outcome selected, whether it lies on a path there. */
    lit: boolean | undefined;
  }

  let { edge, direction, progress, share, lit }: Props = $props();
  const path = $derived(pathThrough(edge.points, direction));
  /** A choice of redex is dashed as far as it is a choice, and solid where chance takes over. */
  const split = $derived(edge.fork?.points ?? (edge.chosen ? edge.points.length : 0));
</script>

<g
  class={['graph-edge', { lit, unlit: lit === false || edge.excluded }]}
  data-edge={edge.id}
  data-kind={edge.kind}
>
  {#if split > 0}<path
      class="choice"
      d={pathThrough(edge.points.slice(0, split), direction)}
    />{/if}
  {#if split < edge.points.length}
    <path
      class="stream"
      d={split > 0 ? pathThrough(edge.points.slice(split - 1), direction) : path}
      stroke-width={edge.thickness}
    />
  {/if}
  {#if progress > 0}
    <path
      class="flow"
      d={path}
      pathLength="1"
      stroke-width={edge.chosen && !edge.fork ? 2.5 : edge.thickness}
      stroke-dasharray={progress < 1 ? `${progress} 2` : undefined}
    />
    {#if progress < 1}
      <path
        class="flow front"
        d={path}
        pathLength="1"
        stroke-width={4 + 12 * Math.sqrt(share)}
        stroke-dasharray="0 2"
        stroke-dashoffset={-progress}
      />
    {/if}
  {/if}
</g>
