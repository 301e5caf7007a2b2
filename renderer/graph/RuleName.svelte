<script lang="ts">
  /** A rule's plain name, with what follows its `_` as a subscript. */
  let { name }: { name: string } = $props();
  const parts = $derived(/^([^_]*)_([^⁺ᵅ⁰]+)(.*)$/.exec(name));
</script>

{#if parts}{parts[1]}<sub>{parts[2]}</sub>{parts[3]}{:else}{name}{/if}

<style>
  sub {
    font-size: 0.82em;
    line-height: 0;
    vertical-align: -0.22em;
  }
</style>
