<script lang="ts">
  import type { Component } from 'svelte';
  import type { PaneName } from '../state/layout.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { messageOf } from '../state/notices.svelte.ts';
  import Pane from '../ui/Pane.svelte';

  /** Keeps a fault in one view from taking the window, and the user's work, with it. */
  let { view: View, pane }: { view: Component; pane?: PaneName } = $props();
</script>

<svelte:boundary onerror={(error) => console.error(error)}>
  <View />
  {#snippet failed(error, reset)}
    {#snippet apology()}
      <EmptyState title="This view could not be drawn">
        Your document is unharmed. {messageOf(error)}
        {#snippet actions()}<Button onclick={reset}>Try again</Button>{/snippet}
      </EmptyState>
    {/snippet}
    {#if pane}<Pane name={pane}>{@render apology()}</Pane>{:else}{@render apology()}{/if}
  {/snippet}
</svelte:boundary>
