<script lang="ts">
  import { keyNames } from '../state/shortcuts.ts';

  let { shortcut }: { shortcut: string } = $props();
</script>

<span>
  {#each keyNames(shortcut) as key (key)}<kbd>{key}</kbd>{/each}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    gap: 2px;
  }
  kbd {
    min-width: 18px;
    padding: 0 var(--space-1);
    border: 1px solid var(--line);
    border-radius: var(--radius-sm);
    background: var(--surface-sunken);
    color: var(--ink-muted);
    font: 500 var(--text-xs) / 16px var(--font-ui);
    text-align: center;
  }
</style>
