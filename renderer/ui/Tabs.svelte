<script lang="ts" generics="Value extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { LabelledChoice } from './choice.ts';

  interface Props {
    label: string;
    tabs: readonly LabelledChoice<Value>[];
    value: Value;
    /** Draws the panel of the chosen tab. */
    children: Snippet<[Value]>;
  }

  let { label, tabs, value = $bindable(), children }: Props = $props();
</script>

<Tabs.Root class="tabs" bind:value={() => value, (chosen) => (value = chosen as Value)}>
  <Tabs.List class="tab-list" aria-label={label}>
    {#each tabs as tab (tab.value)}
      <Tabs.Trigger class="tab" value={tab.value}>{tab.label}</Tabs.Trigger>
    {/each}
  </Tabs.List>
  {#each tabs as tab (tab.value)}
    <Tabs.Content value={tab.value}>
      {#if tab.value === value}{@render children(value)}{/if}
    </Tabs.Content>
  {/each}
</Tabs.Root>

<style>
  :global {
    .tabs {
      display: flex;
      flex: 1;
      flex-direction: column;
      min-height: 0;

      > .tab-list {
        flex-wrap: wrap;
        border-bottom: 1px solid var(--line);
      }
      > [role='tabpanel'] {
        flex: 1;
        min-height: 0;
        position: relative;
        overflow: auto;
        outline-offset: -2px;
      }
    }
  }
</style>
