<script lang="ts">
  import { BitsConfig } from 'bits-ui';
  import { onMount } from 'svelte';
  import { bridge } from './bridge/index.ts';
  import Tour from './help/Tour.svelte';
  import { handleShortcut, runFromOutside, windowCommands } from './shell/commands.ts';
  import Dialogs from './shell/Dialogs.svelte';
  import Toolbar from './shell/Toolbar.svelte';
  import Workspace from './shell/Workspace.svelte';
  import { analysis } from './state/analysis.svelte.ts';
  import { commands } from './state/commands.svelte.ts';
  import { settings } from './state/settings.svelte.ts';
  import ContextMenuHost from './ui/ContextMenuHost.svelte';
  import NoticeHost from './ui/NoticeHost.svelte';
  import QuestionHost from './ui/QuestionHost.svelte';
  import TooltipHost from './ui/TooltipHost.svelte';

  analysis.follow();
  onMount(() => commands.register(...windowCommands));
  onMount(() => bridge.on('command', runFromOutside));

  $effect.pre(() => {
    document.documentElement.dataset.theme = settings.dark ? 'dark' : 'light';
  });
</script>

<svelte:window onkeydown={handleShortcut} />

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
