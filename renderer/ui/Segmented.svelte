<script lang="ts" generics="Value extends string">
  import { RadioGroup } from 'bits-ui';
  import { useWindow } from '../state/context.ts';
  import type { LabelledChoice } from './choice.ts';

  const { tooltips } = useWindow();

  interface Props {
    label: string;
    options: readonly LabelledChoice<Value>[];
    value: Value;
    onchange?: (value: Value) => void;
  }

  let { label, options, value = $bindable(), onchange }: Props = $props();

  function choose(chosen: string): void {
    value = chosen as Value;
    onchange?.(chosen as Value);
  }
</script>

<RadioGroup.Root
  class="segmented"
  aria-label={label}
  orientation="horizontal"
  bind:value={() => value, choose}
>
  {#each options as option (option.value)}
    <RadioGroup.Item value={option.value} {@attach tooltips.tip(option.hint)}>
      {option.label}
    </RadioGroup.Item>
  {/each}
</RadioGroup.Root>

<style>
  :global {
    .segmented {
      display: inline-flex;
      flex: none;
      padding: 2px;
      border-radius: 7px;
      background: var(--backdrop);

      button {
        height: var(--control-sm);
        padding: 0 9px;
        border: 0;
        border-radius: 5px;
        background: none;
        color: var(--ink-muted);
        font-size: var(--text-sm);
        font-weight: 500;
        white-space: nowrap;
        cursor: pointer;
      }
      button:hover {
        color: var(--ink);
      }
      button[aria-checked='true'] {
        background: var(--surface-raised);
        box-shadow: 0 0 0 1px color-mix(in srgb, var(--line-strong) 55%, transparent);
        color: var(--ink);
      }
    }
  }
</style>
