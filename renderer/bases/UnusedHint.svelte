<script lang="ts">
  import { usesOf } from '../../core/geometry/uses.ts';
  import type { TypeExpr } from '../../core/syntax/ast.ts';
  import { Level } from '../../core/syntax/level.ts';
  import { parseType } from '../../core/syntax/parser.ts';
  import { CAST_GLYPHS, levelOf, printMeasure } from '../../core/syntax/printer.ts';
  import { outerSpan } from '../../core/syntax/walk.ts';
  import Button from '../ui/Button.svelte';
  import { edit } from './actions.ts';
  import { useBases } from './context.ts';

  const app = useBases();
  const { analysis, bases, doc, settings } = app;

  const WIDEST_MEASURED_WHOLE = 3;

  /** A basis that nothing uses moves no probability. This offers the shortest way to make it. */
  const { name, basis, declaration } = $derived(bases.selected);
  const unused = $derived(
    basis && declaration && usesOf(doc.good.document, declaration).length === 0,
  );
  const running = $derived(doc.good.document.definitions.find((d) => d.name.text === doc.running));
  const type = $derived(analysis.liveType(doc.running));
  const width = $derived(type && !running?.type ? widthOf(parseType(type).value) : NaN);

  /** NaN for a function. */
  function widthOf(expression: TypeExpr | undefined): number {
    switch (expression?.kind) {
      case 'basis':
      case 'generator':
        return 1;
      case 'superposed':
        return widthOf(expression.body);
      case 'power':
        return expression.count * widthOf(expression.body);
      case 'product':
        return expression.factors.reduce((sum, factor) => sum + widthOf(factor), 0);
      default:
        return NaN;
    }
  }

  function measure(): void {
    if (!running) return;
    const { notation } = settings.style;
    const { body } = running;
    const { from, to } = outerSpan(body);
    const cast = /[×*^Q]/.test(type ?? '') ? `${CAST_GLYPHS[notation].all} ` : '';
    const [open, close] = body.bracketed || levelOf(body) >= Level.prefix ? ['', ''] : '()';
    const count = width <= WIDEST_MEASURED_WHOLE ? width : 1;
    const head = printMeasure({ count, basis: { text: name } }, notation);
    edit(app, `Measure ${doc.running} in ${name}`, [
      { from, to: from, insert: `${head} ${cast}${open}` },
      { from: to, to, insert: close },
    ]);
  }
</script>

{#if unused}
  <div>
    <p class="muted">Nothing uses {name} yet.</p>
    {#if width > 0}<Button small onclick={measure}>Measure {doc.running} in {name}</Button>{/if}
  </div>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-1) var(--space-2);
  }
</style>
