<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { counted } from '../../core/diagnostic.ts';
  import Pane from '../ui/Pane.svelte';
  import TextField from '../ui/TextField.svelte';
  import { useEditor } from './context.ts';
  import { pickUp } from './drag/drag.svelte.ts';
  import { dragFrom } from './drag/pointer.ts';
  import { matchOf, sections, standingSections, type PaletteEntry } from './palette/entries.ts';
  import { draggableVariables } from './palette/scope-entries.ts';
  import EntryCard from './palette/EntryCard.svelte';
  import EntryLabel from './palette/EntryLabel.svelte';
  import { dropItem } from './state/drag-item.ts';
  import type { ViewEntry } from './state/views.svelte.ts';

  const app = useEditor();
  const { editor, layout, views } = app;

  type Offered = PaletteEntry | ViewEntry;

  /** A section shows this many entries. A search finds the rest. */
  const MOST = 60;
  const IN_SCOPE = 'In scope';

  let query = $state('');
  let list: HTMLElement;
  let explained = $state.raw<{ entry: Offered; anchor: DOMRect }>();

  const searching = $derived(query.trim() !== '');
  const standing = $derived(standingSections(app));
  const fixed = $derived(sections(app, standing));
  const offered: readonly { title: string; entries: readonly Offered[] }[] = $derived(
    views.other?.sections ?? [{ title: IN_SCOPE, entries: draggableVariables(app) }, ...fixed],
  );
  const found = $derived(
    offered
      .map(({ title, entries }) => ({
        title,
        entries: searching
          ? entries.filter((entry) => matchOf(entry, query) !== undefined)
          : entries,
      }))
      .filter(({ title, entries }) => entries.length > 0 || (title === IN_SCOPE && !searching)),
  );
  const first = $derived(found.find(({ entries }) => entries.length > 0)?.entries[0]);
  const deletes = $derived(editor.drag?.point && editor.drag.origin && !editor.drag.copy);

  /** An entry goes to the selection or the first hole. With neither, the user chooses its place. */
  function use(entry: Offered, pointed = false): void {
    explained = undefined;
    editor.catchUp();
    if ('use' in entry) return entry.use();
    if (views.current !== 'tree') views.open('tree');
    const { selected, cursor } = editor;
    const placed = !entry.elsewhere && (selected !== undefined || cursor.kind === 'hole');
    if (placed) void dropItem(app, entry, { node: cursor.id });
    else pickUp(app, entry);
    if ((pointed || !placed) && !editor.view?.popover) editor.view?.focus();
  }

  function press(event: PointerEvent, entry: Offered): void {
    editor.catchUp();
    if ('press' in entry) entry.press(event);
    else dragFrom(app, event, entry);
  }

  function explain(entry: Offered, button: HTMLElement): void {
    const { top, height } = button.getBoundingClientRect();
    const { right } = (layout.filled ? button : list).getBoundingClientRect();
    explained = { entry, anchor: new DOMRect(right, top, 0, height) };
  }

  /** The entries are one stop for Tab, and the arrows move among them. */
  function key(event: KeyboardEvent, entry?: Offered): void {
    const buttons = [...list.querySelectorAll('button')];
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    const { top, bottom } = (event.target as Element).getBoundingClientRect();
    const moves: Record<string, (() => HTMLElement | undefined) | undefined> = {
      ArrowDown: () => buttons.find((button) => button.getBoundingClientRect().top >= bottom),
      ArrowUp: () => buttons.findLast((button) => button.getBoundingClientRect().bottom <= top),
      ...(entry && { ArrowRight: () => buttons[at + 1], ArrowLeft: () => buttons[at - 1] }),
    };
    if (event.key === 'Escape') explained = undefined;
    if (event.key === 'F1' && entry) layout.openHelp('typing', entry.rule);
    else if (event.key === 'Enter' && !entry && searching) useBest();
    else if (moves[event.key]) moves[event.key]?.()?.focus();
    else return;
    event.preventDefault();
  }

  function useBest(): void {
    const rank = (entry: Offered): number => matchOf(entry, query) ?? 0;
    const best = found
      .flatMap(({ entries }) => entries)
      .sort((a, b) => rank(a) - rank(b))
      .at(0);
    if (best) use(best);
  }
</script>

<Pane name="Palette">
  <div class="search">
    <TextField
      label="Search the palette"
      hideLabel
      type="search"
      placeholder="Search"
      data-pane-focus
      bind:value={query}
      onkeydown={(event) => key(event)}
    />
  </div>
  <div class="list" bind:this={list} onscroll={() => (explained = undefined)}>
    {#each found as { title, entries } (title)}
      <div role="group" aria-label={title}>
        <h3 class="caption">{title}</h3>
        <div class="entries">
          {#each entries.slice(0, MOST) as entry (entry.label)}
            <button
              type="button"
              class={['math', { elsewhere: entry.elsewhere }]}
              style:--own={entry.colour}
              aria-label={entry.label}
              tabindex={entry === first ? 0 : -1}
              {...{ 'aria-description': entry.summary }}
              onclick={({ detail }) => use(entry, detail > 0)}
              onpointerdown={(event) => press(event, entry)}
              onpointerenter={({ buttons, currentTarget }) =>
                buttons || explain(entry, currentTarget)}
              onpointerleave={() => (explained = undefined)}
              onfocus={({ currentTarget }) =>
                currentTarget.matches(':focus-visible') && explain(entry, currentTarget)}
              onblur={() =>
                queueMicrotask(
                  () => document.activeElement?.closest('.entries') ?? (explained = undefined),
                )}
              onkeydown={(event) => key(event, entry)}
            >
              <EntryLabel label={entry.label} />
            </button>
          {:else}
            <p class="muted">A λ or let adds a variable</p>
          {/each}
          {#if entries.length > MOST}
            <p class="muted">Search for the {counted(entries.length - MOST, 'other')}.</p>
          {/if}
        </div>
      </div>
    {:else}
      <p class="muted">Nothing is called that. Try “measure”, “tensor” or the name of a gate.</p>
    {/each}
  </div>
  {#if deletes}
    <div class={['bin', { aimed: editor.drag?.discarding }]}>
      <Trash size={22} aria-hidden="true" />
      Drop here to delete
    </div>
  {/if}
  {#if explained && !editor.drag && !views.other?.dragging}<EntryCard {...explained} />{/if}
</Pane>

<style>
  .search {
    padding: var(--space-2) var(--space-2) var(--space-1);
  }
  .list {
    display: grid;
    flex: 1;
    align-content: start;
    gap: 7px;
    padding: var(--space-1) var(--space-2) var(--space-2);
    overflow-y: auto;
    user-select: none;
  }
  h3 {
    margin: 0 2px 2px;
    overflow-wrap: anywhere;
    font-size: var(--text-xs);
    letter-spacing: 0;
    text-transform: none;
  }
  .entries {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  .entries p {
    padding: 0 2px;
    font-size: var(--text-sm);
    line-height: 26px;
  }
  button {
    min-width: 30px;
    min-height: 26px;
    padding: 0 6px;
    border: 1px solid color-mix(in srgb, var(--own, var(--line-strong)) 55%, transparent);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--own, var(--ink-muted)) 5%, var(--surface));
    color: var(--own, var(--ink));
    overflow-wrap: anywhere;
    cursor: grab;
    touch-action: none;
  }
  .elsewhere {
    border-style: dashed;
    background: none;
    color: var(--ink-muted);
  }
  button:hover {
    border-color: var(--own, var(--accent));
    background: var(--hover);
  }
  .bin {
    position: absolute;
    display: grid;
    inset: var(--space-2);
    place-content: center;
    justify-items: center;
    gap: var(--space-2);
    border: 2px dashed var(--line-strong);
    border-radius: var(--radius-lg);
    background: var(--surface);
    color: var(--ink-muted);
  }
  .bin.aimed {
    border-color: var(--danger);
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
