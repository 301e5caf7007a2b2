<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import type { GraphNode } from '../../core/graph/picture.ts';
  import { useWindow } from '../state/context.ts';
  import Formula from '../ui/Formula.svelte';
  import type { Playback } from './playback.svelte.ts';
  import { isShortened, spokenNode, wholeText } from './words.ts';

  const { tooltips } = useWindow();

  interface Props {
    node: GraphNode;
    playback: Playback;
    current: boolean;
    /** It lies on a path to the selected outcome. */
    lit: boolean;
    /** Its source is selected. */
    linked: boolean;
  }

  let { node, playback, current, lit, linked }: Props = $props();
  const { title, inTree, critical, excluded } = $derived(node);
  const folded = $derived(inTree?.folded);
  const beside = $derived(inTree?.noteBeside);
</script>

{#snippet note()}
  {#if inTree?.note}<span class={['note', 'math', { beside }]}>{inTree.note}</span>{/if}
{/snippet}

{#snippet knob(label: string, Icon: typeof Plus, kind: string, onclick: () => void)}
  <button
    type="button"
    class={['knob', kind]}
    tabindex={current ? 0 : -1}
    aria-label={label}
    {onclick}
    {@attach tooltips.tip(label)}
  >
    <Icon size={11} strokeWidth={2.6} aria-hidden="true" />
  </button>
{/snippet}

<div
  class={['graph-node', { current, lit, linked, critical, excluded, folded, plain: inTree }]}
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
    aria-label={spokenNode(node)}
    aria-current={current ? 'step' : undefined}
    onclick={() => playback.select(node)}
    {@attach tooltips.tip(isShortened(node) ? wholeText(node) : undefined)}
  >
    {#each node.lines as line, index (index)}
      {@const { from = 0, to = 0 } = node.redex?.[index] ?? {}}
      <span class={{ named: index < (inTree?.valueLines ?? 0) }}>
        {#if from < to}
          <Formula term={line.slice(0, from)} /><span class="redex">
            <Formula term={line.slice(from, to)} />
          </span><Formula term={line.slice(to)} />
        {:else}
          <Formula term={line} />
        {/if}{#if beside && index === node.lines.length - 1}{@render note()}{/if}
      </span>
    {/each}
    {#if !beside}{@render note()}{/if}
  </button>
  {#if !inTree}
    {#if title}<span class="tag title" aria-hidden="true">{title}</span>{/if}
    <span class="tag reach math" aria-hidden="true">{node.probabilityText}</span>
  {/if}
  {#if node.open}
    {@render knob('Draw the steps from here', Plus, 'grow', () => playback.grow(node))}
  {:else if folded !== undefined}
    {@render knob(folded ? 'Unfold' : 'Fold', folded ? Plus : Minus, 'fold', () =>
      playback.fold(node),
    )}
  {/if}
</div>
