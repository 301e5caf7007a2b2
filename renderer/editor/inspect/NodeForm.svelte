<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Edit } from '../../../core/edit/edit.ts';
  import { scalarText, setProperties } from '../../../core/edit/properties.ts';
  import { conditionalOf, isBinder } from '../../../core/edit/slots.ts';
  import type { IndexedSource } from '../../../core/edit/source.ts';
  import { formatScalar } from '../../../core/numbers/format.ts';
  import { parseScalar } from '../../../core/syntax/parser.ts';
  import { printType } from '../../../core/syntax/print-type.ts';
  import { CAST_GLYPHS } from '../../../core/syntax/printer.ts';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { useEditor } from '../context.ts';
  import { abridged } from '../state/drag-item.ts';
  import { BasisChoice } from './bases.svelte.ts';
  import EditForm from './EditForm.svelte';
  import TypePicker from './TypePicker.svelte';

  const app = useEditor();
  const { editor } = app;

  /** Edits the node at the cursor in place. */
  let { anchor, onclose }: { anchor: DOMRect; onclose: () => void } = $props();

  const SCALARS = ['1/√2', '1/2', '−1', 'i', '−i', 'exp(iπ/4)'];
  const term = editor.cursor;
  const { notation } = editor.source;
  const bases = new BasisChoice(app);
  const sides = (['all', 'left', 'right'] as const).map((value) => ({
    value,
    label: CAST_GLYPHS[notation][value],
  }));

  let name = $state(isBinder(term) ? term.param.text : undefined);
  let type = $state('type' in term && term.type ? printType(term.type, notation) : undefined);
  let scalar = $state(term.kind === 'scale' ? scalarText(term) : undefined);
  let count = $state(term.kind === 'measure' ? String(term.count) : undefined);
  let basis = $state((term.kind === 'measure' ? term : conditionalOf(term))?.basis.text);
  let side = $state(term.kind === 'cast' ? term.side : undefined);

  const amount = $derived(scalar === undefined ? undefined : parseScalar(scalar));

  function action(source: IndexedSource): Edit {
    const qubits = count === undefined ? undefined : Number(count);
    const edit = setProperties(source, term.id, { name, type, scalar, count: qubits, basis, side });
    return bases.declaring(edit, type ?? basis ?? '');
  }

  function step(by: number): void {
    count = String(Math.max(1, (Math.round(Number(count)) || 1) + by));
  }
</script>

<EditForm label="Edit {abridged(app, term)}" {anchor} {action} {onclose}>
  {#if name !== undefined}<TextField label="Name" code bind:value={name} />{/if}
  {#if type !== undefined}<TypePicker bind:value={type} {bases} functions={!isBinder(term)} />{/if}
  {#if scalar !== undefined}
    <TextField label="Scalar" code bind:value={scalar} />
    {#if amount?.value && amount.diagnostics.length === 0}
      <p class="muted math">= {formatScalar(amount.value, { notation, numbers: 'decimal' })}</p>
    {/if}
    <div class="row">
      {#each SCALARS as text (text)}
        <Button small class="math" onclick={() => (scalar = text)}>{text}</Button>
      {/each}
    </div>
  {/if}
  {#if count !== undefined}
    <div class="row">
      <TextField label="Qubits to measure" inputmode="numeric" bind:value={count} />
      <IconButton variant="plain" icon={Minus} label="One fewer" onclick={() => step(-1)} />
      <IconButton variant="plain" icon={Plus} label="One more" onclick={() => step(1)} />
    </div>
  {/if}
  {#if basis !== undefined}
    <div class="row" role="group" aria-label="Basis">
      <span class="muted">Basis</span>
      {#each bases.options as option (option.name)}
        <Button
          class="math"
          aria-pressed={option.name === basis}
          onclick={async () => (basis = (await bases.choose(option.name)) ?? basis)}
        >
          <b style:color={option.colour}>{option.name}</b>
          {#if option.foreign}<span class="muted">library</span>{/if}
        </Button>
      {/each}
    </div>
  {/if}
  {#if side !== undefined}<Segmented label="Cast" options={sides} bind:value={side} />{/if}
</EditForm>

<style>
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: var(--space-1);
  }
  .row > span {
    flex: 0 0 100%;
    font-size: var(--text-sm);
  }
  .row :global([aria-pressed='true']) {
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }
</style>
