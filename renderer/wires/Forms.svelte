<script lang="ts">
  import { untrack } from 'svelte';
  import { freshName } from '../../core/edit/names.ts';
  import { spanAt } from '../../core/wires/chain-text.ts';
  import { inputAt, retypeInput } from '../../core/wires/input-edits.ts';
  import { boxOfPlace, boxOfSteps } from '../../core/wires/places.ts';
  import {
    extractSteps,
    only,
    retypeStep,
    typeSteps,
    type WireEdit,
  } from '../../core/wires/step-edits.ts';
  import { useEditor } from '../editor/context.ts';
  import EditForm from '../editor/inspect/EditForm.svelte';
  import TextField from '../ui/TextField.svelte';
  import ArgumentField from './ArgumentField.svelte';
  import type { WireForm, WireEditor } from './wire-editor.svelte.ts';

  const { doc } = useEditor();

  /** The form that is open on the wires. It belongs to one version of the text, and closes with it. */
  const props: { wires: WireEditor; form: WireForm } = $props();
  const { wires, form } = untrack(() => ({ ...props }));
  const { circuit, layout, viewport } = wires;
  const { kind, at } = form;
  const { source } = circuit;

  interface Field {
    readonly title: string;
    readonly label: string;
    readonly initial: string;
    readonly anchor: DOMRect;
    readonly edit: (typed: string) => WireEdit;
  }

  function fieldOf(name: Exclude<WireForm['kind'], 'argument'>): Field {
    const run = wires.selection ?? only(at);
    switch (name) {
      case 'step': {
        const { from, to } = spanAt(circuit, at);
        const initial = source.text.slice(from, to).replace(/--.*|\s+/g, ' ');
        const anchor = viewport.onScreen(boxOfSteps(layout, only(at)));
        const edit = (text: string): WireEdit =>
          text === initial ? { changes: [], notes: [] } : retypeStep(circuit, at, text);
        return { title: 'Edit the step', label: 'Step', initial, anchor, edit };
      }
      case 'add': {
        const anchor = viewport.onScreen(boxOfPlace(layout, { gap: at, qubit: layout.rows }));
        const edit = (text: string): WireEdit => typeSteps(circuit, at, text);
        return {
          title: 'Add a step',
          label: 'Step, such as H on 1',
          initial: form.typed ?? '',
          anchor,
          edit,
        };
      }
      case 'extract': {
        const initial = freshName('part', (taken) => !!source.definition(taken));
        const anchor = viewport.onScreen(boxOfSteps(layout, run));
        const edit = (text: string): WireEdit => extractSteps(circuit, run, text);
        return {
          title: 'Make a definition',
          label: 'Name of the new definition',
          initial,
          anchor,
          edit,
        };
      }
      case 'input': {
        const input = inputAt(circuit, at);
        const anchor =
          viewport.scroller?.querySelector(`[data-input="${at}"]`)?.getBoundingClientRect() ??
          new DOMRect();
        const edit = (text: string): WireEdit => retypeInput(circuit, input, text);
        return {
          title: 'Change the input',
          label: 'State, such as 0.6|0> + 0.8|1>',
          initial: input.text,
          anchor,
          edit,
        };
      }
    }
  }

  const field = kind === 'argument' ? undefined : fieldOf(kind);
  let typed = $state(field?.initial ?? '');

  function onclose(): void {
    viewport.focus();
    wires.form = undefined;
  }

  $effect.pre(() => {
    if (doc.text !== source.text) untrack(onclose);
  });
</script>

{#if field}
  <EditForm
    label={field.title}
    anchor={field.anchor}
    action={() => field.edit(typed)}
    perform={(label, edit) => wires.perform(label, () => edit)}
    live={kind === 'step' || kind === 'input'}
    previews={kind !== 'extract'}
    {onclose}
  >
    <TextField label={field.label} code data-typed={form.typed} bind:value={typed} />
  </EditForm>
{:else}
  <ArgumentField {wires} index={at} {onclose} />
{/if}
