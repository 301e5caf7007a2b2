<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Compass from '@lucide/svelte/icons/compass';
  import { onMount } from 'svelte';
  import { useEditor } from '../editor/context.ts';
  import Button from '../ui/Button.svelte';
  import { pointAt } from './point-at.ts';
  import {
    circuitDefinition,
    measureInNewBasis,
    TOUR_STEPS,
    TOUR_TEXT,
    type TourStep,
  } from './tour.ts';

  const { commands, doc, editor, layout, notices, settings, views } = useEditor();

  /** The tour's document, by its number. Opening another ends the tour. */
  let touring = $state<number>();
  let sawTree = $state(false);
  const active = $derived(touring === doc.loads);

  const { source } = $derived(editor);
  const step = $derived(active ? TOUR_STEPS.find(({ done }) => !done(source, sawTree)) : undefined);
  const lastEdit = $derived(active && !step ? measureInNewBasis(source) : undefined);
  const basis = $derived(source.document.bases.at(-1)?.name.text);
  const circuit = $derived(circuitDefinition(source).name.text);

  /** The control that leads back to the wires, when the step needs them and the user has left. */
  const wayBack = $derived.by(() => {
    if (!step?.onWires) return undefined;
    if (editor.definition.name.text !== circuit) return circuit;
    return views.current === 'wires' ? undefined : 'Wires';
  });

  async function start(): Promise<void> {
    if (!(await doc.open({ name: 'tour.lsx', text: TOUR_TEXT }))) return;
    [touring, sawTree] = [doc.loads, false];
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

  function carryOut({ title, edit, view }: Pick<TourStep, 'title' | 'edit' | 'view'>): void {
    if (edit) doc.apply(edit(source), { label: title });
    if (doc.good.document.bases.length > 0) layout.openBases();
    doc.show(circuit);
    if (view) views.open(view);
  }

  const next = $derived.by((): { label: string; run: () => void; primary?: true; edits?: true } => {
    if (!active) {
      const run = (): void => void start().catch(notices.notifyFailure);
      return { label: 'Take the tour', primary: true, run };
    }
    if (step) return { label: 'Do it for me', edits: true, run: () => carryOut(step) };
    const label = `Measure in ${basis}`;
    if (lastEdit)
      return {
        label,
        primary: true,
        edits: true,
        run: () => carryOut({ title: label, edit: () => lastEdit, view: 'wires' }),
      };
    return { label: 'Browse the examples', run: () => (layout.dialog = 'examples') };
  });

  $effect(() => {
    if (step?.view === 'tree' && views.current === 'tree') sawTree = true;
  });
  $effect(() => step && pointAt('data-pointed-at', wayBack ? [wayBack] : step.controls(source)));
  $effect(() => (step?.target && !wayBack ? pointAt('data-drop-here', [step.target]) : undefined));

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
            <span class={{ 'visually-hidden': one !== step }}>{one.title}</span>
          </li>
        {/each}
      </ol>
    {:else}
      <Compass size={16} aria-hidden="true" />
    {/if}

    <p aria-live="polite">
      {#if !active}
        <strong>Welcome.</strong> Everything here is live: drop a gate on a wire, or change the text,
        and the outcomes follow. The tour takes a minute.
      {:else if wayBack}
        The next step is on the wires. Choose {wayBack}, above the drawing, to go back.
      {:else if step}
        {step.instruction}
      {:else if lastEdit}
        {basis} now has kets and a measurement of its own. Use it on the second qubit.
      {:else}
        Drag a ket of {basis} round the sphere, and watch the probabilities move.
      {/if}
    </p>

    <!-- One button for all that comes next, so that the keyboard's focus stays on it. -->
    <Button
      small
      variant={next.primary ? 'primary' : undefined}
      disabled={next.edits && doc.stale}
      onclick={next.run}
    >
      {next.label}
    </Button>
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
    gap: 6px;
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
    margin-right: var(--space-1);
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
  :global([data-drop-here]) {
    outline: 2px dashed var(--accent);
    outline-offset: 2px;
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
