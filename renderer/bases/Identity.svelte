<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import BookmarkCheck from '@lucide/svelte/icons/bookmark-check';
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { nameProblem, plainName } from '../../core/geometry/names.ts';
  import { usesOf } from '../../core/geometry/uses.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { duplicate, portable, relabel, remove, rename, taken } from './actions.ts';
  import ColourPicker from './ColourPicker.svelte';
  import { useBases } from './context.ts';
  import DeleteDialog from './DeleteDialog.svelte';
  import InlineField from '../ui/InlineField.svelte';
  import { inLibrary, store } from './library.ts';

  const app = useBases();
  const { bases, doc, notices } = app;

  /** The name and colour, and if `labelled` the two labels, of the selected basis, and what can be done with it whole. */
  let { labelled }: { labelled: boolean } = $props();

  const { selected, locked } = $derived(bases);
  const { name, labels, basis, declaration } = $derived(selected);
  const saved = $derived(inLibrary(app, selected));
  let problem = $state<string>();
  let deleting = $state(false);

  function enterName(typed: string): string | undefined {
    const refusal = nameProblem(plainName(typed), taken(app, selected));
    if (!refusal) rename(app, selected, plainName(typed), labels);
    return refusal;
  }

  async function save(): Promise<void> {
    const copy = portable(app, selected);
    if (!copy || !(await store(app, copy))) return;
    const { parameters } = selected;
    const held = parameters.length > 0 ? `, at the present value of ${parameters.join(', ')}` : '';
    notices.notify(`Saved ${name} to your library${held}.`, { tone: 'success' });
  }

  function askToDelete(): void {
    if (declaration && usesOf(doc.good.document, declaration).length > 0) deleting = true;
    else remove(app, selected);
  }
</script>

<div class="identity math">
  <ColourPicker {name} />
  <span class="name">
    <InlineField label="Name" value={name} disabled={locked} enter={enterName} bind:problem />
  </span>
  {#each labelled ? labels : [] as label, ket (ket)}
    <span class="label">
      |<InlineField
        label="Label of the {ket === 0 ? 'first' : 'second'} ket"
        value={label}
        disabled={locked}
        enter={(typed) => relabel(app, selected, ket, typed)}
        bind:problem
      />⟩
    </span>
  {/each}
  <span class="actions">
    <IconButton
      icon={saved ? BookmarkCheck : Bookmark}
      label={saved ? 'Saved in your library' : 'Save to your library'}
      disabled={!basis}
      onclick={save}
    />
    <IconButton
      icon={Copy}
      label="Duplicate"
      disabled={locked || !basis}
      onclick={() => duplicate(app, selected)}
    />
    <IconButton icon={Trash} label="Delete" disabled={locked} onclick={askToDelete} />
  </span>
</div>
{#if problem}<p role="alert">{problem}</p>{/if}
{#if deleting}<DeleteDialog listed={selected} onclose={() => (deleting = false)} />{/if}

<style>
  .identity,
  span {
    display: flex;
    align-items: center;
  }
  .identity {
    gap: 6px;
  }
  .name {
    flex: 3 1 0;
    font-weight: 600;
  }
  .label {
    flex: 2.4 1 0;
    gap: 2px;
  }
  p {
    color: var(--danger);
    font-size: var(--text-sm);
  }
</style>
