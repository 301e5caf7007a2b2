<script lang="ts">
  import { REDUCTION_RULES, type ReductionRule } from '../../core/reduce/catalog.ts';
  import RuleLink from '../ui/RuleLink.svelte';
  import Tex from '../ui/Tex.svelte';
  import RuleName from './RuleName.svelte';

  /** A rule's name and schema, and what it does. */
  let { rule }: { rule: ReductionRule } = $props();
  const { name, schema, sentence } = $derived(REDUCTION_RULES[rule]);
  /** The side condition goes on a line of its own where there is no room for both. */
  const parts = $derived(schema.split(/\\quad (?=\()/));
</script>

<div class="rule" role="group" aria-label="Rule" data-rule={rule}>
  <strong><RuleLink kind="reduction" {rule}><RuleName {name} /></RuleLink></strong>
  {#each parts as source (source)}<Tex {source} />{/each}
</div>
<p>{sentence}</p>

<style>
  .rule {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 var(--space-3);
  }
  .rule :global(.katex) {
    font-size: 1.1em;
  }
  p {
    color: var(--ink-muted);
  }
</style>
