<script lang="ts">
  import { useFile } from './context.ts';
  import { openPlace } from './opening.ts';
  import { droppedPlace } from './pickers.ts';

  const app = useFile();
  const { notices } = app;

  /** Elements entered and not yet left. */
  let depth = $state(0);

  /** A drag of files belongs to the window, whichever pane it is over. */
  function forFiles(handle: (transfer: DataTransfer) => void): (event: DragEvent) => void {
    return (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event.dataTransfer);
    };
  }

  function drop(transfer: DataTransfer): void {
    depth = 0;
    droppedPlace(transfer)
      .then((place) => openPlace(app, place))
      .catch(notices.notifyFailure);
  }
</script>

<svelte:window
  ondragentercapture={forFiles(() => (depth += 1))}
  ondragleavecapture={forFiles(() => (depth = Math.max(0, depth - 1)))}
  ondragovercapture={forFiles((transfer) => (transfer.dropEffect = 'copy'))}
  ondropcapture={forFiles(drop)}
/>

{#if depth > 0}
  <div class="zone"><p class="floating">Drop the file to open it</p></div>
{/if}

<style>
  .zone {
    position: fixed;
    inset: 0;
    z-index: var(--layer-top);
    display: grid;
    place-items: center;
    outline: 2px dashed var(--accent);
    outline-offset: -8px;
    background: var(--scrim);
    pointer-events: none;
  }
  p {
    padding: var(--space-4) var(--space-5);
    font-size: var(--text-lg);
  }
</style>
