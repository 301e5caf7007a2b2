<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    icon?: LucideIcon;
    /** What to do about it. */
    children?: Snippet;
    actions?: Snippet;
  }

  let { title, icon: Icon, children, actions }: Props = $props();
</script>

<div class="empty">
  {#if Icon}<Icon size={22} strokeWidth={1.5} aria-hidden="true" />{/if}
  <p class="title">{title}</p>
  {#if children}<p>{@render children()}</p>{/if}
  {#if actions}<div class="actions">{@render actions()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: safe center;
    gap: var(--space-1);
    padding: var(--space-4);
    color: var(--ink-muted);
    text-align: center;
  }
  p {
    max-width: 46ch;
    overflow-wrap: anywhere;
    text-wrap: balance;
  }
  .title {
    color: var(--ink);
    font-weight: 600;
  }
  .actions {
    display: flex;
    gap: var(--space-2);
    margin-top: var(--space-2);
    color: var(--ink);
  }
</style>
