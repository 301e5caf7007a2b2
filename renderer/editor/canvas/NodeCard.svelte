<script lang="ts">
  import { hasProperties } from '../../../core/edit/properties.ts';
  import { namesBoundBy } from '../../../core/edit/slots.ts';
  import { boundsOf } from '../../../core/tree/layout.ts';
  import type { TreeNode } from '../../../core/tree/outline.ts';
  import Formula from '../../ui/Formula.svelte';
  import Card from '../Card.svelte';
  import { useEditor } from '../context.ts';
  import { abridged } from '../state/drag-item.ts';
  import type { TreeView } from '../state/view.svelte.ts';
  import { definedName } from './actions.ts';

  const app = useEditor();

  const CARD_LENGTH = 14;

  /** A node's type, and what is wrong with it. */
  let { view, node }: { view: TreeView; node: TreeNode } = $props();

  /** The keyboard's card lies in a corner, away from the nodes to walk to. */
  const pointed = $derived(node.key === view.hovered);
  const anchor = $derived(pointed ? view.viewport.onScreen(boundsOf([node])) : view.viewport.rect);

  const { term } = $derived(node);
  const type = $derived(view.typeOf(term));
  const expected = $derived(view.expectedOf(term));
  const hint = $derived.by(() => {
    if (node.role === 'hole') return 'Drop something here, or click and type.';
    if (node.role === 'folded') return 'Double-click to unfold.';
    if (node.role === 'binder') return 'Double-click to edit. Drag down for its variable.';
    if (hasProperties(term)) return 'Double-click to edit.';
    if (term.kind === 'chain') return 'Double-click to show it on wires.';
    return definedName(app, node) && 'Double-click to open its definition.';
  });
</script>

<Card {anchor} side={pointed ? 'right' : 'inside'} data-node-card>
  {#if term.kind === 'hole'}
    <p class="type">
      {#if expected}A hole for <Formula type={expected} />{:else}A hole for any term{/if}
    </p>
  {:else}
    <p class="type">
      <Formula term={abridged(app, term, CARD_LENGTH)} />
      {#if type}: <Formula {type} />{:else if term.kind !== 'scalar'}<span class="muted">
          has no type
        </span>{/if}
    </p>
  {/if}
  {#if term.kind === 'split' || term.kind === 'splitLambda'}
    {#each namesBoundBy(term) as { id, name }, index (id)}
      {@const bound = view.typeOfName(term, index)}
      {#if bound}<p class="math">{name.text} : <Formula type={bound} /></p>{/if}
    {/each}
  {/if}
  {#each view.remarks.get(node) ?? [] as { severity, message }, index (index)}
    <p class="remark" data-tone={severity}>{message}</p>
  {/each}
  {#if hint && pointed}<p class="muted">{hint}</p>{/if}
</Card>

<style>
  .type {
    font-size: var(--text-md);
  }
  .remark {
    color: var(--tone);
  }
</style>
