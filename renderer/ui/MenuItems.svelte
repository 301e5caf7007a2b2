<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { DropdownMenu } from 'bits-ui';
  import Keys from './Keys.svelte';
  import type { MenuAction, MenuItem } from '../state/menu.svelte.ts';
  import MenuItems from './MenuItems.svelte';

  interface Props {
    items: readonly MenuItem[];
    onchoose: (action: MenuAction) => void;
  }

  let { items, onchoose }: Props = $props();
</script>

{#each items as item, index (index)}
  {#if item === 'separator'}
    <hr />
  {:else if 'items' in item}
    <DropdownMenu.Sub>
      <DropdownMenu.SubTrigger class="menu-item">
        <span class="label">{item.label}</span>
        <ChevronRight size={14} aria-hidden="true" />
      </DropdownMenu.SubTrigger>
      <DropdownMenu.Portal>
        <DropdownMenu.SubContent class="floating menu" aria-label={item.label} align="start">
          <MenuItems items={item.items} {onchoose} />
        </DropdownMenu.SubContent>
      </DropdownMenu.Portal>
    </DropdownMenu.Sub>
  {:else}
    <DropdownMenu.Item class="menu-item" disabled={item.disabled} onSelect={() => onchoose(item)}>
      {#if item.icon}<item.icon size={14} aria-hidden="true" />{/if}
      {#if item.glyph}<span class="glyph math" aria-hidden="true">{item.glyph}</span>{/if}
      <span class="label">{item.label}</span>
      {#if item.shortcut}<span aria-hidden="true"><Keys shortcut={item.shortcut} /></span>{/if}
    </DropdownMenu.Item>
  {/if}
{/each}

<style>
  hr {
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
  .glyph {
    width: 20px;
    font-size: var(--text-lg);
    text-align: center;
  }
  .label {
    flex: 1;
    max-width: 420px;
    margin-right: var(--space-3);
    overflow-wrap: anywhere;
  }
</style>
