<script lang="ts">
  import PalettePane from '../editor/PalettePane.svelte';
  import ReductionPane from '../graph/ReductionPane.svelte';
  import OutcomesWithConditions from '../graph/OutcomesWithConditions.svelte';
  import ParameterBar from '../parameters/ParameterBar.svelte';
  import { useDocument } from '../state/context.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import TermViews from '../wires/TermViews.svelte';
  import BasesDock from './BasesDock.svelte';
  import Guarded from './Guarded.svelte';
  import Split from './Split.svelte';
  import TextTabs from './TextTabs.svelte';

  const { doc, layout } = useDocument();

  const covered = $derived(layout.filled !== undefined);
  const crowded = $derived(layout.yieldsToBases('Palette'));
  const cramped = $derived(layout.yieldsToBases('Term'));
</script>

{#snippet palette()}<Guarded view={PalettePane} pane="Palette" />{/snippet}
{#snippet term()}<Guarded view={TermViews} pane="Term" />{/snippet}
{#snippet text()}<TextTabs />{/snippet}
{#snippet reduction()}<Guarded view={ReductionPane} pane="Reduction" />{/snippet}
{#snippet outcomes()}<Guarded view={OutcomesWithConditions} pane="Outcomes" />{/snippet}
{#snippet bases()}{#if layout.basesOpen}<BasesDock />{/if}{/snippet}

{#snippet source()}
  <Split
    name="split.term"
    label="Height of the term"
    direction="column"
    initial={0.6}
    least={[140, 120]}
    {covered}
    first={term}
    second={text}
  />
{/snippet}

{#snippet results()}
  <Split
    name="split.reduction"
    label="Height of the reduction"
    direction="column"
    initial={0.6}
    least={[140, 120]}
    {covered}
    first={reduction}
    second={outcomes}
  />
{/snippet}

{#snippet columns()}
  <Split
    name="split.source"
    label="Width of the term and its text"
    direction="row"
    initial={0.52}
    least={[280, 280]}
    only={cramped ? 'second' : undefined}
    {covered}
    first={source}
    second={results}
  />
{/snippet}

{#snippet panes()}
  <div class="panes">
    <Split
      name="split.palette"
      label="Width of the palette"
      direction="row"
      initial={0.15}
      least={[176, 570]}
      only={crowded ? 'second' : undefined}
      {covered}
      first={palette}
      second={columns}
    />
  </div>
{/snippet}

<div class="workspace">
  {#if doc.paused}
    <div class="paused">
      <Banner tone="warning">
        Checking and running are paused. You can still edit and save.
        {#snippet actions()}
          <Button small onclick={() => (doc.paused = false)}>Resume</Button>
        {/snippet}
      </Banner>
    </div>
  {/if}
  <Guarded view={ParameterBar} />
  <Split
    name="split.bases"
    label="Width of the panes beside the bases"
    direction="row"
    initial={0.72}
    least={[cramped ? 280 : 570, 420]}
    only={layout.basesOpen ? undefined : 'first'}
    first={panes}
    second={bases}
  />
</div>

<style>
  .workspace {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 6px;
    min-height: 0;
    padding: 0 var(--space-2) var(--space-2);
  }
  .paused {
    border-radius: var(--radius-lg);
  }
  .panes {
    position: relative;
    display: flex;
    flex: 1;
    min-width: 0;
  }
</style>
