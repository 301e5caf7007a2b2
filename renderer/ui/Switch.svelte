<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends Omit<HTMLInputAttributes, 'onchange'> {
    label: string;
    checked: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { label, checked = $bindable(), onchange, ...rest }: Props = $props();
</script>

<label>
  <input
    type="checkbox"
    role="switch"
    bind:checked
    onchange={(event) => onchange?.(event.currentTarget.checked)}
    {...rest}
  />
  {label}
</label>

<style>
  label {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    min-height: var(--control-sm);
    font-size: var(--text-sm);
    white-space: nowrap;
    cursor: pointer;
  }
  input {
    flex: none;
    width: 26px;
    height: 16px;
    margin: 0;
    border-radius: 8px;
    background: radial-gradient(circle, var(--surface) 5.5px, transparent 6.5px) left / 16px
      no-repeat var(--line-strong);
    appearance: none;
    cursor: inherit;
    transition: background-position var(--quick);
  }
  input:checked {
    background-color: var(--accent);
    background-position: right;
  }
  input:disabled {
    opacity: 0.42;
  }
</style>
