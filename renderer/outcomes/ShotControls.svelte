<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import { LIMITS } from '../../core/limits.ts';
  import InlineField from '../ui/InlineField.svelte';
  import IconButton from '../ui/IconButton.svelte';

  let { shots = $bindable(), seed = $bindable() }: { shots: number; seed: number } = $props();

  const LAST_SEED = 2 ** 32 - 1;
  let problem = $state<string>();

  function taking(least: number, most: number, take: (value: number) => void) {
    return (typed: string): string | undefined => {
      const value = typed.trim() === '' ? NaN : Number(typed.replaceAll(',', ''));
      if (!Number.isInteger(value) || value < least || value > most) {
        return `Enter a whole number from ${least} to ${most.toLocaleString('en-US')}.`;
      }
      take(value);
      return undefined;
    };
  }
</script>

<div>
  <span class="key" aria-hidden="true"></span>
  <span class="field">
    <InlineField
      label="Number of shots"
      value={String(shots)}
      enter={taking(1, LIMITS.shots, (value) => (shots = value))}
      bind:problem
    />
  </span>
  <span class="muted" aria-hidden="true">shots, seed</span>
  <span class="field">
    <InlineField
      label="Seed"
      value={String(seed)}
      enter={taking(0, LAST_SEED, (value) => (seed = value))}
      bind:problem
    />
  </span>
  <IconButton
    small
    icon={Dices}
    label="Next seed"
    onclick={() => (seed = seed === LAST_SEED ? 0 : seed + 1)}
  />
  {#if problem}<p role="alert">{problem}</p>{/if}
</div>

<style>
  div {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 6px;
    padding: var(--space-1) var(--space-3);
    border-bottom: 1px solid var(--line);
    font-size: var(--text-sm);
  }
  .key {
    width: 16px;
    height: 4px;
    border-radius: 2px;
    background: var(--ink-muted);
  }
  .field {
    width: 76px;
  }
  p {
    color: var(--danger);
  }
</style>
