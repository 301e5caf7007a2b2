<script lang="ts">
  import type { WireOperation } from '../../core/wires/circuit.ts';
  import type { WireLayout } from '../../core/wires/layout.ts';
  import { shapesOf } from '../../core/wires/shapes.ts';
  import { useDocument } from '../state/context.ts';

  const { colours } = useDocument();

  let { layout, operation }: { layout: WireLayout; operation: WireOperation } = $props();
</script>

{#each shapesOf(layout, operation) as { tag, paint, geometry, text, basis, handle }, at (at)}
  <svelte:element
    this={tag}
    xmlns="http://www.w3.org/2000/svg"
    class={paint}
    style:--own={basis && colours.ofBasis(basis)}
    data-handle={handle?.kind}
    data-at={handle && 'at' in handle ? handle.at : undefined}
    {...geometry}
  >
    {text}
  </svelte:element>
{/each}
