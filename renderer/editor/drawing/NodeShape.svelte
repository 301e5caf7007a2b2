<script lang="ts">
  import { METRICS } from '../../../core/tree/layout.ts';
  import type { TreeNode } from '../../../core/tree/outline.ts';
  import Formula from '../../ui/Formula.svelte';
  import { useEditor } from '../context.ts';
  import { subscripted } from './subscript.ts';
  import { underSuperposed } from './underline.ts';

  const { colours } = useEditor();

  /** One node, centred on the origin. Its look is in `tree.css`. */
  let { node }: { node: TreeNode } = $props();

  const { height } = METRICS;
  const round = $derived(['operator', 'scalar', 'variable'].includes(node.role));
  const box = $derived({ x: -node.width / 2, y: -height / 2, width: node.width, height });
  const parts = $derived(node.basis && subscripted(node.text));
  const dots = $derived(node.type && underSuperposed(node.text, node.type));
</script>

<g class={['shape', node.role]} style:--basis={node.basis && colours.ofBasis(node.basis)}>
  {#if node.role === 'folded'}
    <rect {...box} class="pile" rx="6" transform="translate(3,3)" />
  {/if}
  <rect {...box} class="box" rx={round ? height / 2 : node.role === 'measure' ? 2 : 6} />
  <text dy="0.35em">
    {#if parts}
      {parts.sign}<tspan class="subscript" dy="0.3em">{parts.basis}</tspan>
    {:else if node.role === 'folded' && !node.elided}
      <Formula svg term={node.text} />
    {:else}
      {node.text}{#if node.type}<Formula svg type={node.type} />{/if}
    {/if}
  </text>
  {#if dots}<path class="superposed" d={dots} />{/if}
</g>
