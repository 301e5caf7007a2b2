<script lang="ts">
  import GitFork from '@lucide/svelte/icons/git-fork';
  import { onMount, untrack } from 'svelte';
  import { counted } from '../../core/diagnostic.ts';
  import type { View } from '../../core/graph/picture.ts';
  import { isBlank } from '../state/parsed.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import type { LabelledChoice } from '../ui/choice.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Pane from '../ui/Pane.svelte';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Switch from '../ui/Switch.svelte';
  import { useGraph } from './context.ts';
  import JointDialog from './JointDialog.svelte';
  import { KEY_NOTES } from './keys.ts';
  import TreeTools from './TreeTools.svelte';
  import GraphPlayback from './GraphPlayback.svelte';

  const { doc, graph, keyNotes, settings } = useGraph();

  const VIEWS: readonly LabelledChoice<View>[] = [
    { value: 'overview', label: 'Overview', hint: 'The start, the measurements and the results' },
    { value: 'steps', label: 'Steps', hint: 'Every step of the default strategy' },
    { value: 'paths', label: 'All paths', hint: 'Every redex, in every order' },
  ];

  graph.follow();
  onMount(() => keyNotes.register(...KEY_NOTES));

  /** In pixels: the bar of playback, and the least in which a tree is fitted. */
  const [BAR, LEAST] = [33, 240];
  let width = $state<number>();
  let height = $state(0);
  $effect(() => {
    if (width === undefined) return;
    const viewport = { width: Math.max(LEAST, width), height: Math.max(LEAST, height - BAR) };
    untrack(() => graph.resize(viewport));
  });

  const blank = $derived(isBlank(doc.good, doc.running));
  const shown = $derived(blank ? undefined : graph.shown);
  const { faulty } = $derived(graph);
  const picture = $derived(shown?.picture);
  const open = $derived(picture?.nodes.filter((node) => node.open).length ?? 0);
  const defined = $derived(
    doc.parsed.document.definitions.some(({ name }) => name.text === doc.running),
  );
  const cause = $derived(defined ? `${doc.running} has an error` : `there is no ${doc.running}`);
</script>

<Pane name="Reduction">
  {#snippet controls()}
    <Segmented label="View" options={VIEWS} bind:value={graph.view} />
    {#if graph.view === 'steps'}
      <Switch
        label="Fold bookkeeping"
        checked={graph.fold}
        onchange={(fold) => settings.remember('graph.fold', fold)}
      />
    {:else if graph.view === 'overview'}
      <TreeTools />
    {/if}
  {/snippet}

  <div class="gauge" bind:clientWidth={width} bind:clientHeight={height}></div>
  <QueryStatus query={graph.query} doing="Reducing" />
  {#if picture && faulty}
    <Banner tone="warning">This graph is out of date, because {cause}.</Banner>
  {:else if picture?.stop}
    <Banner tone="warning">
      The graph is partial. {picture.stop.message}
      {#snippet actions()}
        {#if picture.stop?.budget}<Button small onclick={() => graph.goOn()}>Go on</Button>{/if}
      {/snippet}
    </Banner>
  {:else if picture?.view === 'paths' && open > 0}
    <Banner>
      The graph is partial: {counted(open, 'node')} with more steps.
      {#if picture.uncompared}Not all orders are compared.{/if}
      {#snippet actions()}<Button small onclick={() => graph.goOn()}>Go on</Button>{/snippet}
    </Banner>
  {/if}

  {#if shown && shown.picture.nodes.length > 0}
    <GraphPlayback {shown} />
  {:else if faulty || blank}
    <EmptyState icon={GitFork} title="Nothing to reduce yet">
      {#if defined && !blank}
        Mend the errors under Problems, and the reduction of {doc.running} shows here.
      {:else}
        Build or type a term, and its reduction shows here.
      {/if}
    </EmptyState>
  {:else if shown}
    <EmptyState icon={GitFork} title="Too large to draw">
      The graph is drawn by rewriting terms. Outcomes can run much larger ones.
    </EmptyState>
  {:else if doc.paused}
    <EmptyState icon={GitFork} title="Paused">Resume to see the reduction.</EmptyState>
  {/if}
</Pane>
{#if graph.questions.tableOpen}<JointDialog />{/if}

<style>
  /* It measures the pane, whatever banners and strips take of it, so that they refold nothing. */
  .gauge {
    position: absolute;
    inset: 0;
    visibility: hidden;
  }
</style>
