<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import type { Edit } from '../../../core/edit/edit.ts';
  import { setProperties } from '../../../core/edit/properties.ts';
  import { conditionalOf } from '../../../core/edit/slots.ts';
  import type { IndexedSource } from '../../../core/edit/source.ts';
  import type { Term } from '../../../core/syntax/ast.ts';
  import { printType } from '../../../core/syntax/print-type.ts';
  import { CAST_GLYPHS } from '../../../core/syntax/printer.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { useEditor } from '../context.ts';
  import { abridged } from '../state/drag-item.ts';
  import { BasisChoice } from './bases.svelte.ts';
  import BasisButtons from './BasisButtons.svelte';
  import EditForm from './EditForm.svelte';
  import TypePicker from './TypePicker.svelte';

  const app = useEditor();

  /** Edits a measurement, a conditional, a cast or an ascription in place. */
  let props: { term: Term; anchor: DOMRect; onclose: () => void } = $props();

  const term = untrack(() => props.term);
  const { notation } = app.editor.source;
  const bases = new BasisChoice(app);
  const sides = (['all', 'left', 'right'] as const).map((value) => ({
    value,
    label: CAST_GLYPHS[notation][value],
  }));

  let type = $state(term.kind === 'ascribe' ? printType(term.type, notation) : undefined);
  let count = $state(term.kind === 'measure' ? String(term.count) : undefined);
  let basis = $state((term.kind === 'measure' ? term : conditionalOf(term))?.basis.text);
  let side = $state(term.kind === 'cast' ? term.side : undefined);

  function action(source: IndexedSource): Edit {
    const qubits = count === undefined ? undefined : Number(count);
    return bases.declaring(source, type ?? basis ?? '', (declaring) =>
      setProperties(declaring, term.id, { type, count: qubits, basis, side }),
    );
  }

  /** A basis of several qubits measures that many at a time. */
  function step(
    by: number,
    width = bases.options.find(({ name }) => name === basis)?.width ?? 1,
  ): void {
    if (count === undefined) return;
    const groups = Math.ceil((Math.round(Number(count)) || 1) / width);
    count = String(Math.max(1, groups + by) * width);
  }
</script>

<EditForm
  label="Edit the node"
  subject={abridged(app, term)}
  anchor={props.anchor}
  {action}
  onclose={props.onclose}
>
  {#if type !== undefined}<TypePicker bind:value={type} {bases} functions />{/if}
  {#if count !== undefined}
    <div>
      <TextField label="Qubits to measure" inputmode="numeric" bind:value={count} />
      <IconButton variant="plain" icon={Minus} label="One fewer" onclick={() => step(-1)} />
      <IconButton variant="plain" icon={Plus} label="One more" onclick={() => step(1)} />
    </div>
  {/if}
  {#if basis !== undefined}
    <BasisButtons {bases} bind:value={basis} onchoose={(width) => step(0, width)} />
  {/if}
  {#if side !== undefined}<Segmented label="Cast" options={sides} bind:value={side} />{/if}
</EditForm>

<style>
  div {
    display: flex;
    align-items: end;
    gap: var(--space-1);
  }
</style>
