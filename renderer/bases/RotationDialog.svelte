<script lang="ts">
  import { realRotation } from '../../core/geometry/presets.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import TextField from '../ui/TextField.svelte';
  import { addBases } from './actions.ts';
  import { readAngle } from './angle-text.ts';
  import { useBases } from './context.ts';

  const app = useBases();
  const { settings } = app;

  let { onclose }: { onclose: () => void } = $props();

  const id = $props.id();
  let typed = $state('30°');
  let error = $state<string>();

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    const read = readAngle(typed);
    if ('problem' in read) error = read.problem;
    else {
      addBases(app, [realRotation(read.angle, settings.style.notation)]);
      onclose();
    }
  }
</script>

<Dialog title="Real rotation" width={380} {onclose}>
  <form {id} {onsubmit}>
    <p class="math">
      The kets cos α|0⟩ + sin α|1⟩ and −sin α|0⟩ + cos α|1⟩. On the sphere they turn by 2α.
    </p>
    <TextField label="Angle α" code data-autofocus bind:value={typed} {error} />
  </form>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" form={id}>Add</Button>
  {/snippet}
</Dialog>

<style>
  form {
    display: grid;
    gap: var(--space-3);
  }
</style>
