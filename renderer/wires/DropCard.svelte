<script lang="ts">
  import { untrack } from 'svelte';
  import { applyChanges, Refusal } from '../../core/edit/edit.ts';
  import { boxOfPlace } from '../../core/wires/places.ts';
  import Card from '../editor/Card.svelte';
  import VerdictMark from '../editor/VerdictMark.svelte';
  import { useEditor } from '../editor/context.ts';
  import { liveQuery } from '../state/live.svelte.ts';
  import Formula from '../ui/Formula.svelte';
  import type { WireDrag } from './drag.svelte.ts';
  import type { WireEditor } from './wire-editor.svelte.ts';

  const app = useEditor();
  const { doc, notices } = app;

  /** Goes with what is dragged, says what letting go would do, and has the other panes show it. */
  let { wires, drag }: { wires: WireEditor; drag: WireDrag } = $props();

  /** In a longer text the preview waits until the aim rests. */
  const PROMPT_LENGTH = 4_000;
  const REST_MS = 80;

  const { outcome, point, place } = $derived(drag);
  const drop = $derived(
    outcome instanceof Refusal || !outcome?.edit.changes.length ? undefined : outcome,
  );
  let tried = $state.raw<typeof drop>();

  const trial = liveQuery(
    app,
    'tryChanges',
    () =>
      tried && { text: drag.version.text, term: app.doc.running, changes: [...tried.edit.changes] },
  );
  const verdict = $derived(drop && tried === drop && trial.fresh ? trial.answer : undefined);
  const reasons = $derived(
    outcome instanceof Refusal
      ? [outcome.message]
      : [verdict?.reason ?? verdict?.warning ?? [], drop?.edit.notes ?? []].flat(),
  );
  const anchor = $derived.by(() => {
    const { layout, viewport } = wires;
    // It keeps under the wires, where it hides no place to drop.
    const under = viewport.onScreen(boxOfPlace(layout, place ?? { gap: 0, qubit: 1 }));
    const floor = viewport.onScreen({ left: 0, right: 0, top: 0, bottom: layout.height }).bottom;
    if (point && !place) return new DOMRect(point.x, point.y + 14);
    return new DOMRect(
      point?.x ?? under.x,
      floor < viewport.sight.bottom ? floor : under.bottom + 48,
    );
  });

  /** What is dragged with no button held is put back by a press anywhere but on the wires. */
  function press({ target }: PointerEvent): void {
    if (!point && !wires.viewport.scroller?.contains(target as Node)) drag.cancel();
  }

  $effect(() => {
    if (drag.version !== doc.good || doc.stale) untrack(() => drag.cancel());
  });

  $effect(() => {
    const next = drop;
    const show = (): void => {
      tried = next;
      doc.preview = next && applyChanges(drag.version.text, next.edit.changes);
    };
    if (doc.good.text.length <= PROMPT_LENGTH) return untrack(show);
    const timer = setTimeout(show, REST_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    const where = place && !point ? [`After step ${place.gap}, qubit ${place.qubit}.`] : [];
    const fits = verdict?.fits ? ['It type-checks.'] : [];
    if (outcome && (!drop || verdict)) {
      notices.announce(
        [...where, ...(drop ? [`${drop.label}?`] : []), ...fits, ...reasons].join(' '),
      );
    }
  });
</script>

<svelte:window onpointerdowncapture={press} />

<Card {anchor} side="below" --card-width="380px" data-ghost>
  <p class="what">
    {#if drop}
      {@const [verb, ...rest] = drop.label.split(' ')}
      <span class="badge" data-tone={place ? 'info' : 'error'}>{verb}</span>
      <Formula term={rest.join(' ')} />
    {:else}
      <Formula term={drag.name} />
    {/if}
    {#if outcome instanceof Refusal}
      <VerdictMark verdict={{ fits: false }} />
    {:else if verdict}
      <VerdictMark {verdict} />
    {/if}
  </p>
  {#each reasons as reason, at (at)}
    <p class="verdict math" data-tone="warning" data-reasons>{reason}</p>
  {/each}
  {#if !point}<p class="muted">Click a place, or use the arrows and Enter. Escape cancels.</p>{/if}
</Card>

<style>
  .what {
    display: flex;
    align-items: center;
    gap: 6px;
    font-size: 14px;
  }
  .verdict {
    display: flex;
    color: var(--tone);
  }
</style>
