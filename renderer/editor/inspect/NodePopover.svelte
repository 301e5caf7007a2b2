<script lang="ts">
  import { untrack } from 'svelte';
  import { freshName } from '../../../core/edit/names.ts';
  import { makeParameter, parameterName, renameParameters } from '../../../core/edit/parameters.ts';
  import { extract } from '../../../core/edit/refactor.ts';
  import { hasScalar } from '../../../core/edit/scalars.ts';
  import { isBinder, namesBoundBy } from '../../../core/edit/slots.ts';
  import TextField from '../../ui/TextField.svelte';
  import { useEditor } from '../context.ts';
  import type { TreePopover, TreeView } from '../state/view.svelte.ts';
  import BinderForm from './BinderForm.svelte';
  import Completion from './Completion.svelte';
  import EditForm from './EditForm.svelte';
  import FloatingDialog from './FloatingDialog.svelte';
  import NodeForm from './NodeForm.svelte';
  import QubitDialog from './QubitDialog.svelte';
  import ScalarForm from './ScalarForm.svelte';
  import StepForm from './StepForm.svelte';

  const { doc, editor, views } = useEditor();

  /** The popover at the cursor. It belongs to one version of the text, and closes with it. */
  interface Props {
    view: TreeView;
    /** What it hangs from while the tree is not shown. */
    home: Element | undefined;
  }

  let { view, home }: Props = $props();

  const version = doc.text;
  const { cursor: node, source } = editor;
  const popover = untrack(() => view.popover) as TreePopover;
  const anchor = $derived(
    home && views.current !== 'tree'
      ? home.getBoundingClientRect()
      : view.viewport.onScreen(view.cursorBox),
  );
  const parameters = source.document.parameters.map(({ name }) => name.text);

  let name = $state(
    popover.kind === 'parameter'
      ? parameterName(source, node.id)
      : freshName('part', (taken) => source.declares(taken)),
  );
  const names = $state([...parameters]);

  function typeOfName(id: number): string | undefined {
    const { term } = source.site(id);
    return view.typeOfName(
      term,
      namesBoundBy(term).findIndex((binding) => binding.id === id),
    );
  }

  function onclose(): void {
    view.focus();
    view.popover = undefined;
  }

  $effect.pre(() => {
    if (doc.text !== version) untrack(onclose);
  });
</script>

{#if popover.kind === 'qubits'}
  <QubitDialog {view} aim={popover} onanswer={popover.answer} {onclose} />
{:else if popover.kind === 'complete'}
  <FloatingDialog label="Complete" {anchor} oncancel={onclose}>
    <Completion typed={popover.typed} expected={view.expectedOf(node)} {onclose} />
  </FloatingDialog>
{:else if popover.kind === 'extract'}
  <EditForm
    label="Extract to a definition"
    {anchor}
    action={(current) => extract(current, node.id, name, typeOfName)}
    live={false}
    {onclose}
  >
    <TextField label="Name of the new definition" code bind:value={name} />
  </EditForm>
{:else if popover.kind === 'parameter'}
  <EditForm
    label="Make a parameter"
    {anchor}
    action={(current) => makeParameter(current, node.id, name)}
    live={false}
    {onclose}
  >
    <TextField label="Name of the new parameter" code bind:value={name} />
  </EditForm>
{:else if popover.kind === 'parameters'}
  <EditForm
    label="Rename the parameters"
    {anchor}
    action={(current) => renameParameters(current, names)}
    previews={false}
    {onclose}
  >
    {#each parameters as old, index (index)}
      <TextField label="New name of {old}" code bind:value={names[index]} />
    {/each}
  </EditForm>
{:else if node.kind === 'step'}
  <StepForm {node} {view} {anchor} {onclose} />
{:else if isBinder(node)}
  <BinderForm binder={node} {anchor} {onclose} />
{:else if hasScalar(node)}
  <ScalarForm {node} {anchor} {onclose} />
{:else}
  <NodeForm term={node} {anchor} {onclose} />
{/if}
