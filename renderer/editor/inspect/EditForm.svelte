<script lang="ts">
  import type { Snippet } from 'svelte';
  import { applyChanges, Refusal, type Edit } from '../../../core/edit/edit.ts';
  import type { IndexedSource } from '../../../core/edit/source.ts';
  import Button from '../../ui/Button.svelte';
  import { useEditor } from '../context.ts';
  import FloatingDialog from './FloatingDialog.svelte';

  const { doc, editor } = useEditor();

  /** Fields for one edit. Types and outcomes preview it, and it ends as one undo step or none. */
  interface Props {
    /** The dialog's name, and the undo step's. */
    label: string;
    /** What is edited, which then names the undo step. */
    subject?: string;
    anchor: DOMRect;
    action: (source: IndexedSource) => Edit;
    /** Its fields start at what the document says, so that a press outside keeps their changes. */
    live?: boolean;
    previews?: boolean;
    /** Does the edit, where that is more than the tree's way of doing one. */
    perform?: (label: string, edit: Edit) => void;
    onclose: () => void;
    children: Snippet;
  }

  let {
    label,
    subject,
    anchor,
    action,
    live = true,
    previews = live,
    perform = (name, made) => editor.perform(name, () => made),
    onclose,
    children,
  }: Props = $props();
  const edit = $derived(editor.prepare(action));

  $effect(() => {
    if (!previews || edit instanceof Refusal || edit.changes.length === 0) return undefined;
    doc.preview = applyChanges(doc.good.text, edit.changes);
    return () => (doc.preview = undefined);
  });

  function finish(): void {
    const [made, name, close, make] = [edit, subject ? `Edit ${subject}` : label, onclose, perform];
    close();
    if (!(made instanceof Refusal) && made.changes.length > 0) make(name, made);
  }

  function submit(event: Event): void {
    event.preventDefault();
    if (!(edit instanceof Refusal)) finish();
  }
</script>

<FloatingDialog {label} {anchor} oncancel={onclose} onleave={live ? finish : onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <form
    novalidate
    onsubmit={submit}
    onkeydown={(event) =>
      event.key === 'Enter' && (event.target as Element).role === 'radio' && submit(event)}
  >
    {@render children()}
    {#if edit instanceof Refusal}<p role="alert">{edit.message}</p>{/if}
    <footer>
      <Button small onclick={onclose}>Cancel</Button>
      <Button small variant="primary" type="submit" disabled={edit instanceof Refusal}>Done</Button>
    </footer>
  </form>
</FloatingDialog>

<style>
  form {
    display: grid;
    grid-template-columns: 300px;
    gap: var(--space-2);
  }
  p {
    color: var(--danger);
    font-size: var(--text-sm);
  }
  footer {
    display: flex;
    justify-content: flex-end;
    gap: var(--space-2);
  }
</style>
