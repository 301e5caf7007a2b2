<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    variant?: 'plain' | 'primary' | 'quiet' | 'danger';
    small?: boolean;
    icon?: LucideIcon;
  }

  let { variant = 'plain', small, icon: Icon, children, class: extra, ...rest }: Props = $props();
</script>

<button type="button" class={['button', variant, { small }, extra]} {...rest}>
  {#if Icon}<Icon size={small ? 14 : 15} aria-hidden="true" />{/if}
  {@render children?.()}
</button>
