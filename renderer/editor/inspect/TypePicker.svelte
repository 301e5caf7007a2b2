<script lang="ts">
  import { untrack } from 'svelte';
  import {
    addQubit,
    addResult,
    removePart,
    replacePart,
    startPicking,
    superposerOf,
    toggleSuperposed,
    type Picked,
  } from '../../../core/edit/type-edits.ts';
  import { parseType } from '../../../core/syntax/parser.ts';
  import { printKets, printType } from '../../../core/syntax/print-type.ts';
  import Button from '../../ui/Button.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { useEditor } from '../context.ts';
  import type { BasisChoice } from './bases.svelte.ts';
  import TypePart from './TypePart.svelte';

  const { editor } = useEditor();

  /** Builds a type with buttons alone. Its field takes the syntax too. */
  interface Props {
    value: string;
    bases: BasisChoice;
    /** A parameter cannot be a function. */
    functions?: boolean;
  }

  let { value = $bindable(), bases, functions = false }: Props = $props();
  let picked = $state.raw(untrack(() => read(value)) ?? startPicking());
  let showsKets = $state(false);

  const removed = $derived(removePart(picked));

  function read(text: string): Picked | undefined {
    const { value: type, diagnostics } = parseType(text);
    return diagnostics.length === 0 ? startPicking(type) : undefined;
  }

  function set(next: Picked): void {
    picked = next;
    value = printType(next.type, editor.source.notation);
  }

  async function setBasis(option: string): Promise<void> {
    const text = await bases.choose(option);
    if (text !== undefined) set(replacePart(picked, { kind: 'basis', name: { text } }));
  }
</script>

<TextField
  label="Type"
  code
  bind:value
  oninput={({ currentTarget }) => (picked = read(currentTarget.value) ?? picked)}
/>
<div class="picker" role="group" aria-label="Type picker">
  <div class="type" role="group" aria-label="Parts of the type">
    <TypePart
      type={picked.type}
      path={[]}
      picked={picked.path}
      onpick={(path) => (picked = { ...picked, path })}
    />
  </div>
  <div class="row" role="group" aria-label="Basis of the part">
    {#each bases.options as { name, colour, foreign } (name)}
      <Button small class="math" onclick={() => setBasis(name)}>
        <b style:color={colour}>{name}</b>
        {#if foreign}<span class="muted">library</span>{/if}
      </Button>
    {/each}
    <Button
      small
      variant="quiet"
      aria-expanded={showsKets}
      onclick={() => (showsKets = !showsKets)}
    >
      One ket…
    </Button>
  </div>
  {#if showsKets}
    <div class="row" role="group" aria-label="Ket of the part">
      {#each bases.labels as text (text)}
        <Button
          small
          class="math"
          onclick={() => set(replacePart(picked, { kind: 'generator', label: { text } }))}
        >
          Q{printKets([text], 'symbols')}
        </Button>
      {/each}
    </div>
  {/if}
  <div class="row">
    <Button
      small
      aria-pressed={!!superposerOf(picked)}
      onclick={() => set(toggleSuperposed(picked))}
    >
      Superposed
    </Button>
    <Button small onclick={() => set(addQubit(picked))}>Add a qubit</Button>
    {#if functions}<Button small onclick={() => set(addResult(picked))}>Function</Button>{/if}
    <Button small aria-disabled={!removed} onclick={() => removed && set(removed)}>Remove</Button>
  </div>
</div>

<style>
  .picker {
    display: grid;
    gap: 6px;
    padding: var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .type {
    font-size: var(--text-lg);
    text-align: center;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  .row :global([aria-disabled='true']) {
    opacity: 0.42;
    cursor: default;
  }
</style>
