<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import Minimize from '@lucide/svelte/icons/minimize-2';
  import type { Snippet } from 'svelte';
  import { useWindow } from '../state/context.ts';
  import type { PaneName } from '../state/layout.svelte.ts';
  import IconButton from './IconButton.svelte';

  const { layout } = useWindow();

  interface Props {
    name: PaneName;
    /** For a header whose tabs already say the name. */
    hideTitle?: boolean;
    controls?: Snippet;
    children: Snippet;
  }

  let { name, hideTitle, controls, children }: Props = $props();
  const filled = $derived(layout.filled === name);
</script>

<section
  aria-label={name}
  data-pane={name}
  tabindex="-1"
  class={{ filled, covered: layout.filled && !filled }}
>
  <header>
    <h2 class={{ 'visually-hidden': hideTitle }}>{name}</h2>
    <div class="controls">{@render controls?.()}</div>
    <IconButton
      icon={filled ? Minimize : Maximize}
      label={filled ? 'Show all panes' : `Fill the window with ${name}`}
      onclick={() => layout.toggleFill(name)}
    />
  </header>
  <div class="body">{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    overflow: hidden;
    contain: strict;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    outline-offset: -1px;
  }
  .filled {
    position: absolute;
    inset: 0;
    z-index: var(--layer-filled);
  }
  .covered {
    visibility: hidden;
  }
  header {
    display: flex;
    flex: none;
    align-items: flex-start;
    gap: var(--space-2);
    padding: 5px 5px 5px var(--space-3);
    border-bottom: 1px solid var(--line);
    container-type: inline-size;
  }
  h2 {
    font-size: var(--text-md);
    font-weight: 600;
    line-height: var(--control);
  }
  /* A switch of views cannot wrap or scroll, so in a narrow pane the title gives way. */
  header:has(:global(.segmented)) {
    h2 {
      overflow: hidden;
      text-overflow: ellipsis;
    }
    .controls {
      min-width: min-content;
    }
  }
  @container (max-width: 340px) {
    header .controls :global(.segmented button) {
      padding-inline: 6px;
    }
  }
  .controls {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-2);
    min-width: 0;
    min-height: var(--control);
  }
  .body {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    container-type: inline-size;
  }
</style>
