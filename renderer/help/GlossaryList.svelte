<script lang="ts">
  import { group as groupBy } from 'd3';
  import Formula from '../ui/Formula.svelte';
  import { type GlossaryEntry, isTypeSample } from './glossary.ts';

  let { entries }: { entries: readonly GlossaryEntry[] } = $props();
</script>

{#each groupBy(entries, ({ section }) => section) as [section, members] (section)}
  <h3 class="caption">{section}</h3>
  <dl>
    {#each members as { word, meaning } (word)}
      <div>
        <dt>{word}</dt>
        <dd>
          {#each meaning.split('`') as part, index (index)}
            {#if index % 2 === 0}{part}{:else}
              <code><Formula {...isTypeSample(part) ? { type: part } : { term: part }} /></code>
            {/if}
          {/each}
        </dd>
      </div>
    {/each}
  </dl>
{/each}

<style>
  dl,
  dd {
    margin: 0;
  }
  dl div {
    display: grid;
    grid-template-columns: 170px minmax(0, 1fr);
    gap: var(--space-3);
    padding: var(--space-2) 0;
    border-top: 1px solid var(--line);
    line-height: 1.6;
  }
  dt {
    font-weight: 600;
  }
  code {
    padding: 1px 3px;
    border-radius: var(--radius-sm);
    background: var(--surface-sunken);
    font: inherit;
    white-space: nowrap;
  }
</style>
