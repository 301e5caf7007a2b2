<script lang="ts">
  import ChevronsDownUp from '@lucide/svelte/icons/chevrons-down-up';
  import ChevronsUpDown from '@lucide/svelte/icons/chevrons-up-down';
  import Pin from '@lucide/svelte/icons/pin';
  import { counted } from '../../core/diagnostic.ts';
  import type { EdgeLabel, GraphEdge } from '../../core/graph/picture.ts';
  import Formula from '../ui/Formula.svelte';
  import { useGraph } from './context.ts';
  import type { Playback } from './playback.svelte.ts';
  import { having } from './questions.svelte.ts';
  import RuleName from './RuleName.svelte';

  const { graph, tooltips } = useGraph();

  interface Props {
    edge: GraphEdge;
    /** The edge's own, or that of its fork. */
    label: EdgeLabel;
    /** The walk takes this edge next. */
    next: boolean;
    /** Its source is selected. */
    linked?: boolean;
    playback: Playback;
  }

  let { edge, label, next, linked, playback }: Props = $props();
  const kind = $derived(
    label !== edge.label || (edge.chosen && edge.kind === 'step') ? 'choice' : edge.kind,
  );
  const { closes, excluded, values = [] } = $derived(edge);
  const opens = $derived(kind === 'run' ? edge.opens : undefined);
  const { text, detail } = $derived(label);
  const name = $derived(
    {
      run: `Open ${counted(edge.steps, 'step')}${text && `: ${text}`}`,
      branch: `Branch ${text}, probability ${detail}`,
      choice: `Choice of redex ${text} ${detail}`.trim(),
      step: `Step ${text} ${detail}`.trim(),
    }[kind],
  );
  const conditions = $derived(values.map(having));
  const equations = $derived(values.map(({ name, value }) => `${name} = ${value}`).join(', '));
  const pinned = $derived(values.length > 0 && conditions.every((one) => graph.questions.has(one)));
</script>

<div
  class={['graph-label', { next, linked, excluded, pinned, stacked: label.stacked }]}
  data-kind={kind}
  style:translate="calc({label.x}px - 50%) {label.y - label.height / 2}px"
  style:height="{label.height}px"
>
  <button
    type="button"
    class="pill math"
    tabindex={opens ? 0 : -1}
    aria-label={name}
    onclick={() => (opens ? playback.toggle(edge, opens) : playback.choose(edge))}
    {@attach tooltips.tip(label.whole)}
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
      onclick={() => playback.toggle(edge, closes)}
      {@attach tooltips.tip('Close this run')}
    >
      <ChevronsDownUp size={11} strokeWidth={2.4} aria-hidden="true" />
    </button>
  {:else if values.length > 0}
    <button
      type="button"
      class="knob pin"
      tabindex={next ? 0 : -1}
      aria-label="Pin {equations}"
      aria-pressed={pinned}
      onclick={() => graph.questions.toggle(...conditions)}
      {@attach tooltips.tip(pinned ? 'Remove this condition' : `Take ${equations} as given`)}
    >
      <Pin size={11} strokeWidth={2.4} aria-hidden="true" />
    </button>
  {/if}
</div>
