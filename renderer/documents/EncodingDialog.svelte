<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';
  import { useFile } from './context.ts';

  const { encodings } = useFile();

  const open = $derived(encodings.question ? [encodings.question] : []);
</script>

{#each open as { name, previews, settle } (settle)}
  <Dialog title="Choose an encoding" width={620} onclose={() => settle()}>
    <p>
      This is a line of <strong>{name}</strong> in each encoding that fits it. Choose the one that reads
      correctly. The file is not changed until you save it, as UTF-8.
    </p>
    <div role="group" aria-label="Encodings">
      {#each previews as { encoding, label, sample } (encoding)}
        <button type="button" onclick={() => settle(encoding)}>
          <span class="muted">{label}</span>
          <code dir="ltr">{sample}</code>
        </button>
      {/each}
    </div>
  </Dialog>
{/each}

<style>
  p {
    margin-bottom: var(--space-3);
    overflow-wrap: anywhere;
  }
  div {
    display: grid;
    margin-inline: calc(-1 * var(--space-2));
  }
  button {
    display: grid;
    grid-template-columns: 232px 1fr;
    align-items: baseline;
    gap: var(--space-3);
    padding: 5px var(--space-2);
    border: 0;
    border-radius: var(--radius-sm);
    background: none;
    color: inherit;
    font: inherit;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    background: var(--hover);
  }
  code {
    font-family: var(--font-code);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
</style>
