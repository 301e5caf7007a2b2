<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import BasesPanel from '../bases/BasesPanel.svelte';
  import { useDocument } from '../state/context.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Guarded from './Guarded.svelte';

  const { doc, layout } = useDocument();

  function close(): void {
    layout.basesOpen = false;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !event.defaultPrevented && !doc.inGesture) close();
  }

  function borrowFocus(dock: HTMLElement): () => void {
    const opener = document.activeElement;
    dock.focus();
    return () => {
      const lost =
        document.activeElement === document.body || dock.contains(document.activeElement);
      if (lost && opener instanceof HTMLElement) queueMicrotask(() => opener.focus());
    };
  }
</script>

<div class="dock" role="dialog" aria-label="Bases" tabindex="-1" {onkeydown} {@attach borrowFocus}>
  <div class="head">
    <h2>Bases</h2>
    <IconButton icon={X} label="Close" shortcut="Escape" onclick={close} />
  </div>
  <div class="body"><Guarded view={BasesPanel} /></div>
</div>

<style>
  .dock {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    overflow: hidden;
    contain: strict;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    outline-offset: -1px;
  }
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 5px 5px 5px var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  h2 {
    font-size: var(--text-md);
    font-weight: 600;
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
