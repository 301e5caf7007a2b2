<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { tick, untrack } from 'svelte';
  import { applyChanges, Refusal, type Edit } from '../../../core/edit/edit.ts';
  import { namesIn, usualName } from '../../../core/edit/names.ts';
  import { setProperties } from '../../../core/edit/properties.ts';
  import { namesBoundBy, reading, type Binder } from '../../../core/edit/slots.ts';
  import type { IndexedSource } from '../../../core/edit/source.ts';
  import { withPartsFor } from '../../../core/edit/type-edits.ts';
  import { parseType } from '../../../core/syntax/parser.ts';
  import { printType } from '../../../core/syntax/print-type.ts';
  import { liveQuery } from '../../state/live.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Formula from '../../ui/Formula.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Switch from '../../ui/Switch.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { useEditor } from '../context.ts';
  import { abridged } from '../state/drag-item.ts';
  import { BasisChoice } from './bases.svelte.ts';
  import EditForm from './EditForm.svelte';
  import TypePicker from './TypePicker.svelte';

  const app = useEditor();
  const { editor, settings } = app;
  const { source, definition } = editor;

  /** Edits the names and the type of a `λ` or a `let`, and shows the type that each name gets. */
  let props: { binder: Binder; anchor: DOMRect; onclose: () => void } = $props();

  const binder = untrack(() => props.binder);
  const bases = new BasisChoice(app);
  const position = [...reading(definition.body)].indexOf(binder);
  const used = namesIn(definition.body);
  const valueType = 'value' in binder ? editor.view?.typeOf(binder.value) : undefined;

  let list: HTMLElement;
  const names = $state<{ id?: number; text: string }[]>(
    namesBoundBy(binder).map(({ id, name }) => ({ id, text: name.text })),
  );
  let declared = $state(binder.type !== undefined);
  let type = $state(binder.type ? printType(binder.type, source.notation) : (valueType ?? 'B'));

  function action(current: IndexedSource): Edit {
    const annotation = declared ? type : '';
    return bases.declaring(current, annotation, (declaring) =>
      setProperties(declaring, binder.id, { names, type: annotation }),
    );
  }

  const types = liveQuery(app, 'boundTypes', () => {
    const edit = editor.prepare(action);
    if (edit instanceof Refusal) return undefined;
    const text = applyChanges(source.text, edit.changes);
    return { text, style: settings.style, definition: definition.name.text, position };
  });

  async function add(): Promise<void> {
    const taken = (name: string): boolean =>
      used.has(name) || source.declares(name) || names.some(({ text }) => text === name);
    names.push({ text: usualName('xyzwuv', taken) });
    const { value, diagnostics } = parseType(type);
    // The type of a let has to suit its value, but that of a λ can grow with its names.
    if (value && diagnostics.length === 0 && !('value' in binder)) {
      const widthOf = (basis: string): number => app.bases.table.findBasis(basis)?.width ?? 1;
      type = printType(withPartsFor(value, names.length, widthOf), source.notation);
    }
    await focus(names.length - 1);
  }

  async function remove(index: number): Promise<void> {
    names.splice(index, 1);
    await focus(Math.max(0, index - 1));
  }

  async function focus(index: number): Promise<void> {
    await tick();
    const field = list.querySelectorAll('input')[index];
    field.focus();
    field.select();
  }
</script>

<EditForm
  label="Edit the node"
  subject={abridged(app, binder)}
  anchor={props.anchor}
  {action}
  onclose={props.onclose}
>
  <div class="names" role="group" aria-label="Names" bind:this={list}>
    <p class="muted" aria-hidden="true">{names.length > 1 ? 'Names' : 'Name'}</p>
    {#each names as name, index (name)}
      {@const bound = types.answer?.length === names.length ? types.answer[index] : null}
      <div class="row">
        <TextField
          label={names.length > 1 ? `Name ${index + 1}` : 'Name'}
          hideLabel
          code
          bind:value={name.text}
        />
        <span class="math" data-bound-type>
          {#if bound}: <Formula type={bound} />{/if}
        </span>
        {#if names.length > 1}
          <IconButton icon={X} label="Remove {name.text}" onclick={() => remove(index)} />
        {/if}
      </div>
    {/each}
    <div><Button small icon={Plus} onclick={add}>Add a name</Button></div>
  </div>
  {#if 'value' in binder}<Switch label="Declare its type" bind:checked={declared} />{/if}
  {#if declared}{#key names.length}<TypePicker bind:value={type} {bases} />{/key}{/if}
</EditForm>

<style>
  .names {
    display: grid;
    gap: var(--space-1);
  }
  p {
    font-size: var(--text-sm);
  }
  .row {
    display: grid;
    grid-template-columns: 120px minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-2);
  }
  span {
    overflow-wrap: anywhere;
  }
</style>
