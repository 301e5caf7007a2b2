<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    hideLabel?: boolean;
    value?: string;
    /** Why the entry is refused. */
    error?: string;
    /** Sets the entry in the font of the text pane. */
    code?: boolean;
    /** Called on Enter, or on leaving the field after a change. */
    oncommit?: (value: string) => void;
  }

  let { label, hideLabel, value = $bindable(''), error, code, oncommit, ...rest }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id} class={hideLabel ? 'visually-hidden' : 'muted'}>{label}</label>
  <input
    {id}
    class={['input', { code }]}
    autocomplete="off"
    spellcheck="false"
    aria-invalid={error ? true : undefined}
    aria-describedby={error ? `${id}-error` : undefined}
    bind:value
    onchange={(event) => oncommit?.(event.currentTarget.value)}
    {...rest}
  />
  {#if error}<p id="{id}-error" role="alert">{error}</p>{/if}
</div>

<style>
  div {
    display: flex;
    flex-direction: column;
    gap: 2px;
    min-width: 0;
  }
  input {
    width: 100%;
  }
  label,
  p {
    font-size: var(--text-sm);
  }
  p {
    color: var(--danger);
  }
  .code {
    font-family: var(--font-code);
    font-variant-ligatures: none;
  }
</style>
