<script lang="ts">
  import { rewriting, writtenBasis } from '../../core/geometry/declarations.ts';
  import { readKet } from '../../core/geometry/typed-kets.ts';
  import type { BasisDeclaration } from '../../core/syntax/ast.ts';
  import InlineField from '../ui/InlineField.svelte';
  import { edit, relabel } from './actions.ts';
  import { ketText } from './bases.svelte.ts';
  import { useBases } from './context.ts';

  const app = useBases();
  const { bases, doc, settings } = app;

  /**
   * Each ket as a term. What is entered goes into the text at once, orthonormal or not, since no
   * single ket of a basis can change alone.
   */
  let { declaration }: { declaration: BasisDeclaration } = $props();

  const { kets } = $derived(writtenBasis(doc.good.text, declaration));
  const disabled = $derived(bases.locked);
  const problems = $state<(string | undefined)[]>([]);

  function enter(ket: number, typed: string): string | undefined {
    const read = readKet(doc.good.document, declaration, ket, typed, settings.style.notation);
    if ('problem' in read) return read.problem;
    const vectors = kets.map((_, at) => (at === ket ? read.vector : undefined));
    edit(app, `Set ${ketText(app, kets[ket].label)}`, rewriting(declaration, vectors));
    return undefined;
  }
</script>

<div class="kets math" role="group" aria-label="Kets">
  {#each kets as { label, vector }, ket (ket)}
    <span>|</span>
    <InlineField
      label="Label of ket {ket + 1}"
      value={label}
      {disabled}
      enter={(typed) => relabel(app, bases.selected, ket, typed)}
      bind:problem={problems[ket]}
    />
    <span>⟩ =</span>
    <InlineField
      label="Vector of {ketText(app, label)}"
      value={declaration.kets[ket].vector.kind === 'zero' ? '' : vector.replace(/\s+/g, ' ')}
      placeholder="missing"
      {disabled}
      enter={(typed) => enter(ket, typed)}
      bind:problem={problems[ket]}
    />
    {#if problems[ket]}<p role="alert">{problems[ket]}</p>{/if}
  {/each}
</div>

<style>
  .kets {
    display: grid;
    grid-template-columns: auto 52px auto 1fr;
    align-items: center;
    gap: 3px 4px;
  }
  p {
    grid-column: 1 / -1;
    color: var(--danger);
    font-size: var(--text-sm);
  }
</style>
