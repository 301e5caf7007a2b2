<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import { DropdownMenu } from 'bits-ui';
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';
  import IconButton from './IconButton.svelte';
  import type { MenuItem } from '../state/menu.svelte.ts';
  import MenuItems from './MenuItems.svelte';

  /** A button that opens a menu. */
  interface Props extends Pick<ComponentProps<typeof Button>, 'variant' | 'small'> {
    label: string;
    items: readonly MenuItem[];
    icon?: LucideIcon;
    iconOnly?: boolean;
  }

  let { label, items, icon, iconOnly, variant = 'quiet', small }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}
      {#if icon && iconOnly}
        <IconButton {...props} {icon} {label} {variant} {small} />
      {:else}
        <Button {...props} {icon} {variant} {small}>{label}</Button>
      {/if}
    {/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="floating menu"
      aria-label={label}
      align="start"
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
    >
      <MenuItems {items} onchoose={(action) => action.run()} />
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
