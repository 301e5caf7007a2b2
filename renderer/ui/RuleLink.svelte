<script lang="ts">
  import type { Snippet } from 'svelte';
  import { useWindow } from '../state/context.ts';

  const { layout, tooltips } = useWindow();

  interface Props {
    kind: 'typing' | 'reduction';
    /** The rule's id in its catalog. */
    rule: string;
    /** The rule's name, as it should show. */
    children: Snippet;
  }

  let { kind, rule, children }: Props = $props();

  function open(event: MouseEvent): void {
    event.stopPropagation();
    layout.openHelp(kind, rule);
  }
</script>

<button
  type="button"
  class="math"
  onclick={open}
  {@attach tooltips.tip('Show this rule in the help')}
>
  {@render children()}
</button>

<style>
  button {
    padding: 0;
    border: 0;
    border-radius: 2px;
    background: none;
    color: var(--accent);
    text-decoration: underline color-mix(in srgb, currentColor 45%, transparent);
    text-underline-offset: 3px;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover {
    text-decoration-color: currentColor;
  }
</style>
