<script lang="ts">
  import Formula from '../ui/Formula.svelte';
  import type { HoverFacts } from './describe.ts';

  let { facts }: { facts: HoverFacts } = $props();
  const { term, type, expected, leaves, note } = $derived(facts);
</script>

<div role="tooltip">
  {#if leaves}
    <p><Formula term="; {term}" /></p>
    <p><span class="muted">After this step the state has type</span> <Formula type={leaves} /></p>
  {:else if type}
    <p><Formula {term} /> : <Formula {type} /></p>
  {:else}
    <p><Formula {term} /></p>
  {/if}
  {#if expected && expected !== type}
    <p><span class="muted">Its place expects</span> <Formula type={expected} /></p>
  {/if}
  {#if note}<p class="muted">{note}</p>{/if}
</div>

<style>
  div {
    padding: 6px 10px;
  }
</style>
