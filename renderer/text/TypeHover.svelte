<script lang="ts">
  import Formula from '../ui/Formula.svelte';

  let { term, type, expected }: { term: string; type: string; expected?: string } = $props();
</script>

<div role="tooltip">
  <p><Formula {term} /> : <Formula {type} /></p>
  {#if expected && expected !== type}
    <p><span class="muted">Its place expects</span> <Formula type={expected} /></p>
  {/if}
</div>

<style>
  div {
    padding: 6px 10px;
  }
</style>
