<script lang="ts">
  /** A small field that shows `value`, and hands over what is typed on Enter or on leaving. */
  interface Props {
    label: string;
    value: string;
    disabled?: boolean;
    /** Takes the entry, or says why not. */
    enter: (typed: string) => string | undefined;
    /** The refusal, for the parent to show where there is room. */
    problem?: string;
  }

  let { label, value, disabled, enter, problem = $bindable() }: Props = $props();

  const current = $derived(value);
  // What is typed gives way when the value changes from elsewhere.
  let text = $derived(current);
  let refused = $state(false);

  function onchange(): void {
    problem = enter(text);
    refused = problem !== undefined;
    if (!refused) text = current;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || text === current) return;
    event.preventDefault();
    text = current;
  }

  $effect(() => {
    if (!refused || text !== current) return;
    refused = false;
    problem = undefined;
  });
</script>

<input
  class="input math"
  aria-label={label}
  aria-invalid={refused || undefined}
  autocomplete="off"
  spellcheck="false"
  {disabled}
  bind:value={text}
  {onchange}
  {onkeydown}
/>

<style>
  input {
    width: 100%;
    height: var(--control-sm);
    padding: 0 6px;
    font-variant-numeric: tabular-nums;
  }
</style>
