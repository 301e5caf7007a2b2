<script lang="ts">
  import { untrack } from 'svelte';
  import { applyChanges, Refusal } from '../../core/edit/edit.ts';
  import { splitFunction } from '../../core/wires/labels.ts';
  import { wireY } from '../../core/wires/layout.ts';
  import { boxOfSteps } from '../../core/wires/places.ts';
  import { only, retypeArguments } from '../../core/wires/step-edits.ts';
  import Card from '../editor/Card.svelte';
  import { useEditor } from '../editor/context.ts';
  import { floatAt } from '../ui/float.ts';
  import type { WireEditor } from './wire-editor.svelte.ts';

  const { doc, editor } = useEditor();

  /** A template's arguments, edited where they are written on its box. */
  const props: { wires: WireEditor; index: number; onclose: () => void } = $props();
  const { wires, index, onclose } = untrack(() => ({ ...props }));
  const { circuit, layout, viewport } = wires;
  const { step, qubits } = circuit.operations[index];
  const { name, argument = '' } = splitFunction(step.fn);
  const y = wireY(layout, (Math.min(...qubits) + Math.max(...qubits)) / 2);
  const anchor = viewport.onScreen({ ...boxOfSteps(layout, only(index)), top: y, bottom: y });

  let typed = $state(argument);
  let open = true;
  const edit = $derived(editor.prepare(() => retypeArguments(circuit, index, typed)));

  function close(keep: boolean): void {
    if (!open) return;
    open = false;
    const made = edit;
    onclose();
    if (keep && !(made instanceof Refusal)) wires.perform(`Set the angle of ${name}`, () => made);
  }

  function key(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    if (event.key === 'Escape' || !(edit instanceof Refusal)) close(event.key === 'Enter');
  }

  function show(input: HTMLInputElement): () => void {
    input.showPopover();
    input.focus();
    input.setSelectionRange(0, argument.length);
    return () => (open = false);
  }

  $effect(() => {
    if (edit instanceof Refusal || edit.changes.length === 0) return undefined;
    doc.preview = applyChanges(circuit.source.text, edit.changes);
    return () => (doc.preview = undefined);
  });
</script>

<input
  class="input math"
  popover="manual"
  aria-label="Angle of {name}"
  aria-invalid={edit instanceof Refusal}
  {...{ 'aria-description': edit instanceof Refusal ? edit.message : undefined }}
  autocomplete="off"
  spellcheck="false"
  style:width="{Math.max(6, typed.length + 3)}ch"
  bind:value={typed}
  onkeydown={key}
  onblur={() => queueMicrotask(() => close(true))}
  {@attach show}
  {@attach floatAt(anchor, 'bottom', 2)}
/>
{#if edit instanceof Refusal}
  <Card anchor={new DOMRect(anchor.x, anchor.y, anchor.width, 26)} side="below" data-reasons>
    <p>{edit.message}</p>
  </Card>
{/if}

<style>
  input {
    inset: 0 auto auto 0;
    max-width: 320px;
    height: 22px;
    margin: 0;
    padding: 0 var(--space-1);
    color: var(--scalar);
    font-size: var(--text-sm);
    text-align: center;
  }
  p {
    color: var(--danger);
  }
</style>
