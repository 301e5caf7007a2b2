<script lang="ts">
  import katex from 'katex';
  import 'katex/dist/katex.min.css';
  import { TEX_OPTIONS } from './tex.ts';

  /** Typesets the product's own LaTeX, such as a rule's schema. Never give it a user's text. */
  let { source, display = false }: { source: string; display?: boolean } = $props();

  function typeset(element: HTMLElement): void {
    const latex = display ? `\\displaystyle ${source}` : source;
    katex.render(latex, element, { ...TEX_OPTIONS, throwOnError: false });
  }
</script>

<span {@attach typeset}></span>

<style>
  span :global(.bolt::before) {
    content: '↯';
    display: inline-block;
    width: 0;
    font: 0.9em / 0 var(--font-math);
  }
</style>
