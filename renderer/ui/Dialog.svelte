<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  /** A modal dialog, open for as long as it is mounted. */
  interface Props {
    title: string;
    onclose: () => void;
    width?: number;
    /** Fixes the height, and leaves padding and scrolling to the content. */
    height?: number;
    children: Snippet;
    footer?: Snippet;
  }

  let { title, onclose, width = 460, height, children, footer }: Props = $props();
  let content = $state<HTMLElement | null>(null);

  function focusFirst(event: Event): void {
    event.preventDefault();
    (content?.querySelector<HTMLElement>('[data-autofocus]') ?? content)?.focus();
  }
</script>

<Dialog.Root bind:open={() => true, () => onclose()}>
  <Dialog.Portal>
    <Dialog.Overlay class="scrim" />
    <Dialog.Content
      bind:ref={content}
      class="floating dialog"
      style={{ width: `${width}px`, height: height ? `${height}px` : undefined }}
      preventScroll={false}
      onOpenAutoFocus={focusFirst}
    >
      <div class="head">
        <Dialog.Title level={2}>{title}</Dialog.Title>
        <IconButton icon={X} label="Close" onclick={onclose} />
      </div>
      <div class={height ? 'frame' : 'flow'}>{@render children()}</div>
      {#if footer}<div class="foot">{@render footer()}</div>{/if}
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  :global(.scrim) {
    position: fixed;
    inset: 0;
    z-index: var(--layer-dialog);
    background: var(--scrim);
  }
  :global(.floating.dialog) {
    position: fixed;
    top: 50%;
    left: 50%;
    z-index: var(--layer-dialog);
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - 2 * var(--space-5));
    max-height: calc(100vh - 2 * var(--space-5));
    overflow: hidden;
    outline: none;
    translate: round(-50%, 1px) round(-50%, 1px);
  }
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: var(--space-3) var(--space-3) var(--space-3) 20px;
    font-size: var(--text-lg);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .flow {
    padding: 2px 20px 20px;
    overflow: auto;
  }
  .frame {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .foot {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: var(--space-2);
    padding: var(--space-3) 20px;
    border-top: 1px solid var(--line);
    background: var(--surface-sunken);
  }
</style>
