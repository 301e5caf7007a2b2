<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import Globe from '@lucide/svelte/icons/globe';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Search from '@lucide/svelte/icons/search';
  import Settings from '@lucide/svelte/icons/settings';
  import Undo from '@lucide/svelte/icons/undo-2';
  import DocumentControls from '../documents/DocumentControls.svelte';
  import ExportMenu from '../export/ExportMenu.svelte';
  import icon from '../icon.svg';
  import { useWindow } from '../state/context.ts';
  import CommandButton from '../ui/CommandButton.svelte';

  const { layout } = useWindow();
</script>

<header>
  <h1><img src={icon} alt="Lambda-SX Studio" width="22" height="22" /></h1>
  <DocumentControls />
  <CommandButton command="file.examples" icon={BookOpen} label="Examples" />
  <ExportMenu />
  <span class="rule"></span>
  <CommandButton command="edit.undo" icon={Undo} />
  <CommandButton command="edit.redo" icon={Redo} />
  <span class="space"></span>
  <CommandButton command="view.bases" icon={Globe} label="Bases" aria-expanded={layout.basesOpen} />
  <span class="rule"></span>
  <CommandButton command="view.commands" icon={Search} />
  <CommandButton command="view.settings" icon={Settings} />
  <CommandButton command="help.open" icon={CircleHelp} />
</header>

<style>
  header {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px;
    padding: var(--space-2) 14px var(--space-2) var(--space-3);
  }
  h1 {
    display: flex;
    margin-right: var(--space-2);
  }
  .space {
    flex: 1;
  }
  .rule {
    height: 16px;
    margin: 0 6px;
    border-left: 1px solid color-mix(in srgb, var(--line-strong) 45%, transparent);
  }
  /* The buttons keep their names for a screen reader. */
  @media (max-width: 999px) {
    header :global(.button) {
      gap: 0;
      font-size: 0;
    }
  }
</style>
