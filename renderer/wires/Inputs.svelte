<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { qubitsUpTo } from '../../core/wires/circuit.ts';
  import { addWire } from '../../core/wires/input-edits.ts';
  import { shortened } from '../../core/wires/labels.ts';
  import { WIRE_METRICS } from '../../core/wires/layout.ts';
  import { useEditor } from '../editor/context.ts';
  import Formula from '../ui/Formula.svelte';
  import { walkButtons } from './buttons.ts';
  import { inputMenu } from './menus.ts';
  import type { WireEditor } from './wire-editor.svelte.ts';

  const app = useEditor();
  const { contextMenu, tooltips } = app;

  /** The start of each wire: its name, its number and its ket. */
  let { wires }: { wires: WireEditor } = $props();

  const LABEL_LENGTH = 18;

  const { circuit, layout, drag } = $derived(wires);
  const aimed = $derived(drag?.payload.kind === 'ket' ? drag.place?.qubit : undefined);
  const problem = $derived(wires.problems.get(-1));
  const names = $derived(circuit.register?.names);
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div
  class="inputs"
  role="group"
  aria-label="Inputs"
  style:padding-top="{layout.top}px"
  style:grid-auto-rows="{WIRE_METRICS.row}px"
  onkeydown={walkButtons}
>
  {#each circuit.inputs as { qubit, width, text } (qubit)}
    {@const whose = width > 1 ? `qubits ${qubit} to ${qubit + width - 1}` : `qubit ${qubit}`}
    <button
      type="button"
      class={[
        'ket',
        { wide: width > 1, aimed: aimed !== undefined && qubit <= aimed && aimed < qubit + width },
      ]}
      style:grid-row="{qubit} / span {width}"
      aria-label="Input of {whose}{names?.[qubit - 1] && width === 1
        ? ` (${names[qubit - 1]})`
        : ''}: {shortened(text, 80)}"
      aria-haspopup="menu"
      data-tone={problem?.severity}
      data-input={qubit}
      tabindex={qubit === 1 ? 0 : -1}
      onclick={({ currentTarget }) =>
        contextMenu.open('Input', inputMenu(app, wires, qubit), currentTarget)}
      {@attach tooltips.tip(
        problem?.message ??
          (text.length > LABEL_LENGTH ? shortened(text, 300) : 'Change or remove'),
      )}
    >
      <Formula term={shortened(text, LABEL_LENGTH)} />
    </button>
  {/each}
  {#each qubitsUpTo(circuit.width) as qubit (qubit)}
    {#if names?.[qubit - 1]}
      <span
        class="register math"
        style:grid-row={qubit}
        aria-hidden="true"
        {@attach tooltips.tip(names[qubit - 1])}
      >
        {names[qubit - 1]}
      </span>
    {/if}
    <span class="number muted" style:grid-row={qubit} aria-hidden="true">{qubit}</span>
  {/each}
  <button
    type="button"
    class="add"
    style:grid-row={circuit.width + 1}
    aria-label="Add a qubit"
    onclick={() => wires.perform('Add a qubit', addWire)}
    {@attach tooltips.tip('Add a qubit')}
  >
    <Plus size={14} aria-hidden="true" />
  </button>
</div>

<style>
  .inputs {
    position: sticky;
    left: 0;
    z-index: 1;
    display: grid;
    flex: none;
    grid-template-columns: auto auto auto;
    align-content: start;
    align-items: center;
    padding: 0 3px 0 var(--space-2);
    background: var(--surface);
  }
  button {
    grid-column: 2;
    min-width: 32px;
    height: 28px;
    padding: 0 5px;
    border: 1px solid var(--tone, transparent);
    border-radius: var(--radius);
    background: var(--tone-soft, none);
    cursor: pointer;
  }
  .ket {
    justify-self: end;
    font-size: var(--text-lg);
    white-space: nowrap;
  }
  .wide {
    height: calc(100% - 14px);
    border-right: 1.5px solid var(--tone, var(--line-strong));
  }
  button:hover {
    background: var(--hover);
  }
  .aimed {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .register {
    grid-column: 1;
    max-width: 96px;
    margin-right: 2px;
    overflow: hidden;
    font-size: var(--text-sm);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .number {
    grid-column: 3;
    min-width: 14px;
    font-size: var(--text-xs);
    text-align: center;
  }
  .add {
    display: grid;
    place-items: center;
    justify-self: end;
    height: 24px;
    border: 1px dashed var(--line-strong);
    color: var(--ink-muted);
  }
</style>
