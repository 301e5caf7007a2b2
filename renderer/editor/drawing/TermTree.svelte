<script lang="ts">
  import { untrack } from 'svelte';
  import type { SVGAttributes } from 'svelte/elements';
  import { boundsOf, layoutTree, nodeAt, subtree } from '../../../core/tree/layout.ts';
  import type { TreeNode } from '../../../core/tree/outline.ts';
  import type { Term } from '../../../core/syntax/ast.ts';
  import { children } from '../../../core/syntax/kinds.ts';
  import { type Path } from '../../../core/syntax/walk.ts';
  import { useEditor } from '../context.ts';
  import TreeLayer from './TreeLayer.svelte';
  import { Viewport } from './viewport.svelte.ts';

  const { bases, settings } = useEditor();

  /** A term to look at. When it changes, nodes glide to the places of those with their ids. */
  interface Props {
    term: Term;
    /** The accessible name. */
    label: string;
    /** A part to light up and keep in view. */
    highlight?: Path;
    /** Parts that are buttons. */
    choices?: readonly { readonly path: Path; readonly label: string }[];
    /** Hears the index of the choice. */
    onchoose?: (index: number) => void;
    /** Of the glide, in milliseconds. */
    duration?: number;
  }

  let { term, label, highlight, choices = [], onchoose, duration = 450 }: Props = $props();

  const viewport = new Viewport();
  let folds = $state.raw<ReadonlyMap<string, boolean>>(new Map());
  const revealed = $derived(
    new Set([highlight ?? [], ...choices.slice(0, 20).map(({ path }) => path)].flatMap(along)),
  );
  const tree = $derived(
    layoutTree(term, {
      style: settings.style,
      bases: bases.table,
      folds,
      revealed,
      budget: 80,
      joinKets: true,
    }),
  );
  const lit = $derived(highlight ? subtree(nodeAt(tree, highlight)) : []);
  const isLit = $derived(new Set(lit));
  const buttons = $derived(
    new Map(choices.map(({ path }, index) => [nodeAt(tree, path), index] as const).reverse()),
  );

  function along(path: Path): Term[] {
    const terms = [term];
    for (const index of path) {
      const part = children(terms[terms.length - 1]).at(index);
      if (part) terms.push(part);
    }
    return terms;
  }

  function attributes(node: TreeNode): SVGAttributes<SVGGElement> {
    const index = buttons.get(node);
    const marks = { lit: isLit.has(node), choice: index !== undefined };
    if (index === undefined && node.role !== 'folded') return { class: marks, 'aria-hidden': true };
    const press = (): void => {
      if (index === undefined) folds = new Map([...folds, [node.key, false]]);
      else onchoose?.(index);
    };
    return {
      class: marks,
      role: 'button',
      tabindex: 0,
      'aria-label': index === undefined ? `Open ${node.text}` : choices[index].label,
      onclick: press,
      onfocus: () => viewport.reveal(boundsOf([node])),
      onkeydown: (event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        press();
      },
    };
  }

  let placed = false;
  $effect(() => {
    const focus = boundsOf(lit.length > 0 ? lit : [tree.nodes[0]]);
    const head = boundsOf([lit[0] ?? tree.nodes[0]]);
    if (viewport.width === 0 || viewport.height === 0) return;
    untrack(() => {
      const small = focus.right - focus.left < viewport.width;
      if (viewport.steered) viewport.reveal(head);
      else viewport.frame(tree.bounds, small ? focus : head, placed);
    });
    placed = true;
  });
</script>

<div class="term-tree" role="group" aria-label={label} {@attach viewport.pannable('[role=button]')}>
  <svg role="none">
    <g transform={viewport.transform.toString()}>
      <TreeLayer {tree} {duration} {attributes} />
    </g>
  </svg>
</div>

<style>
  div :global([role='button']) {
    cursor: pointer;
  }
  div :global(.choice) {
    --mark: var(--accent);
    --mark-width: 2.6;
  }
  div :global(.choice:hover) {
    --mark-fill: var(--selection);
  }
</style>
