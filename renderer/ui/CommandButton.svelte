<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { shortcutsOf } from '../state/commands.svelte.ts';
  import { useWindow } from '../state/context.ts';
  import Button from './Button.svelte';
  import IconButton from './IconButton.svelte';

  const { commands, tooltips } = useWindow();

  /** Runs a registered command. Without a `label` it shows its icon alone. */
  interface Props extends HTMLButtonAttributes {
    command: string;
    icon: LucideIcon;
    label?: string;
  }

  let { command, icon, label, ...rest }: Props = $props();
  const title = $derived(commands.get(command)?.title ?? command);
  const shortcut = $derived(shortcutsOf(commands.get(command))[0]);
  const common = $derived({
    icon,
    disabled: !commands.enabled(command),
    onclick: () => commands.run(command),
    ...rest,
  });
</script>

{#if label}
  <Button variant="quiet" {...common} {@attach tooltips.tip(shortcut && title, shortcut)}>
    {label}
  </Button>
{:else}
  <IconButton label={title} {shortcut} {...common} />
{/if}
