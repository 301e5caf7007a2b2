<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { untrack } from 'svelte';
  import { doc } from '../../state/document.svelte.ts';
  import Formula from '../../ui/Formula.svelte';
  import { announce } from '../../ui/notices.svelte.ts';
  import Card from '../Card.svelte';
  import { dropLabel } from '../state/cargo.ts';
  import type { TreeView } from '../state/view.svelte.ts';
  import type { Carry } from './carry.svelte.ts';

  /** Goes with what is carried, and says what letting go would do. */
  let { view, carry }: { view: TreeView; carry: Carry } = $props();

  /** In a longer text the preview waits until the aim rests. */
  const PROMPT_LENGTH = 20_000;
  const REST_MS = 200;
  const VERBS = { fill: 'Fill', wrap: 'Wrap', replace: 'Replace', insert: 'Insert' };

  const { landing, effect: action, point, discarding } = $derived(carry);
  const verdict = $derived(landing && carry.verdictOn(landing));
  const copies = $derived(carry.origin && carry.copy);
  let notes = $state.raw<readonly string[]>([]);

  const anchor = $derived(
    point
      ? new DOMRect(point.x, point.y - 26, 10, 52)
      : view.viewport.onScreen(landing?.box ?? view.cursorBox),
  );

  $effect(() => {
    void carry.landings;
    untrack(() => carry.survey(view));
  });

  $effect(() => {
    if (carry.version !== doc.good || doc.stale) untrack(() => carry.cancel());
  });

  $effect(() => {
    void [landing, discarding];
    const show = (): void => {
      doc.preview = carry.preview;
      notes = carry.notes;
    };
    if (doc.good.text.length <= PROMPT_LENGTH) return untrack(show);
    notes = [];
    const timer = setTimeout(show, REST_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    if (!landing || !action || !verdict) return;
    const label = dropLabel(landing.cargo, landing.target, action);
    announce([`${label}?`, verdict.reason ?? 'It type-checks.', ...notes].join(' '));
  });
</script>

<Card {anchor} side="below" data-ghost>
  <p class="what">
    {#if discarding}
      <span class="badge" data-tone="error">Delete</span>
    {:else if action}
      <span class="badge" data-tone="info">{VERBS[action]}</span>
    {/if}
    {#if copies}<span class="badge">Copy</span>{/if}
    <Formula term={(landing ?? carry).cargo.label} />
  </p>
  {#if verdict}
    <p class="verdict" data-tone={verdict.fits ? 'success' : 'warning'}>
      {#if verdict.fits}<Check size={14} />{:else}<TriangleAlert size={14} />{/if}
      <span>{verdict.reason ?? 'Type-checks'}</span>
    </p>
  {/if}
  {#each notes as note (note)}<p>{note}</p>{/each}
  {#if !point}<p class="muted">Choose a place. Enter drops, Escape cancels.</p>{/if}
</Card>

<style>
  .what {
    display: flex;
    align-items: center;
    gap: 6px;
    font-size: 14px;
  }
  .verdict {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 5px;
    color: var(--tone);
  }
  .verdict :global(svg) {
    margin-top: 2px;
  }
</style>
