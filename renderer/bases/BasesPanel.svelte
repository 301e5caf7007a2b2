<script lang="ts">
  import Banner from '../ui/Banner.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import AmplitudeGrid from './AmplitudeGrid.svelte';
  import BasisList from './BasisList.svelte';
  import { useBases } from './context.ts';
  import DefineTab from './DefineTab.svelte';
  import LibraryTab from './LibraryTab.svelte';
  import OverlapTab from './OverlapTab.svelte';
  import SpherePanel from './SpherePanel.svelte';
  import SweepTab from './SweepTab.svelte';

  const { bases, doc } = useBases();

  const VIEWS = { Define: DefineTab, Overlap: OverlapTab, Sweep: SweepTab, Library: LibraryTab };
  const TABS = (Object.keys(VIEWS) as (keyof typeof VIEWS)[]).map((value) => ({
    value,
    label: value,
  }));

  const width = $derived(bases.selected.basis?.width ?? bases.survey?.width ?? 1);
</script>

{#if !doc.parsed.ok}
  <Banner tone="warning">
    The text has a syntax error. The bases can be changed once it is mended.
  </Banner>
{/if}
<BasisList />
<div class="picture">
  {#if width > 1}<AmplitudeGrid {width} />{:else}<SpherePanel />{/if}
</div>
<div class="lower">
  <Tabs label="Basis" tabs={TABS} value="Define">
    {#snippet children(tab)}
      {@const View = VIEWS[tab]}
      <div class="tab-body"><View /></div>
    {/snippet}
  </Tabs>
</div>

<style>
  .picture {
    position: relative;
    flex: 1000 0 0;
    min-height: 230px;
    max-height: 100cqw;
  }
  /* Its height does not follow its content, so the sphere never moves under the pointer. */
  .lower {
    display: flex;
    flex: 1 1 316px;
    flex-direction: column;
    min-height: 0;
  }
  .lower :global(.tab-list) {
    padding: 0 var(--space-1);
  }
  .tab-body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
  }
</style>
