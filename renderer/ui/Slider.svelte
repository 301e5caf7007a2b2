<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: number;
    /** The value as a screen reader should say it, such as "45°". */
    valueText?: string;
    /** Called for each position while the thumb moves. */
    onslide?: (value: number) => void;
    /** Called once it is let go, and after each key. */
    oncommit?: (value: number) => void;
  }

  let { label, value = $bindable(), valueText, onslide, oncommit, ...rest }: Props = $props();

  /** Not `oninput`: by then the binding has put the thumb back, if the owner has not moved it. */
  function slide(position: number): void {
    value = position;
    onslide?.(position);
  }
</script>

<input
  type="range"
  aria-label={label}
  aria-valuetext={valueText}
  onchange={(event) => oncommit?.(event.currentTarget.valueAsNumber)}
  {...rest}
  bind:value={() => value, slide}
/>

<style>
  input {
    flex: 1;
    width: 100%;
    min-width: 48px;
    height: var(--control-sm);
    margin: 0;
    background: none;
    appearance: none;
    cursor: pointer;
  }
  input:disabled {
    opacity: 0.42;
    cursor: default;
  }
  input::-webkit-slider-runnable-track {
    height: 4px;
    border-radius: 2px;
    background: color-mix(in srgb, var(--line-strong) 55%, transparent);
  }
  input::-webkit-slider-thumb {
    width: 14px;
    height: 14px;
    margin-top: -5px;
    border-radius: 50%;
    background: var(--accent);
    box-shadow: 0 0 0 2px var(--surface);
    appearance: none;
  }
</style>
