<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
  }

  let { label, value = $bindable(), ...rest }: Props = $props();
</script>

<div>
  <Search size={14} aria-hidden="true" />
  <input
    class="input"
    aria-label={label}
    placeholder={label}
    autocomplete="off"
    spellcheck="false"
    data-autofocus
    bind:value
    {...rest}
  />
</div>

<style>
  div {
    position: relative;
    display: flex;
    align-items: center;
    min-width: 0;
  }
  div > :global(svg) {
    position: absolute;
    left: var(--space-2);
    color: var(--ink-muted);
    pointer-events: none;
  }
  input {
    width: 100%;
    padding-left: 28px;
  }
</style>
