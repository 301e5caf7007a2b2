<script lang="ts">
  import Gallery from '../help/Gallery.svelte';
  import Help from '../help/Help.svelte';
  import { useWindow } from '../state/context.ts';
  import CommandPalette from './CommandPalette.svelte';
  import SettingsDialog from './SettingsDialog.svelte';

  const { layout } = useWindow();

  const DIALOGS = {
    settings: SettingsDialog,
    examples: Gallery,
    help: Help,
    commands: CommandPalette,
  };
  const Open = $derived(layout.dialog && DIALOGS[layout.dialog]);
</script>

<Open onclose={() => (layout.dialog = undefined)} />
