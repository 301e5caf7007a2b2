<script lang="ts">
  import { untrack } from 'svelte';
  import { redefine } from '../../../core/edit/definitions.ts';
  import { formalFields } from '../../../core/edit/formals.ts';
  import { printType } from '../../../core/syntax/print-type.ts';
  import Switch from '../../ui/Switch.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { useEditor } from '../context.ts';
  import { BasisChoice } from '../inspect/bases.svelte.ts';
  import EditForm from '../inspect/EditForm.svelte';
  import TypePicker from '../inspect/TypePicker.svelte';
  import FormalFields from './FormalFields.svelte';

  const app = useEditor();
  const { analysis, doc, editor } = app;

  /** Renames and annotates the definition in the tree, and makes a template of it. */
  let { anchor, onclose }: { anchor: DOMRect; onclose: () => void } = $props();

  const version = doc.text;
  const { definition, source } = editor;
  const bases = new BasisChoice(app);
  const old = definition.name.text;
  const inferred = analysis.good?.typeOfDefinition(old) ?? 'B';

  let name = $state(old);
  let formals = $state(formalFields(source, definition));
  let declared = $state(definition.type !== undefined);
  let type = $state(
    definition.type
      ? printType(definition.type, source.notation)
      : inferred.includes('?')
        ? 'B'
        : inferred,
  );

  $effect.pre(() => {
    if (doc.text !== version) untrack(onclose);
  });
</script>

<EditForm
  label="Edit the definition"
  subject="the definition {old}"
  {anchor}
  action={(current) => {
    const annotation = declared ? type : '';
    return bases.declaring(current, annotation, (declaring) =>
      redefine(declaring, definition, name, annotation, formals),
    );
  }}
  previews={name.trim() === old}
  {onclose}
>
  <TextField label="Name" code bind:value={name} />
  <FormalFields bind:formals />
  <Switch label="Declare its type" bind:checked={declared} />
  {#if declared}<TypePicker bind:value={type} {bases} functions />{/if}
</EditForm>
