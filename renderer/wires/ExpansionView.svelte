<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { onMount } from 'svelte';
  import { useEditor } from '../editor/context.ts';
  import { liveQuery } from '../state/live.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Formula from '../ui/Formula.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import Switch from '../ui/Switch.svelte';

  const app = useEditor();
  const { doc, editor, notices, settings, views } = app;

  /** A definition, or the whole document, in the paper's calculus: with no steps, parameters or templates. */
  let { whole = $bindable() }: { whole: boolean } = $props();

  /** A longer text is cut short here, and is whole when it is opened or copied. */
  const MOST_LINES = 400;
  const LONGEST_LINE = 2000;

  const name = $derived(editor.definition.name.text);
  const query = liveQuery(app, 'expand', () => ({
    text: doc.good.text,
    term: whole ? undefined : name,
    notation: settings.style.notation,
  }));
  const text = $derived(query.answer?.text ?? undefined);
  const lines = $derived(text?.trimEnd().split('\n') ?? []);
  const cut = $derived(
    lines.length > MOST_LINES || lines.some(({ length }) => length > LONGEST_LINE),
  );
  let panel = $state<HTMLElement>();

  function copy(): void {
    navigator.clipboard.writeText(text ?? '').then(
      () => notices.notify('The expansion has been copied.', { tone: 'success' }),
      () =>
        notices.notify('The clipboard is closed to this button. Select the text, and copy that.'),
    );
  }

  onMount(() => {
    const view = { focus: () => panel?.focus() };
    views.other = view;
    return () => views.other === view && (views.other = undefined);
  });
</script>

<QueryStatus {query} />
{#if query.answer && text === undefined}
  <EmptyState title="This cannot be written in the paper’s calculus">
    {query.answer.diagnostics.at(0)?.message}
  </EmptyState>
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    bind:this={panel}
    class="text"
    role="group"
    aria-label="In the paper’s calculus"
    tabindex="0"
    data-pane-focus
  >
    {#each lines.slice(0, MOST_LINES) as line, at (at)}
      <p class={{ blank: line === '' }}>
        <Formula term={line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)} …` : line} />
      </p>
    {/each}
    {#if cut}<p class="muted">This is cut short. Open it as a document to see all of it.</p>{/if}
  </div>
{/if}
<footer>
  <Switch label="Whole document" bind:checked={whole} />
  <Button
    small
    variant="quiet"
    disabled={text === undefined}
    onclick={() =>
      doc
        .open({ name: `${whole ? 'document' : name}-expanded.lsx`, text: text ?? '' })
        .catch(notices.notifyFailure)}
  >
    Open as a document
  </Button>
  <IconButton
    small
    icon={Copy}
    label="Copy the expansion"
    disabled={text === undefined}
    onclick={copy}
  />
</footer>

<style>
  .text {
    flex: 1;
    min-height: 0;
    padding: var(--space-2) var(--space-3);
    overflow: auto;
    font-size: 14px;
    line-height: 1.55;
    outline-offset: -2px;
  }
  .text p {
    padding-left: var(--space-5);
    text-indent: calc(-1 * var(--space-5));
  }
  .text :global(.math span) {
    white-space: pre-wrap;
  }
  .blank {
    height: var(--space-2);
  }
  footer {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    height: 30px;
    padding: 0 var(--space-1) 0 var(--space-3);
    font-size: var(--text-sm);
  }
  footer > :global(:first-child) {
    margin-right: auto;
  }
</style>
