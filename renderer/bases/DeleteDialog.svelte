<script lang="ts">
  import { counted } from '../../core/diagnostic.ts';
  import { usesOf, type Use } from '../../core/geometry/uses.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { remove } from './actions.ts';
  import type { ListedBasis } from './bases.svelte.ts';
  import { useBases } from './context.ts';

  const app = useBases();
  const { doc, layout } = app;

  /** Shows where a basis is used, before it is deleted. */
  let { listed, onclose }: { listed: ListedBasis; onclose: () => void } = $props();

  const MOST_SHOWN = 50;
  const CONTEXT = 22;
  const uses = $derived(listed.declaration ? usesOf(doc.good.document, listed.declaration) : []);

  function excerpt({ span: { from, to } }: Use): { line: number; parts: string[] } {
    const line = doc.rope.lineAt(from);
    const [start, end] = [Math.max(line.from, from - CONTEXT), Math.min(line.to, to + CONTEXT)];
    const parts = [
      (start > line.from ? '…' : '') + doc.text.slice(start, from),
      doc.text.slice(from, to),
      doc.text.slice(to, end) + (end < line.to ? '…' : ''),
    ];
    return { line: line.number, parts };
  }

  function show({ span }: Use): void {
    onclose();
    doc.select(span);
    layout.showTab('Text');
  }

  function confirm(): void {
    remove(app, listed);
    onclose();
  }
</script>

<Dialog title="Delete this basis?" width={560} {onclose}>
  <p>
    {listed.name} is used in {counted(uses.length, 'place')}, which will have errors without it.
  </p>
  <ul aria-label="Uses">
    {#each uses.slice(0, MOST_SHOWN) as use (use.span.from)}
      {@const { line, parts } = excerpt(use)}
      <li>
        <button type="button" class="menu-item" onclick={() => show(use)}>
          <span class="muted">{use.within}, line {line}</span>
          <code>{parts[0]}<mark>{parts[1]}</mark>{parts[2]}</code>
        </button>
      </li>
    {/each}
  </ul>
  {#if uses.length > MOST_SHOWN}<p class="muted">And {uses.length - MOST_SHOWN} more.</p>{/if}
  {#snippet footer()}
    <Button data-autofocus onclick={onclose}>Cancel</Button>
    <Button variant="danger" onclick={confirm}>Delete anyway</Button>
  {/snippet}
</Dialog>

<style>
  ul {
    max-height: 280px;
    margin: var(--space-2) 0 0;
    padding: 0;
    overflow: auto;
    list-style: none;
  }
  button {
    width: 100%;
    border: 0;
    background: none;
    text-align: left;
  }
  button:hover {
    background: var(--hover);
  }
  span {
    flex: 0 0 120px;
    overflow-wrap: anywhere;
  }
  mark {
    border-radius: var(--radius-sm);
    background: var(--warning-soft);
    color: inherit;
    font-weight: 700;
  }
</style>
