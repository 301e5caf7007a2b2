<script lang="ts">
  import { BitsConfig } from 'bits-ui';
  import { onMount, untrack } from 'svelte';
  import { bridge } from './bridge/index.ts';
  import Tour from './help/Tour.svelte';
  import { handleShortcut, runFromOutside, windowCommands } from './shell/commands.ts';
  import Dialogs from './shell/Dialogs.svelte';
  import { type OpenDocument, provide } from './shell/open-document.ts';
  import Toolbar from './shell/Toolbar.svelte';
  import Workspace from './shell/Workspace.svelte';
  import ContextMenuHost from './ui/ContextMenuHost.svelte';
  import NoticeHost from './ui/NoticeHost.svelte';
  import QuestionHost from './ui/QuestionHost.svelte';
  import TooltipHost from './ui/TooltipHost.svelte';

  const props: { app: OpenDocument } = $props();
  const app = untrack(() => props.app);
  provide(app);
  const { analysis, commands, outcomes, settings } = app;

  // First, so that an edit asks for its outcomes before any pane is redrawn.
  outcomes.follow();
  analysis.follow();
  onMount(() => commands.register(...windowCommands(app)));
  onMount(() => bridge.on('command', (id) => runFromOutside(app, id)));

  $effect.pre(() => {
    document.documentElement.dataset.theme = settings.dark ? 'dark' : 'light';
  });

  /** The browser would drag selected text or an image, and cancel the pointer of our own drag. */
  function keepPointer(event: DragEvent): void {
    const { target } = event;
    const element = target instanceof Text ? target.parentElement : (target as Element | null);
    if (!element?.closest('input, textarea, [contenteditable=true]')) event.preventDefault();
  }
</script>

<svelte:window ondragstart={keepPointer} onkeydown={(event) => handleShortcut(app, event)} />

<BitsConfig defaultPortalTo="#overlays">
  <div class="window">
    <Toolbar />
    <main>
      <Tour />
      <Workspace />
      <div id="overlays"></div>
      <Dialogs />
      <ContextMenuHost />
      <QuestionHost />
      <NoticeHost />
      <TooltipHost />
    </main>
  </div>
</BitsConfig>

<style>
  .window,
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }
</style>
