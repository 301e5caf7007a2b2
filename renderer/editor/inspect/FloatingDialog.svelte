<script lang="ts">
  import type { Snippet } from 'svelte';
  import { floatAt } from '../../ui/float.ts';

  /**
   * A small dialog under a place. It takes the focus as it mounts, and not a frame later, so that
   * no key of a quick typist is lost.
   */
  interface Props {
    label: string;
    anchor: DOMRect;
    /** Called on Escape. */
    oncancel: () => void;
    /** Called on a press outside. */
    onleave?: () => void;
    children: Snippet;
  }

  const GAP = 8;

  let { label, anchor, oncancel, onleave = oncancel, children }: Props = $props();
  let element: HTMLElement;

  function open(dialog: HTMLElement): void {
    dialog.showPopover();
    const field = dialog.querySelector<HTMLElement>('input, [aria-checked=true], button');
    field?.focus({ preventScroll: true });
    if (field instanceof HTMLInputElement && field.role !== 'combobox' && !field.dataset.typed)
      field.select();
  }

  function key(event: KeyboardEvent): void {
    const stops = [...element.querySelectorAll<HTMLElement>(':enabled:not([tabindex="-1"])')];
    const [leaving, entering] = event.shiftKey
      ? [stops[0], stops.at(-1)]
      : [stops.at(-1), stops[0]];
    if (event.key === 'Escape') oncancel();
    else if (event.key === 'Tab' && event.target === leaving && !event.defaultPrevented)
      entering?.focus();
    else return;
    event.preventDefault();
  }
</script>

<svelte:window
  onpointerdowncapture={({ target }) => element.contains(target as Node) || onleave()}
/>

<div
  bind:this={element}
  class="floating"
  role="dialog"
  aria-label={label}
  popover="manual"
  tabindex="-1"
  onkeydown={key}
  {@attach open}
  {@attach floatAt(anchor, 'bottom', GAP)}
>
  {@render children()}
</div>

<style>
  div {
    inset: 0 auto auto 0;
    max-height: calc(100vh - 16px);
    margin: 0;
    padding: var(--space-3);
    color: var(--ink);
    outline: none;
  }
</style>
