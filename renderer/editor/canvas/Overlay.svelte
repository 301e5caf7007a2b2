<script lang="ts">
  import { namesBoundBy } from '../../../core/edit/slots.ts';
  import { METRICS } from '../../../core/tree/layout.ts';
  import type { TreeNode } from '../../../core/tree/outline.ts';
  import type { TreeView } from '../state/view.svelte.ts';

  /** What is drawn over the nodes: ties from variables to their binder, marks of problems, a fold handle. */
  let { view, active }: { view: TreeView; active: TreeNode | undefined } = $props();

  const half = METRICS.height / 2;
  /** The name of the active variable, or the names of the active binder. */
  const bindings = $derived.by(() => {
    const term = active?.term;
    if (term?.kind === 'var') return [term.binder];
    return term ? namesBoundBy(term).map(({ id }) => id) : [];
  });
  const binder = $derived(
    bindings.length > 0 &&
      view.tree.nodes.find(({ term }) => namesBoundBy(term).some(({ id }) => id === bindings[0])),
  );
  const uses = $derived(
    view.tree.nodes.filter(({ term }) => term.kind === 'var' && bindings.includes(term.binder)),
  );
  /** A variable is tied to its binder alone. Its other uses are only ringed. */
  const tied = $derived(active?.term.kind === 'var' ? [active] : uses);

  function tie(from: TreeNode, to: TreeNode): string {
    const side = to.x < from.x ? -1 : 1;
    const [start, end] = [from, to].map(({ x, width }) => x + (side * width) / 2);
    const bow = side * 30 + (side * start > side * end ? start : end);
    return `M${start},${from.y}C${bow},${from.y} ${bow},${to.y} ${end},${to.y}`;
  }
</script>

<g aria-hidden="true">
  <g class="scenery">
    {#if binder}
      {#each tied as use (use.key)}
        <path class="tie" d={tie(binder, use)} />
      {/each}
      {#each uses as { key, x, y, width } (key)}
        <rect class="use" x={x - width / 2} y={y - half} {width} height={2 * half} rx={half} />
      {/each}
    {/if}
  </g>
  {#each view.remarks as [node, remarks] (node.key)}
    <g
      class="flag"
      data-key={node.key}
      data-mark
      data-tone={remarks.some(({ severity }) => severity === 'error') ? 'error' : 'warning'}
      transform="translate({node.x + node.width / 2 - 2},{node.y - half + 1})"
    >
      <circle r="7" />
      <text dy="0.36em">!</text>
    </g>
  {/each}
  {#if active && (active.children.length > 0 || active.role === 'folded')}
    <g
      class="handle"
      data-key={active.key}
      data-fold
      transform="translate({active.x - active.width / 2 - 6},{active.y})"
    >
      <circle r="7" />
      <path d={active.role === 'folded' ? 'M-3.5,0h7M0,-3.5v7' : 'M-3.5,0h7'} />
    </g>
  {/if}
</g>

<style>
  .tie {
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.6;
    stroke-dasharray: 5 3;
  }
  .use {
    fill: color-mix(in srgb, var(--accent) 12%, transparent);
    stroke: var(--accent);
  }
  .flag {
    cursor: pointer;
  }
  .flag circle {
    fill: var(--tone);
  }
  .flag text {
    fill: var(--surface);
    font-size: 11px;
    font-weight: 700;
  }
  .handle {
    fill: var(--surface);
    stroke: var(--ink-muted);
    stroke-width: 1.2;
    cursor: pointer;
  }
  .handle:hover {
    stroke: var(--accent);
  }
</style>
