<script lang="ts">
  import { TYPING_RULES } from '../../../core/types/catalog.ts';
  import Formula from '../../ui/Formula.svelte';
  import Tex from '../../ui/Tex.svelte';
  import Card from '../Card.svelte';
  import type { ListedEntry } from './entries.ts';

  let { entry, anchor }: { entry: ListedEntry; anchor: DOMRect } = $props();
  const rule = $derived(entry.rule && TYPING_RULES[entry.rule]);
  const schema = $derived(
    rule &&
      `\\frac{${rule.premises.join('\\qquad ')}}{${rule.conclusion}}\\;{\\scriptstyle ${rule.nameLatex}}`,
  );
</script>

<Card {anchor} side="right" --card-width="560px" data-entry-card>
  <p class="name">
    <Formula term={entry.label} />
    {#if entry.type}: <Formula type={entry.type} />{/if}
  </p>
  <p>{entry.summary}</p>
  {#if schema}
    <div class="rule">
      <Tex source={schema} display />
    </div>
  {/if}
</Card>

<style>
  .name {
    font-size: var(--text-lg);
  }
  .rule {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    min-height: 52px;
    padding: var(--space-1) 0;
  }
</style>
