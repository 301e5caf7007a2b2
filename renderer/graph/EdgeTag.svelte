<script lang="ts">
  import ChevronsDownUp from '@lucide/svelte/icons/chevrons-down-up';
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down';
  import type { EdgeLabel, GraphEdge } from '../../core/graph/picture.ts';
  import { useWindow } from '../state/context.ts';
  import Formula from '../ui/Formula.svelte';
  import RuleName from './RuleName.svelte';
  import type { Playback } from './playback.svelte.ts';

  const { tooltips } = useWindow();

  interface Props {
    edge: GraphEdge;
    /** The edge's own, or that of its fork. */
    label: EdgeLabel;
    /** The walk takes this edge next. */
    next: boolean;
    playback: Playback;
  }

  let { edge, label, next, playback }: Props = $props();
  const kind = $derived(
    label !== edge.label || (edge.chosen && edge.kind === 'step') ? 'choice' : edge.kind,
  );
  const { opens, closes } = $derived(edge);
  const { text, detail } = $derived(label);
  const name = $derived(
    {
      run: `Open ${detail}${text && `: ${text}`}`,
      branch: `Branch ${text}, probability ${detail}`,
      choice: `Choice of redex ${text} ${detail}`.trim(),
      step: `Step ${text} ${detail}`.trim(),
    }[kind],
  );
</script>

<div
  class={['graph-label', { next }]}
  data-kind={kind}
  style:translate="calc({label.x}px - 50%) {label.y - label.height / 2}px"
  style:height="{label.height}px"
>
  <button
    type="button"
    class="pill math"
    tabindex={opens ? 0 : -1}
    aria-label={name}
    onclick={() => (opens ? playback.toggle(opens) : playback.player.choose(edge))}
  >
    {#if kind === 'branch'}
      <Formula term={text} />
    {:else if text}
      <span class="text">
        {#if kind === 'run'}{text}{:else}<RuleName name={text} />{/if}
      </span>
    {/if}
    {#if detail}<span class="detail">{detail}</span>{/if}
    {#if opens}<ChevronsUpDown size={12} aria-hidden="true" />{/if}
  </button>
  {#if closes}
    <button
      type="button"
      class="knob"
      aria-label="Close this run"
      onclick={() => playback.toggle(closes)}
      {@attach tooltips.tip('Close this run')}
    >
      <ChevronsDownUp size={11} strokeWidth={2.4} aria-hidden="true" />
    </button>
  {/if}
</div>
