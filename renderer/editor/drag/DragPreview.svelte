<script lang="ts">
  import { untrack } from 'svelte';
  import Formula from '../../ui/Formula.svelte';
  import Card from '../Card.svelte';
  import { useEditor } from '../context.ts';
  import { dropLabel } from '../state/drag-item.ts';
  import type { TreeView } from '../state/view.svelte.ts';
  import VerdictMark from '../VerdictMark.svelte';
  import type { TreeDrag } from './drag.svelte.ts';

  const app = useEditor();
  const { doc, notices } = app;

  /** Goes with what is carried, and says what letting go would do. */
  let { view, drag }: { view: TreeView; drag: TreeDrag } = $props();

  /** In a longer text the preview waits until the aim rests. */
  const PROMPT_LENGTH = 2_000;
  const REST_MS = 80;
  const CLEARANCE = 40;
  const VERBS = {
    fill: 'Fill with',
    wrap: 'Wrap in',
    replace: 'Replace with',
    insert: 'Insert',
    apply: 'Apply to',
  };

  const { aimed, effect: action, point, discarding, verdict, adjust } = $derived(drag);
  const copies = $derived(drag.origin && drag.copy);
  let notes = $state.raw<readonly string[]>([]);

  const reasons = $derived([...new Set([verdict?.reason ?? verdict?.warning ?? [], notes].flat())]);
  const besides = $derived.by(() => {
    const takes = verdict?.question?.takes;
    if (takes) return `Let go, and choose the ${takes === 1 ? 'qubit' : 'qubits'}.`;
    return adjust?.cast ? 'The state gets the cast ⇑, which it needs.' : undefined;
  });
  const anchor = $derived(
    point
      ? new DOMRect(point.x, point.y - 54, 26, 0)
      : view.viewport.onScreen(aimed?.box ?? view.cursorBox),
  );
  /** Sentences lie just under the tree, where they are seen and hide no place to drop. */
  const drawn = $derived.by(() => {
    const { x, y, width, height } = view.viewport.rect;
    const reach = view.viewport.onScreen(view.tree.bounds).bottom + CLEARANCE - y;
    return new DOMRect(x, y, width, Math.max(0, Math.min(height, reach)));
  });

  /** What is carried without the pointer is put back by a press anywhere but on the Term pane. */
  function press({ target }: PointerEvent): void {
    if (!point && !(target as Element).closest('[data-pane=Term]')) drag.cancel();
  }

  $effect(() => {
    void drag.candidates;
    untrack(() => drag.survey(view));
  });

  $effect(() => {
    if (drag.version !== doc.good || doc.stale) untrack(() => drag.cancel());
  });

  $effect(() => {
    void [aimed, adjust, discarding];
    const show = (): void => {
      doc.preview = drag.preview;
      notes = drag.notes;
    };
    if (doc.good.text.length <= PROMPT_LENGTH) return untrack(show);
    notes = [];
    const timer = setTimeout(show, REST_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    if (!aimed || !action || !verdict) return;
    const label = dropLabel(app, aimed.item, { ...aimed.target, ...adjust }, action);
    notices.announce(
      [`${label}?`, ...(verdict.fits ? ['It type-checks.'] : []), ...reasons, besides]
        .join(' ')
        .trim(),
    );
  });
</script>

<svelte:window
  onpointerdowncapture={press}
  onkeydown={({ key }) => key === 'Escape' && drag.cancel()}
/>

<Card {anchor} side="right" data-ghost>
  <p class="what">
    {#if discarding}
      <span class="badge" data-tone="error">Delete</span>
    {:else if action}
      <span class="badge" data-tone="info">
        {action === 'wrap' && adjust?.on ? 'Apply' : VERBS[action]}
      </span>
    {/if}
    {#if copies}<span class="badge">Copy</span>{/if}
    <Formula term={(aimed ?? drag).item.label} />
    {#if verdict}<VerdictMark {verdict} />{/if}
  </p>
</Card>
{#if reasons.length > 0 || besides || !point}
  <Card anchor={drawn} side="below" --card-width="480px" data-reasons>
    {#each reasons as reason, index (index)}
      <p class="verdict math" data-tone="warning">{reason}</p>
    {/each}
    {#if besides}<p class="math">{besides}</p>{/if}
    {#if !point}<p>Click a place, or walk to it and press Enter. Escape cancels.</p>{/if}
  </Card>
{/if}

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
    font-size: var(--text-md);
  }
</style>
