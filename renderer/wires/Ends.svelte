<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { qubitsUpTo, widthAt } from '../../core/wires/circuit.ts';
  import { WIRE_METRICS } from '../../core/wires/layout.ts';
  import { useEditor } from '../editor/context.ts';
  import { walkButtons } from './buttons.ts';
  import { endMenu } from './menus.ts';
  import type { WireEditor } from './wire-editor.svelte.ts';

  const app = useEditor();

  /** The end of each wire. It stays in reach however long the circuit is. */
  let { wires }: { wires: WireEditor } = $props();

  const { circuit, layout, drag } = $derived(wires);
  const last = $derived(circuit.operations.length);
  const aimed = $derived(drag?.place?.gap === last && !drag.place.column ? drag.place.qubit : 0);
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div
  role="group"
  aria-label="Ends"
  style:padding-top="{layout.top}px"
  style:grid-auto-rows="{WIRE_METRICS.row}px"
  onkeydown={walkButtons}
>
  {#each qubitsUpTo(widthAt(circuit, last)) as qubit (qubit)}
    <button
      type="button"
      class={{ aimed: qubit === aimed }}
      aria-label="End of qubit {qubit}"
      aria-haspopup="menu"
      tabindex={qubit === 1 ? 0 : -1}
      onclick={({ currentTarget }) =>
        app.contextMenu.open('Add a step', endMenu(app, wires, qubit), currentTarget)}
      {@attach app.tooltips.tip('Drop a gate here, or click to choose one')}
    >
      <Plus size={14} aria-hidden="true" />
    </button>
  {/each}
</div>

<style>
  div {
    position: sticky;
    right: 0;
    display: grid;
    flex: none;
    align-content: start;
    align-items: center;
    padding-right: var(--space-3);
    background: var(--surface);
  }
  button {
    display: grid;
    place-items: center;
    width: 26px;
    height: 26px;
    padding: 0;
    border: 1px dashed var(--line-strong);
    border-radius: 50%;
    background: var(--surface);
    color: var(--ink-muted);
    cursor: pointer;
  }
  button:hover,
  .aimed {
    border: 1px solid var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
