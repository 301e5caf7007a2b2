<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { Tone } from '../state/notices.svelte.ts';

  interface Props {
    tone?: Tone;
    children: Snippet;
    actions?: Snippet;
  }

  const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

  let { tone = 'info', children, actions }: Props = $props();
  const Icon = $derived(ICONS[tone]);
</script>

<div class="banner" data-tone={tone} role={tone === 'error' ? 'alert' : 'status'}>
  <span class="icon"><Icon size={15} aria-hidden="true" /></span>
  <div class="message">{@render children()}</div>
  {#if actions}<div class="actions">{@render actions()}</div>{/if}
</div>

<style>
  .banner {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-2);
    padding: 6px var(--space-3);
    border-radius: inherit;
    background: var(--tone-soft);
    font-size: var(--text-sm);
  }
  .icon {
    display: flex;
    color: var(--tone);
  }
  .message {
    flex: 1 1 160px;
    overflow-wrap: anywhere;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    margin-left: auto;
  }
</style>
