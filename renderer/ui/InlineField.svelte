<script lang="ts">
  /** A small field that shows `value`, and hands over what is typed on Enter or on leaving. */
  interface Props {
    label: string;
    value: string;
    placeholder?: string;
    disabled?: boolean;
    /** Takes the entry, or says why not. */
    enter: (typed: string) => string | undefined;
    /** The refusal, for the parent to show where there is room. */
    problem?: string;
  }

  let { label, value, placeholder, disabled, enter, problem = $bindable() }: Props = $props();

  const current = $derived(value);
  // What is typed gives way when the value changes from elsewhere.
  let text = $derived(current);
  let refusal = $state<string>();

  function onchange(): void {
    problem = refusal = enter(text);
    if (!refusal) text = current;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || text === current) return;
    event.preventDefault();
    text = current;
  }

  $effect(() => {
    if (!refusal) return;
    // Once another field has taken the message away, a refused entry would pass for the value.
    if (problem !== refusal) text = current;
    else if (text === current) problem = undefined;
    else return;
    refusal = undefined;
  });
</script>

<input
  class="input math"
  aria-label={label}
  aria-invalid={refusal ? true : undefined}
  autocomplete="off"
  spellcheck="false"
  {placeholder}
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
    text-overflow: ellipsis;
    font-variant-numeric: tabular-nums;
  }
</style>
