<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { EditVerdict } from '../../core/edit/verify.ts';

  /** A green tick is for an edit that type-checks and is known to bring no warning. */
  let { verdict }: { verdict: EditVerdict } = $props();

  const { Icon, tone, label } = $derived.by(() => {
    if (!verdict.fits) return { Icon: CircleX, tone: 'error', label: 'does not fit' };
    if (verdict.warning) return { Icon: TriangleAlert, tone: 'warning', label: 'brings a warning' };
    return { Icon: Check, tone: verdict.unfinished ? 'plain' : 'success', label: 'fits' };
  });
</script>

<span data-tone={tone} data-verdict><Icon size={15} role="img" aria-label={label} /></span>

<style>
  span {
    display: flex;
    color: var(--tone);
  }
  [data-tone='plain'] {
    color: var(--ink-muted);
  }
</style>
