<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import type { FormalField } from '../../../core/edit/formals.ts';
  import { usualName } from '../../../core/edit/names.ts';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { useEditor } from '../context.ts';

  const { editor } = useEditor();

  /** The names in a template's brackets. */
  let { formals = $bindable() }: { formals: FormalField[] } = $props();
  let group: HTMLElement;

  function set(index: number, change: Partial<FormalField>): void {
    formals = formals.with(index, { ...formals[index], ...change });
  }

  async function add(usual: string, type?: string): Promise<void> {
    const taken = (name: string): boolean =>
      editor.source.declares(name) || formals.some((formal) => formal.name === name);
    formals = [...formals, { name: usualName(usual, taken), type }];
    await tick();
    const field = group.querySelector<HTMLInputElement>(
      `.row:nth-of-type(${formals.length}) input`,
    );
    field?.focus();
    field?.select();
  }

  function remove(index: number): void {
    group.querySelector<HTMLElement>('footer button')?.focus();
    formals = formals.toSpliced(index, 1);
  }
</script>

<div class="formals" role="group" aria-label="In its brackets" bind:this={group}>
  <p class="muted">
    {formals.length > 0
      ? 'Each use of this template gives, in brackets:'
      : 'Make it a template, which each use gives:'}
  </p>
  {#each formals as { name, type }, index (index)}
    <div class="row">
      <TextField
        label="Name {index + 1} in the brackets"
        hideLabel
        code
        bind:value={() => name, (text) => set(index, { name: text })}
      />
      {#if type === undefined}
        <span class="muted">a scalar</span>
      {:else}
        <TextField
          label="Type of {name}"
          hideLabel
          code
          bind:value={() => type, (text) => set(index, { type: text })}
        />
      {/if}
      <IconButton icon={X} label="Remove {name}" onclick={() => remove(index)} />
    </div>
  {/each}
  <footer>
    <Button small icon={Plus} onclick={() => add('θφγδ')}>A scalar</Button>
    <Button
      small
      icon={Plus}
      onclick={() => add('UVW', editor.source.notation === 'ascii' ? 'B => S(B)' : 'B ⇒ S(B)')}
    >
      A function
    </Button>
  </footer>
</div>

<style>
  .formals {
    display: grid;
    gap: var(--space-1);
  }
  p,
  span {
    font-size: var(--text-sm);
  }
  .row {
    display: grid;
    grid-template-columns: 90px 1fr auto;
    align-items: center;
    gap: var(--space-2);
  }
  footer {
    display: flex;
    gap: var(--space-1);
  }
</style>
