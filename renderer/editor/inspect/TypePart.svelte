<script lang="ts">
  import { partsOf } from '../../../core/edit/type-edits.ts';
  import type { TypeExpr } from '../../../core/syntax/ast.ts';
  import { printType } from '../../../core/syntax/print-type.ts';
  import type { Path } from '../../../core/syntax/walk.ts';
  import Formula from '../../ui/Formula.svelte';
  import TypePart from './TypePart.svelte';

  /** A type as buttons: one for each qubit, and one for each sign that joins parts. */
  interface Props {
    type: TypeExpr;
    path: Path;
    picked: Path;
    onpick: (path: Path) => void;
  }

  let { type, path, picked, onpick }: Props = $props();
  const parts = $derived(partsOf(type));
  const text = $derived(printType(type, 'symbols'));
  const pressed = $derived(path.join() === picked.join());
</script>

{#snippet button(sign?: string)}
  <button
    type="button"
    aria-label="Pick {text}"
    aria-pressed={pressed}
    onclick={() => onpick(path)}
  >
    {#if sign}{sign}{:else}<Formula type={text} />{/if}
  </button>
{/snippet}

<span class={['part', 'math', type.kind, { pressed }]}>
  {#if type.kind === 'superposed'}{@render button('S(')}{/if}
  {#each parts as part, index (index)}
    {#if index > 0}{@render button(type.kind === 'arrow' ? '⇒' : '×')}{/if}
    <TypePart type={part} path={[...path, index]} {picked} {onpick} />
  {:else}
    {@render button()}
  {/each}
  {#if type.kind === 'superposed'}){/if}
</span>

<style>
  .part {
    display: inline-flex;
    flex-wrap: wrap;
    align-items: baseline;
    border-radius: var(--radius);
    color: var(--ink);
  }
  .superposed {
    padding: 0 3px 2px 0;
    border-bottom: 2px dotted var(--superposed);
    color: var(--superposed);
  }
  .pressed {
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }
  button {
    min-width: 24px;
    min-height: 28px;
    padding: 0 5px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    cursor: pointer;
  }
  button:hover {
    box-shadow: inset 0 0 0 1px var(--line-strong);
  }
</style>
