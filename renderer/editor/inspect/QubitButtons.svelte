<script lang="ts">
  /** A button for each qubit of a state. Those that are chosen show their place in the order. */
  interface Props {
    width: number;
    chosen: readonly number[];
    onpick: (qubit: number) => void;
    /** Hears which one the pointer or the focus is on. */
    onpoint?: (qubit: number) => void;
  }

  let { width, chosen, onpick, onpoint }: Props = $props();

  function key(event: KeyboardEvent & { currentTarget: Element }): void {
    const { previousElementSibling: left, nextElementSibling: right } = event.currentTarget;
    const next = { ArrowLeft: left, ArrowRight: right }[event.key];
    if (next instanceof HTMLElement) next.focus();
    else if (/^[1-9]$/.test(event.key) && width < 10 && +event.key <= width) onpick(+event.key);
    else return;
    event.preventDefault();
  }
</script>

<div role="group" aria-label="Qubits">
  {#each { length: width }, index (index)}
    {@const qubit = index + 1}
    {@const place = chosen.indexOf(qubit) + 1}
    <button
      type="button"
      class="button"
      aria-label="Qubit {qubit}"
      aria-pressed={place > 0}
      onclick={() => onpick(qubit)}
      onpointermove={() => onpoint?.(qubit)}
      onfocus={() => onpoint?.(qubit)}
      onkeydown={key}
    >
      {qubit}
      {#if place > 0 && chosen.length > 1}<sup>{place}</sup>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    max-width: 300px;
    max-height: 170px;
    padding: 2px;
    overflow-y: auto;
  }
  button {
    position: relative;
    min-width: 38px;
    font-variant-numeric: tabular-nums;
  }
  [aria-pressed='true'] {
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }
  sup {
    position: absolute;
    inset: 2px 4px auto auto;
    color: var(--accent);
    font-size: 9px;
    line-height: 1;
  }
</style>
