<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { ComponentProps } from 'svelte';
  import { useWindow } from '../state/context.ts';
  import Button from './Button.svelte';

  const { tooltips } = useWindow();

  interface Props extends ComponentProps<typeof Button> {
    icon: LucideIcon;
    /** The accessible name and the tooltip. */
    label: string;
    shortcut?: string;
  }

  let { label, shortcut, variant = 'quiet', ...rest }: Props = $props();
</script>

<Button
  class="square"
  {variant}
  aria-label={label}
  {@attach tooltips.tip(label, shortcut)}
  {...rest}
/>
