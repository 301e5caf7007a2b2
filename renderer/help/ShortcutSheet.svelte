<script lang="ts">
  import { group as groupBy } from 'd3';
  import type { KeyNote } from '../state/commands.svelte.ts';
  import Keys from '../ui/Keys.svelte';

  let { notes }: { notes: readonly KeyNote[] } = $props();
</script>

<div class="sheet">
  {#each groupBy(notes, ({ group }) => group) as [group, members] (group)}
    <div class="group">
      <h3 class="caption">{group}</h3>
      <dl>
        {#each members as note (note)}
          <div>
            <dt>{note.title}</dt>
            <dd>
              {#each note.keys as shortcut (shortcut)}<Keys {shortcut} />{/each}
            </dd>
          </div>
        {/each}
      </dl>
    </div>
  {/each}
</div>

<style>
  .sheet {
    columns: 2 340px;
    column-gap: var(--space-6);
  }
  .group {
    display: flow-root;
    break-inside: avoid;
  }
  dl,
  dd {
    margin: 0;
  }
  dl div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
    padding: 5px 0;
    border-top: 1px solid var(--line);
  }
  dd {
    display: flex;
    flex: none;
    gap: 10px;
  }
</style>
