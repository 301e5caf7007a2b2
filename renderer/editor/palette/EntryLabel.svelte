<script lang="ts">
  import { subscripted } from '../drawing/subscript.ts';

  let { label }: { label: string } = $props();
  const parts = $derived(subscripted(label));
</script>

{#if parts}{parts.sign}<sub>{parts.basis}</sub>{:else}{label}{/if}

<style>
  sub {
    font-size: 10px;
    font-weight: 600;
    line-height: 0;
  }
</style>
