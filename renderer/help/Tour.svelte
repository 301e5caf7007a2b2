<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Compass from '@lucide/svelte/icons/compass';
  import type { ChangeSpec } from '@codemirror/state';
  import { onMount } from 'svelte';
  import { useDocument } from '../state/context.ts';
  import Button from '../ui/Button.svelte';
  import { pointAt } from './point-at.ts';
  import { measureInNewBasis, TOUR_STEPS, TOUR_TEXT } from './tour.ts';

  const { commands, doc, layout, notices, settings } = useDocument();

  /** The tour's document, by its number. Opening another ends the tour. */
  let touring = $state<number>();
  const active = $derived(touring === doc.loads);

  const { document } = $derived(doc.good);
  const { notation } = $derived(settings.style);
  const step = $derived(active ? TOUR_STEPS.find(({ done }) => !done(document)) : undefined);
  const lastEdit = $derived(active && !step ? measureInNewBasis(document, notation) : undefined);
  const basis = $derived(document.bases.at(-1)?.name.text);

  async function start(): Promise<void> {
    if (!(await doc.open({ name: 'tour.lsx', text: TOUR_TEXT }))) return;
    touring = doc.loads;
    layout.filled = undefined;
    layout.basesOpen = false;
    settings.update({ tourSeen: true });
  }

  function end(event: MouseEvent): void {
    if (active) layout.bringIntoView('Palette');
    touring = undefined;
    settings.update({ tourSeen: true });
    // The button goes, and a keyboard needs somewhere to go on from.
    if (event.detail === 0) commands.run('view.term');
  }

  function edit(changes: ChangeSpec, label: string): void {
    doc.apply(changes, { label });
    if (doc.good.document.bases.length > 0) layout.openBases();
  }

  $effect(() => {
    // The button may come and go with the Bases panel.
    void layout.basesOpen;
    return step && pointAt(step.buttons(notation));
  });

  onMount(() =>
    commands.register({ id: 'help.tour', title: 'Take the tour', group: 'Help', run: start }),
  );
</script>

{#if active || !settings.current.tourSeen}
  <section aria-label="Tour">
    {#if active}
      <ol>
        {#each TOUR_STEPS as one, index (one)}
          {@const done = !step || index < TOUR_STEPS.indexOf(step)}
          <li class={{ done }} aria-current={one === step ? 'step' : undefined}>
            <span class="number">
              {#if done}<Check size={12} strokeWidth={3} role="img" aria-label="Done:" />
              {:else}{index + 1}{/if}
            </span>
            {one.title}
          </li>
        {/each}
      </ol>
    {:else}
      <Compass size={16} aria-hidden="true" />
    {/if}

    <p aria-live="polite">
      {#if !active}
        <strong>Welcome.</strong> Everything here is live: change the tree or the text, and the outcomes
        follow. The tour takes a minute.
      {:else if step}
        {step.instruction}
      {:else if lastEdit}
        {basis} now has kets and a measurement of its own. Put it to use.
      {:else}
        Drag a ket of {basis} round the sphere, and watch the probabilities move.
      {/if}
    </p>

    {#if !active}
      <Button small variant="primary" onclick={() => start().catch(notices.notifyFailure)}>
        Take the tour
      </Button>
    {:else if step}
      <Button
        small
        disabled={doc.stale}
        onclick={() => edit(step.shortcut(document, notation), step.title)}
      >
        Do it for me
      </Button>
    {:else if lastEdit}
      <Button
        small
        variant="primary"
        disabled={doc.stale}
        onclick={() => edit(lastEdit, `Measure in ${basis}`)}
      >
        Measure in {basis}
      </Button>
    {:else}
      <Button small onclick={() => (layout.dialog = 'examples')}>Browse the examples</Button>
    {/if}
    <Button small variant="quiet" onclick={end}>
      {active && !step ? 'Finish' : 'Skip the tour'}
    </Button>
  </section>
{/if}

<style>
  section {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    margin: 0 var(--space-2) 6px;
    padding: 6px 6px 6px var(--space-3);
    border: 1px solid color-mix(in srgb, var(--accent) 30%, transparent);
    border-radius: var(--radius-lg);
    background: var(--accent-soft);
  }
  section > :global(svg) {
    flex: none;
    color: var(--accent);
  }
  p {
    flex: 1;
    overflow-wrap: anywhere;
  }
  ol {
    display: flex;
    gap: var(--space-3);
    margin: 0 var(--space-1) 0 0;
    padding: 0 var(--space-3) 0 0;
    border-right: 1px solid color-mix(in srgb, var(--accent) 30%, transparent);
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: 6px;
    color: var(--ink-muted);
    font-size: var(--text-sm);
    font-weight: 600;
    white-space: nowrap;
  }
  li[aria-current] {
    color: var(--accent);
  }
  .number {
    display: grid;
    place-items: center;
    width: 18px;
    height: 18px;
    border: 1px solid;
    border-radius: 50%;
    font-size: var(--text-xs);
    line-height: 1;
  }
  [aria-current] .number {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  .done .number {
    color: var(--success);
  }
  :global([data-pointed-at]) {
    box-shadow: 0 0 0 2px var(--accent);
    animation: beckon 1.4s ease-out infinite;
  }
  @keyframes beckon {
    from {
      box-shadow:
        0 0 0 2px var(--accent),
        0 0 0 2px var(--accent);
    }
    to {
      box-shadow:
        0 0 0 2px var(--accent),
        0 0 0 10px transparent;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    :global([data-pointed-at]) {
      animation: none;
    }
  }
</style>
