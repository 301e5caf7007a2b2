<script lang="ts" generics="Value extends string">
  import type { LabelledChoice } from './choice.ts';

  interface Props {
    label: string;
    hideLabel?: boolean;
    options: readonly LabelledChoice<Value>[];
    value: Value;
    onchange?: (value: Value) => void;
  }

  let { label, hideLabel, options, value = $bindable(), onchange }: Props = $props();
  const id = $props.id();
</script>

<span>
  <label for={id} class={hideLabel ? 'visually-hidden' : 'muted'}>{label}</label>
  <select {id} class="input" bind:value onchange={() => onchange?.(value)}>
    {#each options as option (option.value)}
      <option value={option.value}>{option.label}</option>
    {/each}
  </select>
</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
  }
  label {
    font-size: var(--text-sm);
    white-space: nowrap;
  }
  select {
    padding: 0 var(--space-1);
  }
</style>
