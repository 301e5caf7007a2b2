<script lang="ts">
  import { untrack } from 'svelte';
  import type { SVGAttributes } from 'svelte/elements';
  import { prefersReducedMotion } from 'svelte/motion';
  import { edgePath, METRICS, type Tree } from '../../../core/tree/layout.ts';
  import type { TreeNode } from '../../../core/tree/outline.ts';
  import { useEditor } from '../context.ts';
  import { Motion } from './motion.svelte.ts';
  import NodeShape from './NodeShape.svelte';
  import './tree.css';

  const { colours } = useEditor();

  /** The edges and nodes of a tree, inside an `<svg>`. Nodes glide when the tree changes. */
  interface Props {
    tree: Tree;
    /** In milliseconds. */
    duration?: number;
    attributes: (node: TreeNode) => SVGAttributes<SVGGElement>;
  }

  let { tree, duration = 220, attributes }: Props = $props();
  const motion = new Motion();

  /** A large tree comes in over several frames, so that the window answers meanwhile. */
  const NODES_PER_FRAME = 120;
  let most = $state(NODES_PER_FRAME);
  const nodes = $derived(tree.nodes.length > most ? tree.nodes.slice(0, most) : tree.nodes);

  $effect(() => {
    if (nodes.length === tree.nodes.length) return undefined;
    const frame = requestAnimationFrame(() => (most += NODES_PER_FRAME));
    return () => cancelAnimationFrame(frame);
  });

  $effect.pre(() => {
    const next = tree;
    untrack(() => motion.moveTo(next, prefersReducedMotion.current ? 0 : duration));
  });
  $effect(() => () => motion.stop());
</script>

<g aria-hidden="true" class="scenery">
  {#each nodes as node (node.key)}
    {#if node.parent}
      {@const pose = motion.poseOf(node)}
      <path
        class="edge"
        d={edgePath(node, pose, motion.poseOf(node.parent))}
        opacity={pose.opacity}
      />
      {#if node.edge}
        <text
          class="edge-label"
          x={pose.x}
          y={pose.y - METRICS.height / 2 - 5}
          style:fill={node.edge.basis && colours.ofBasis(node.edge.basis)}
        >
          {node.edge.text}
        </text>
      {/if}
    {/if}
  {/each}
  {#if motion.leaving.length > 0}
    <g opacity={motion.fading}>
      {#each motion.leaving as node (node.key)}
        <g transform="translate({node.x},{node.y})"><NodeShape {node} /></g>
      {/each}
    </g>
  {/if}
</g>
{#each nodes as node (node.key)}
  {@const pose = motion.poseOf(node)}
  {@const own = attributes(node)}
  <g {...own} data-key={node.key} transform="translate({pose.x},{pose.y})" opacity={pose.opacity}>
    <NodeShape {node} />
  </g>
{/each}
