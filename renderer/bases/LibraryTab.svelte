<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Upload from '@lucide/svelte/icons/upload';
  import Button from '../ui/Button.svelte';
  import { readable } from '../state/colours.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { ketText } from './bases.svelte.ts';
  import { adoptBasis } from './adopt.ts';
  import { useBases } from './context.ts';
  import { discard, exportLibrary, importLibrary, inLibrary } from './library.ts';
  import Swatch from './Swatch.svelte';

  const app = useBases();
  const { bases, notices, settings } = app;

  const KETS_SHOWN = 4;
  const { library } = $derived(settings.current);
</script>

<div class="row">
  <p class="muted">Yours, in every document.</p>
  <Button small icon={Upload} onclick={() => importLibrary(app).catch(notices.notifyFailure)}>
    Import…
  </Button>
  <Button
    small
    icon={Download}
    disabled={library.length === 0}
    onclick={() => exportLibrary(app).catch(notices.notifyFailure)}
  >
    Export…
  </Button>
</div>
{#if library.length === 0}
  <p>
    Your library is empty. Save a basis with the bookmark under Define, or import those of any
    document.
  </p>
{:else}
  <ul aria-label="Your library">
    {#each library as entry (entry)}
      {@const namesake = bases.named(entry.name)}
      <li class="row">
        <div class="math">
          <p class="title">
            <Swatch colour={readable(entry.colour, settings.dark)} />
            <strong>{entry.name}</strong>
            {#if namesake && inLibrary(app, namesake)}
              <span class="badge" data-tone="success">In this document</span>
            {:else if namesake}
              <span class="badge" data-tone="warning">Differs from the document’s</span>
            {/if}
          </p>
          {#each entry.kets.slice(0, KETS_SHOWN) as { label, vector }, ket (ket)}
            <p class="vector muted">{ketText(app, label)} = {vector}</p>
          {/each}
          {#if entry.kets.length > KETS_SHOWN}
            <p class="vector muted">and {entry.kets.length - KETS_SHOWN} more kets</p>
          {/if}
        </div>
        {#if !namesake || !inLibrary(app, namesake)}
          <Button
            small
            aria-label="Use {entry.name}"
            disabled={bases.locked}
            onclick={() => adoptBasis(app, entry)}
          >
            Use
          </Button>
        {/if}
        <IconButton
          icon={Trash}
          label="Remove {entry.name} from your library"
          onclick={() => discard(app, entry)}
        />
      </li>
    {/each}
  </ul>
{/if}

<style>
  .row,
  .title {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .row > :first-child {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  ul {
    margin: 0;
    padding: 0;
  }
  li {
    padding: 6px 0;
    border-top: 1px solid var(--line);
  }
  .vector {
    font-size: var(--text-sm);
  }
</style>
