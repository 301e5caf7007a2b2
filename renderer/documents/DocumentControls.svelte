<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Save from '@lucide/svelte/icons/save';
  import { onMount } from 'svelte';
  import { preload } from '../bridge/index.ts';
  import { shortcutsOf } from '../state/commands.svelte.ts';
  import CommandButton from '../ui/CommandButton.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import type { MenuItem } from '../state/menu.svelte.ts';
  import { fileCommands } from './commands.ts';
  import { useFile } from './context.ts';
  import DropZone from './DropZone.svelte';
  import EncodingDialog from './EncodingDialog.svelte';
  import { followHost } from './host.svelte.ts';
  import { rememberPlace } from './last-place.svelte.ts';
  import { openCopy, openFirst } from './opening.ts';
  import { recentMenus } from './recent.ts';

  const app = useFile();
  const { commands, contextMenu, current, disk, doc, drafts, notices, tooltips } = app;

  doc.open = (replacement) => openCopy(app, replacement);
  followHost(app);
  drafts.follow();
  rememberPlace(app);
  onMount(() => commands.register(...fileCommands(app)));
  onMount(() => disk.watch());
  onMount(() => void openFirst(app).catch(notices.notifyFailure));

  const whereabouts = $derived.by(() => {
    const { place } = current.origin;
    return place ? (place.path ?? place.name) : `${current.name} is not in a file yet`;
  });

  async function openMenu(button: Element): Promise<void> {
    const items: MenuItem[] = fileCommands(app).map((command) => ({
      label: command.title,
      shortcut: shortcutsOf(command)[0],
      disabled: command.enabled?.() === false,
      run: () => commands.run(command.id),
    }));
    const recent = await recentMenus(app).catch(() => []);
    if (recent.length > 0) items.push('separator', ...recent);
    contextMenu.open('File', items, button);
  }

  /** Electron asks for itself: there, this event would cancel the closing silently. */
  function beforeUnload(event: BeforeUnloadEvent): void {
    drafts.flush();
    if (!preload && current.edited) event.preventDefault();
  }
</script>

<svelte:window onbeforeunload={beforeUnload} />

<div class="title" data-testid="document-title">
  <strong {@attach tooltips.tip(whereabouts)}>{doc.loads > 0 ? current.name : ''}</strong>
  <span class="mark">
    {#if current.edited}
      <span role="img" aria-label="Unsaved changes" {@attach tooltips.tip('Unsaved changes')}
      ></span>
    {/if}
  </span>
</div>
<IconButton
  icon={ChevronDown}
  label="File"
  aria-haspopup="menu"
  onclick={(event) => openMenu(event.currentTarget)}
/>
<CommandButton command="file.new" icon={FilePlus} label="New" />
<CommandButton command="file.open" icon={FolderOpen} label="Open" />
<CommandButton command="file.save" icon={Save} label="Save" />
<DropZone />
<EncodingDialog />

<style>
  .title {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  strong {
    max-width: 240px;
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .mark {
    display: grid;
    width: 8px;
    height: 8px;
  }
  .mark span {
    border-radius: 50%;
    background: var(--accent);
  }
</style>
