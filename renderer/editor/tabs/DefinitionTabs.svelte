<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Play from '@lucide/svelte/icons/play';
  import Plus from '@lucide/svelte/icons/plus';
  import { tick } from 'svelte';
  import type { Definition } from '../../../core/syntax/ast.ts';
  import { covers } from '../../state/parsed.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { useEditor } from '../context.ts';
  import { definitionMenu } from './definitions.svelte.ts';
  import DefinitionFinder from './DefinitionFinder.svelte';

  const app = useEditor();
  const { analysis, contextMenu, definitions, doc, editor } = app;

  let { panel }: { panel: string } = $props();

  /** Only the page of tabs around the chosen one is drawn. The finder reaches the others. */
  const PAGE = 40;

  let list: HTMLElement;
  let overflows = $state(false);
  let scrolled = $state(false);
  let width = $state(0);
  let finder = $state.raw<DOMRect>();

  const all = $derived(editor.source.definitions);
  const at = $derived(all.indexOf(editor.definition));
  const page = $derived(all.slice(at - (at % PAGE), at - (at % PAGE) + PAGE));
  /** Measuring the strip forces a layout, so an edit that leaves the tabs alone must not. */
  const titles = $derived(page.map(({ name }) => name.text).join());
  const paged = $derived(all.length > PAGE);

  function isFaulty({ span }: Definition): boolean {
    const checked = analysis.good;
    const errors = checked?.parsed === doc.good ? checked.diagnostics : [];
    return errors.some((error) => error.severity === 'error' && covers(span, error.span));
  }

  async function show(name: string | undefined): Promise<void> {
    finder = undefined;
    if (name !== undefined) doc.show(name);
    await tick();
    list.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
  }

  function key(event: KeyboardEvent): void {
    const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) void show(all.at(next % all.length)?.name.text);
    else if (event.key === 'F2') definitions.edit();
    else if (event.key === 'Delete') void definitions.remove();
    else return;
    event.preventDefault();
  }

  function menu(event: MouseEvent & { currentTarget: HTMLElement }, name: string): void {
    event.preventDefault();
    doc.show(name);
    contextMenu.open('Definition', definitionMenu(app), event.currentTarget);
  }

  $effect(() => {
    void [titles, at, width];
    overflows = list.scrollWidth > list.clientWidth || paged;
    list
      .querySelector('[aria-selected=true]')
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });
</script>

<div class="strip">
  <div
    bind:this={list}
    bind:clientWidth={width}
    class={['tab-list', { overflows, scrolled }]}
    role="tablist"
    aria-label="Definitions"
    data-definitions
    onscroll={() => (scrolled = list.scrollLeft > 0)}
    onwheel={(event) => (list.scrollLeft += event.deltaY)}
  >
    {#each page as definition, index (index)}
      {@const name = definition.name.text}
      {@const chosen = definition === editor.definition}
      <button
        type="button"
        class="tab"
        role="tab"
        aria-selected={chosen}
        aria-controls={panel}
        tabindex={chosen ? 0 : -1}
        data-definition={name}
        onclick={() => doc.show(name)}
        ondblclick={() => definitions.edit()}
        oncontextmenu={(event) => menu(event, name)}
        onkeydown={key}
      >
        {#if name === doc.running}<Play size={10} fill="currentColor" aria-hidden="true" />{/if}
        {name}
        {#if isFaulty(definition)}
          <span class="badge" data-tone="error" role="img" aria-label="has errors">!</span>
        {/if}
      </button>
    {/each}
  </div>
  {#if overflows}
    <IconButton
      icon={ChevronDown}
      label="All definitions"
      onclick={({ currentTarget }) => (finder = currentTarget.getBoundingClientRect())}
    />
  {/if}
  <IconButton icon={Plus} label="Add a definition" onclick={() => definitions.add()} />
</div>
{#if finder}<DefinitionFinder anchor={finder} onclose={show} />{/if}

<style>
  .strip {
    display: flex;
    flex: 1 1 0;
    min-width: 0;
  }
  .tab-list {
    overflow-x: auto;
    scroll-padding: var(--space-5);
    scrollbar-width: none;
  }
  .overflows {
    padding-right: var(--space-4);
    mask: linear-gradient(
      to right,
      transparent,
      black var(--fade, 0),
      black calc(100% - var(--space-4)),
      transparent
    );
  }
  .scrolled {
    --fade: var(--space-5);
  }
  .tab {
    gap: var(--space-1);
    font-weight: 500;
  }
</style>
