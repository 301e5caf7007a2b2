<script lang="ts">
  import katex from 'katex';
  import 'katex/dist/katex.min.css';

  /** Typesets the product's own LaTeX, such as a rule's schema. Never give it a user's text. */
  let { source, display = false }: { source: string; display?: boolean } = $props();

  function typeset(element: HTMLElement): void {
    const latex = display ? `\\displaystyle ${source}` : source;
    katex.render(latex, element, { throwOnError: false, strict: false });
  }
</script>

<span {@attach typeset}></span>
