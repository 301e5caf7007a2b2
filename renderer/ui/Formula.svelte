<script lang="ts">
  import { untrack } from 'svelte';
  import { useDocument } from '../state/context.ts';
  import { scopeOf } from '../state/parsed.ts';
  import { highlight } from './highlight.ts';
  import { classOf } from './piece.ts';

  const { colours, doc } = useDocument();

  /** Shows a printed term or type, with its kets and bases in their colours. */
  interface Props {
    term?: string;
    type?: string;
    /** For use inside an SVG `<text>`. */
    svg?: boolean;
  }

  /** What lies beyond is shown plain, to keep the number of elements down. */
  const COLOURED_LENGTH = 4000;

  let { term, type, svg = false }: Props = $props();
  const text = $derived(type ?? term ?? '');
  // Not tracked, or every formula in the window would be cut up again at each key.
  const scope = (): ReturnType<typeof scopeOf> => untrack(() => scopeOf(doc.good));
  const pieces = $derived([
    ...highlight(text.slice(0, COLOURED_LENGTH), type === undefined ? 'term' : 'type', scope()),
    ...(text.length > COLOURED_LENGTH ? [{ from: COLOURED_LENGTH, to: text.length }] : []),
  ]);
</script>

{#if svg}
  <tspan class="math">
    {#each pieces as piece, index (index)}
      <tspan class={classOf(piece)} style:color={colours.ofPiece(piece)}>
        {text.slice(piece.from, piece.to)}
      </tspan>
    {/each}
  </tspan>
{:else}
  <span class="math">
    {#each pieces as piece, index (index)}
      <span class={classOf(piece)} style:color={colours.ofPiece(piece)}>
        {text.slice(piece.from, piece.to)}
      </span>
    {/each}
  </span>
{/if}
