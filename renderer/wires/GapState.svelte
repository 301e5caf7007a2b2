<script lang="ts">
  import { counted } from '../../core/diagnostic.ts';
  import { formatProbability, formatScalar } from '../../core/numbers/format.ts';
  import { magnitude } from '../../core/numbers/scalar.ts';
  import { gapX } from '../../core/wires/places.ts';
  import { pointText } from '../bases/bloch-text.ts';
  import Dial from '../bases/Dial.svelte';
  import SmallSphere from '../bases/sphere/SmallSphere.svelte';
  import Card from '../editor/Card.svelte';
  import { useEditor } from '../editor/context.ts';
  import { liveQuery, runRequest } from '../state/live.svelte.ts';
  import Formula from '../ui/Formula.svelte';
  import type { WireEditor } from './wire-editor.svelte.ts';

  const app = useEditor();
  const { doc, notices, settings } = app;

  /** The state after the first `gap` steps: its amplitudes or its outcomes, and each qubit's sphere. */
  let { wires, gap }: { wires: WireEditor; gap: number } = $props();

  const MOST_SPHERES = 24;

  const { circuit, layout, viewport } = $derived(wires);
  const query = liveQuery(app, 'stateAt', () => ({
    ...runRequest(app),
    text: circuit.source.text,
    term: circuit.definition.name.text,
    chain: circuit.term.id,
    steps: gap,
  }));
  /** The state of another gap, or of another text, is never shown for this one. */
  const answer = $derived(query.fresh ? query.answer : undefined);
  const state = $derived(answer && 'value' in answer ? answer.value : undefined);
  const refusal = $derived(
    doc.paused
      ? 'Running is paused.'
      : answer && 'refusal' in answer
        ? answer.refusal
        : query.error,
  );
  const title = $derived(gap === 0 ? 'At the start' : `After step ${gap}`);
  const pure = $derived(
    state?.outcomeCount === 1 && state.outcomes[0].kind === 'state' ? state.outcomes[0] : undefined,
  );

  const line = $derived.by(() => {
    const x = gapX(layout, gap);
    const { top, bottom, left } = viewport.onScreen({
      left: x,
      right: x,
      top: 0,
      bottom: layout.height,
    });
    const { sight } = viewport;
    const from = Math.max(top, sight.top);
    return {
      rect: new DOMRect(left, from, 0, Math.min(bottom, sight.bottom) - from),
      whole: bottom <= sight.bottom,
    };
  });

  $effect(() => {
    if (!wires.followsState || (!state && !refusal)) return;
    const outcomes = (state?.outcomes ?? []).map(({ term, probability }) =>
      pure
        ? `${term}.`
        : `With probability ${formatProbability(probability, settings.style)}, ${term}.`,
    );
    const qubits = (state?.qubits ?? []).map(
      (point, at) => `Qubit ${at + 1} is at ${pointText(point)}.`,
    );
    notices.announce([`${title}:`, refusal ?? [], outcomes, qubits].flat().join(' '));
  });
</script>

<Card anchor={line.rect} side={line.whole ? 'below' : 'right'} --card-width="440px" data-gap-state>
  <p class="caption">
    {title}{state && state.outcomeCount > 1 ? ` · ${counted(state.outcomeCount, 'outcome')}` : ''}
  </p>
  {#if !state}
    <p class="muted">{refusal ?? 'Working it out…'}</p>
  {:else}
    {#if pure && pure.amplitudeCount > 0}
      {@const largest = Math.max(...pure.amplitudes.map(({ value }) => magnitude(value)))}
      <div
        class={[
          'amplitudes',
          'math',
          { two: pure.amplitudes.length > 4 && state.qubits.length <= 8 },
        ]}
      >
        {#each pure.amplitudes as { ket, value } (ket)}
          <Dial {value} full={pure.amplitudeCount > 8 ? largest : Math.max(1, largest)} />
          <Formula term={ket} />
          <span class="value">{formatScalar(value, settings.style)}</span>
        {/each}
      </div>
      {#if pure.amplitudeCount > pure.amplitudes.length}
        <p class="muted">The largest of {counted(pure.amplitudeCount, 'amplitude')}.</p>
      {/if}
    {:else}
      <div class="outcomes math">
        {#each state.outcomes as { term, probability }, at (at)}
          <b>{formatProbability(probability, settings.style)}</b>
          <Formula {term} />
        {/each}
      </div>
      {#if state.outcomeCount > state.outcomes.length}<p class="muted">
          The likeliest are shown.
        </p>{/if}
    {/if}
    <div class="spheres">
      {#each state.qubits.slice(0, MOST_SPHERES) as point, at (at)}
        <figure>
          <SmallSphere {point} scale={state.qubits.length > 5 ? 0.58 : 0.9} />
          <figcaption class="muted">{at + 1}</figcaption>
        </figure>
      {/each}
    </div>
    {#if state.qubits.length > MOST_SPHERES}
      <p class="muted">The first {MOST_SPHERES} of {state.qubits.length} qubits.</p>
    {/if}
    {#if state.outcomeCount > 1}<p class="muted">
        The spheres show the average of the outcomes.
      </p>{/if}
  {/if}
</Card>

<style>
  .amplitudes,
  .outcomes {
    display: grid;
    grid-template-columns: auto auto 1fr;
    align-items: center;
    gap: 2px var(--space-2);
    font-size: var(--text-md);
  }
  .two {
    grid-template-columns: repeat(2, auto auto 1fr);
  }
  .outcomes {
    grid-template-columns: auto 1fr;
    align-items: baseline;
    column-gap: var(--space-3);
  }
  .value {
    margin-right: var(--space-2);
    color: var(--scalar);
  }
  b {
    font-weight: 600;
  }
  .spheres {
    display: flex;
    flex-wrap: wrap;
  }
  figure {
    margin: 0;
    font-size: var(--text-xs);
    text-align: center;
  }
</style>
