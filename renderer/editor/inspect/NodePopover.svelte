<script lang="ts">
  import { untrack } from 'svelte';
  import { freshName } from '../../../core/edit/names.ts';
  import { extract } from '../../../core/edit/refactor.ts';
  import TextField from '../../ui/TextField.svelte';
  import { useEditor } from '../context.ts';
  import type { TreeView } from '../state/view.svelte.ts';
  import Completion from './Completion.svelte';
  import EditForm from './EditForm.svelte';
  import Floater from './Floater.svelte';
  import NodeForm from './NodeForm.svelte';

  const { doc, editor } = useEditor();

  /** The popover at the cursor. It belongs to one version of the text, and closes with it. */
  let { view }: { view: TreeView } = $props();

  const version = doc.text;
  const node = editor.cursor.id;
  const { kind, typed } = untrack(() => view.popover ?? { kind: undefined, typed: '' });
  const anchor = $derived(view.viewport.onScreen(view.cursorBox));
  let name = $state(freshName('part', (taken) => !!editor.source.definition(taken)));

  function onclose(): void {
    view.focus();
    view.popover = undefined;
  }

  $effect.pre(() => {
    if (doc.text !== version) untrack(onclose);
  });
</script>

{#if kind === 'properties'}
  <NodeForm {anchor} {onclose} />
{:else if kind === 'complete'}
  <Floater label="Complete" {anchor} oncancel={onclose}>
    <Completion {typed} expected={view.expectedOf(editor.cursor)} {onclose} />
  </Floater>
{:else}
  <EditForm
    label="Extract to a definition"
    {anchor}
    action={(source) => extract(source, node, name)}
    live={false}
    {onclose}
  >
    <TextField label="Name of the new definition" code bind:value={name} />
  </EditForm>
{/if}
