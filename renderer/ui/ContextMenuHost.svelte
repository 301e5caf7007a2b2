<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import { tick } from 'svelte';
  import { useWindow } from '../state/context.ts';
  import type { MenuAction } from '../state/menu.svelte.ts';
  import MenuItems from './MenuItems.svelte';

  const { contextMenu } = useWindow();

  const open = $derived(contextMenu.current ? [contextMenu.current] : []);

  /** The focus goes back before the action runs, so that the action may move it on. */
  async function close(action?: MenuAction): Promise<void> {
    const opener = contextMenu.current?.opener;
    contextMenu.current = undefined;
    await tick();
    if (opener instanceof HTMLElement || opener instanceof SVGElement) {
      opener.focus({ preventScroll: true });
    }
    action?.run();
  }
</script>

{#each open as menu (menu)}
  <DropdownMenu.Root bind:open={() => true, () => void close()}>
    <DropdownMenu.Content
      class="floating menu"
      aria-label={menu.label}
      customAnchor={{ getBoundingClientRect: () => menu.anchor }}
      align="start"
      strategy="fixed"
      collisionPadding={8}
      preventScroll={false}
      onCloseAutoFocus={(event) => event.preventDefault()}
    >
      <MenuItems items={menu.items} onchoose={close} />
    </DropdownMenu.Content>
  </DropdownMenu.Root>
{/each}
