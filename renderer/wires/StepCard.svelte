<script lang="ts">
  import { shortened, stepText } from '../../core/wires/labels.ts';
  import { boxOfSteps } from '../../core/wires/places.ts';
  import { only } from '../../core/wires/step-edits.ts';
  import Card from '../editor/Card.svelte';
  import Formula from '../ui/Formula.svelte';
  import { hasArgument } from './actions.ts';
  import type { WireEditor } from './wire-editor.svelte.ts';

  /** A step's text, its comments, and what is wrong with it. */
  let { wires, index }: { wires: WireEditor; index: number } = $props();

  const { circuit, layout, viewport } = $derived(wires);
  const operation = $derived(circuit.operations[index]);
  const problem = $derived(wires.problems.get(index));
  const hint = $derived.by(() => {
    const { step, qubits } = operation;
    if (hasArgument(operation)) return 'Click the angle to change it.';
    if (step.kind === 'gate' && step.controls.length > 0)
      return 'Click a control to choose its ket.';
    if (step.kind !== 'call' && qubits.length > 1)
      return 'Drag one leg up or down to another wire.';
    return step.fn ? 'Double-click to open its term.' : 'Double-click to edit.';
  });
</script>

<Card anchor={viewport.onScreen(boxOfSteps(layout, only(index)))} side="below" data-step-card>
  <p class="text">
    <Formula term={shortened(stepText(operation.step, circuit.source.notation), 200)} />
  </p>
  {#each [operation.heading, operation.remark].filter(Boolean) as comment, at (at)}
    <p>{comment}</p>
  {/each}
  {#if problem}<p class="problem" data-tone={problem.severity}>{problem.message}</p>{/if}
  <p class="muted">{hint}</p>
</Card>

<style>
  .text {
    font-size: var(--text-md);
  }
  .problem {
    color: var(--tone);
  }
</style>
