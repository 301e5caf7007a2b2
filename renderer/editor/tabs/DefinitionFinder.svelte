<script lang="ts">
  import { counted } from '../../../core/diagnostic.ts';
  import TextField from '../../ui/TextField.svelte';
  import { useEditor } from '../context.ts';
  import FloatingDialog from '../inspect/FloatingDialog.svelte';

  const { editor } = useEditor();

  /** Finds a definition by name, however many there are. */
  interface Props {
    anchor: DOMRect;
    /** With the name chosen, if any. */
    onclose: (name?: string) => void;
  }

  const MOST = 50;

  let { anchor, onclose }: Props = $props();
  let query = $state('');
  const found = $derived(
    [...new Set(editor.source.definitions.map(({ name }) => name.text))].filter((name) =>
      name.toLowerCase().includes(query.trim().toLowerCase()),
    ),
  );

  function key(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || found.length === 0) return;
    event.preventDefault();
    onclose(found.includes(query.trim()) ? query.trim() : found[0]);
  }
</script>

<FloatingDialog label="All definitions" {anchor} oncancel={() => onclose()}>
  <TextField label="Find a definition" code bind:value={query} onkeydown={key} />
  <div role="group" aria-label="Found">
    {#each found.slice(0, MOST) as name (name)}
      <button type="button" class="menu-item" onclick={() => onclose(name)}>{name}</button>
    {:else}
      <p class="muted">No definition is called that.</p>
    {/each}
  </div>
  {#if found.length > MOST}
    <p class="muted">Type to find the {counted(found.length - MOST, 'other')}.</p>
  {/if}
</FloatingDialog>

<style>
  div {
    display: grid;
    width: 230px;
    max-height: 280px;
    margin-top: var(--space-2);
    overflow-y: auto;
  }
  button {
    border: 0;
    background: none;
    overflow-wrap: anywhere;
    text-align: left;
  }
  button:hover {
    background: var(--hover);
  }
</style>
