<script lang="ts">
  import ArrowDownWide from '@lucide/svelte/icons/arrow-down-wide-narrow';
  import ChartBar from '@lucide/svelte/icons/chart-bar';
  import Dices from '@lucide/svelte/icons/dices';
  import X from '@lucide/svelte/icons/x';
  import ParameterSweep from '../parameters/ParameterSweep.svelte';
  import type { Snippet } from 'svelte';
  import { liveQuery } from '../state/live.svelte.ts';
  import { hasSyntaxError, isBlank } from '../state/parsed.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Pane from '../ui/Pane.svelte';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import { useOutcomes } from './context.ts';
  import Pager from './Pager.svelte';
  import Rows from './Rows.svelte';
  import ShotControls from './ShotControls.svelte';
  import Warnings from './Warnings.svelte';

  /** Shown above the outcomes. */
  let { children }: { children?: Snippet } = $props();

  const app = useOutcomes();
  const { doc, layout, outcomes, parameters } = app;

  const { query } = outcomes;

  /** With more outcomes than this, bars out of 1 would be slivers. */
  const FEW = 8;

  let room = $state(0);
  let sampling = $state(false);
  let shots = $state(1000);
  let seed = $state(1);

  const exact = $derived(query.answer?.rows.total ? query.answer : undefined);
  const sample = liveQuery(app, 'shots', () => {
    if (!sampling) return undefined;
    const { at, likeliestFirst, previewing } = outcomes;
    const keys = previewing ? [] : (exact?.rows.items.map(({ key }) => key) ?? []);
    return { ...outcomes.subject, shots, seed, keys, at, likeliestFirst };
  });
  const sampled = $derived(
    !outcomes.previewing && sample.answer?.rows.total ? sample.answer : undefined,
  );
  const counted = $derived(
    sampled && sample.answered && { counts: new Map(sampled.counts), total: sample.answered.shots },
  );

  const empty = $derived(isBlank(doc.good, doc.running) && !outcomes.previewing);
  const list = $derived(empty ? undefined : (exact ?? sampled));
  const scaled = $derived(list !== undefined && list.rows.total > FEW);
  const full = $derived.by(() => {
    const sampled = counted ? Math.max(...counted.counts.values()) / counted.total : 0;
    return list && scaled ? Math.max(list.peak, sampled) : 1;
  });
  const diagnostics = $derived((list ?? query.answer)?.diagnostics ?? []);
  /** Once shots are taken, what stops them too is what there is to mend. */
  const error = $derived(
    [...(sample.answer?.diagnostics ?? []), ...diagnostics].find(
      ({ severity }) => severity === 'error',
    ),
  );
</script>

<Pane name="Outcomes">
  {#snippet controls()}
    {#if outcomes.previewing}<span class="badge" data-tone="info">Preview</span>{/if}
    <span class="tools">
      <IconButton
        icon={ArrowDownWide}
        label="Likeliest first"
        aria-pressed={outcomes.likeliestFirst}
        onclick={() => (outcomes.likeliestFirst = !outcomes.likeliestFirst)}
      />
      <Button
        variant="quiet"
        icon={Dices}
        aria-pressed={sampling}
        onclick={() => (sampling = !sampling)}
      >
        Shots
      </Button>
    </span>
  {/snippet}

  {#if sampling}<ShotControls bind:shots bind:seed />{/if}
  <QueryStatus {query} doing="Running" />
  <QueryStatus query={sample} doing="Sampling" />
  {#if hasSyntaxError(doc.parsed) && list}
    <Banner tone="warning">The text has a syntax error. These outcomes are from before it.</Banner>
  {/if}
  <div class="scroller" aria-busy={query.pending} bind:clientHeight={room}>
    {#if parameters.swept}
      <div class="sweep" role="group" aria-label="Sweep">
        <ParameterSweep
          parameter={parameters.swept}
          height={Math.max(96, Math.min(0.42 * room, 420))}
        >
          {#snippet head()}
            <span class="title">
              <IconButton
                small
                icon={X}
                label="Close the sweep"
                onclick={() => parameters.sweep(undefined)}
              />
              Probability against <strong class="math">{parameters.swept?.name}</strong>
            </span>
          {/snippet}
        </ParameterSweep>
      </div>
    {/if}
    {@render children?.()}
    {#if list}
      {#key doc.loads}<Rows {list} {full} estimated={!exact} shots={counted} />{/key}
    {:else if empty}
      <EmptyState title="Nothing to run yet" icon={ChartBar}>
        Build a term, and its outcomes show here with their probabilities.
      </EmptyState>
    {:else if error}
      <EmptyState title={error.code === 'limit' ? 'Over the limit' : 'No outcomes'}>
        {error.message}
        {#snippet actions()}
          <!-- A limit that the checker meets is fixed, and leaves the term with no type. -->
          {#if error.code === 'limit' && query.answer?.type}
            {#if !sampling}<Button onclick={() => (sampling = true)}>
                Take shots instead
              </Button>{/if}
            <Button onclick={() => (layout.dialog = 'settings')}>Budgets…</Button>
          {:else if error.code === 'basis' && !layout.basesOpen}
            <Button onclick={() => layout.openBases()}>Open Bases</Button>
          {:else if !outcomes.previewing}
            <Button onclick={() => layout.showTab('Problems')}>Show problems</Button>
          {/if}
        {/snippet}
      </EmptyState>
    {/if}
  </div>
  {#if list}
    <!-- Below the rows, so that they hold still when a drag makes a warning come and go. -->
    {#if !exact && query.answer}
      <Banner>
        {query.answer.diagnostics[0]?.message} These are the outcomes of the shots alone.
      </Banner>
    {/if}
    {#if error}<Banner tone="warning">No shots. {error.message}</Banner>{/if}
    <Warnings {diagnostics} />
    {#if scaled}
      <div class="foot">
        <p class="muted">Scaled to the largest</p>
        <Pager noun="outcomes" page={list.rows} bind:at={outcomes.at} />
      </div>
    {/if}
  {/if}
</Pane>

<style>
  .tools {
    display: flex;
    gap: 2px;
    margin-left: auto;
  }
  .scroller {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
  }
  .sweep {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding: var(--space-1) var(--space-2);
    border-bottom: 1px solid var(--line);
  }
  .title {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    font-size: var(--text-sm);
  }
  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    padding: 3px var(--space-3);
    font-size: var(--text-sm);
    border-top: 1px solid var(--line);
  }
</style>
