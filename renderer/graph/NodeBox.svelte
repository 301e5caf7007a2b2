<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { GraphNode } from '../../core/graph/picture.ts';
  import { useWindow } from '../state/context.ts';
  import Formula from '../ui/Formula.svelte';

  const { tooltips } = useWindow();

  interface Props {
    node: GraphNode;
    current: boolean;
    /** It lies on a path to the selected outcome. */
    lit: boolean;
    onselect: () => void;
    /** Draws the steps that it lacks. */
    ongrow: () => void;
  }

  let { node, current, lit, onselect, ongrow }: Props = $props();
  const { title } = $derived(node);
  const name = $derived(
    `${title || 'term'}: ${node.lines.join(' ')}, probability ${node.probabilityText}`,
  );
</script>

<div
  class={['graph-node', { current, lit, critical: node.critical }]}
  data-kind={node.kind}
  style:translate="{node.x - node.width / 2}px {node.y - node.height / 2}px"
  style:width="{node.width}px"
  style:height="{node.height}px"
>
  <button
    type="button"
    class="box"
    data-node={node.id}
    tabindex={current ? 0 : -1}
    aria-label={name}
    aria-current={current ? 'step' : undefined}
    onclick={onselect}
  >
    {#each node.lines as line, index (index)}
      {@const { from = 0, to = 0 } = node.redex?.[index] ?? {}}
      {#if from < to}
        <span>
          <Formula term={line.slice(0, from)} /><span class="redex">
            <Formula term={line.slice(from, to)} />
          </span><Formula term={line.slice(to)} />
        </span>
      {:else}
        <Formula term={line} />
      {/if}
    {/each}
  </button>
  {#if title}<span class="tag title" aria-hidden="true">{title}</span>{/if}
  <span class="tag reach math" aria-hidden="true">{node.probabilityText}</span>
  {#if node.open}
    <button
      type="button"
      class="knob"
      tabindex={current ? 0 : -1}
      aria-label="Draw the steps from here"
      onclick={ongrow}
      {@attach tooltips.tip('Draw the steps from here')}
    >
      <Plus size={11} strokeWidth={2.6} aria-hidden="true" />
    </button>
  {/if}
</div>
