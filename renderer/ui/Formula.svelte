<script lang="ts">
  import { useDocument } from '../state/context.ts';
  import { classOf, highlight } from './highlight.ts';

  const { colours } = useDocument();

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
  const pieces = $derived([
    ...highlight(text.slice(0, COLOURED_LENGTH), type === undefined ? 'term' : 'type'),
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
