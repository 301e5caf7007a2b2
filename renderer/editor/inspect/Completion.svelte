<script lang="ts">
  import { untrack } from 'svelte';
  import { parseTerm } from '../../../core/syntax/parser.ts';
  import Formula from '../../ui/Formula.svelte';
  import { useEditor } from '../context.ts';
  import EntryLabel from '../palette/EntryLabel.svelte';
  import { dropItem } from '../state/drag-item.ts';
  import { Verdicts } from '../state/verdicts.svelte.ts';
  import VerdictMark from '../VerdictMark.svelte';
  import { ranked, suggestionsFor, type TreeSuggestion } from './suggestions.ts';

  const app = useEditor();
  const { editor } = app;

  /** Fills, wraps or replaces the node at the cursor with what is typed or chosen. */
  interface Props {
    typed?: string;
    /** The type that the place expects, as shown. */
    expected: string | undefined;
    onclose: () => void;
  }

  let { typed = '', expected, onclose }: Props = $props();

  const id = $props.id();
  const target = { node: editor.cursor.id };
  const verb = editor.cursor.kind === 'hole' ? 'Fill the hole' : 'Wrap or replace';
  const scope = editor.source.scopeAt(editor.source.site(target.node));
  const verdicts = new Verdicts(app);
  let query = $state(untrack(() => typed));
  let chosen = $state<string>();

  const suggestions = $derived(suggestionsFor(app, query));
  const shown = $derived(ranked(suggestions, (key) => verdicts.get(key), expected));
  const at = $derived(
    Math.max(
      0,
      shown.findIndex(({ key }) => key === chosen),
    ),
  );
  const active = $derived(shown.at(at));
  const activeVerdict = $derived(active && verdicts.get(active.key));

  $effect(() => {
    const trials = suggestions.map(({ key, item }) => ({ key, item, target }));
    untrack(() => verdicts.ask(trials));
    return () => verdicts.stop();
  });

  function accept({ key, item }: TreeSuggestion): void {
    onclose();
    void dropItem(app, item, target, { verdict: verdicts.get(key) });
  }

  function key(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step) chosen = shown.at((at + step) % shown.length)?.key;
    else if (event.key !== 'Enter' && event.key !== 'Tab') return;
    else if (active) accept(active);
    event.preventDefault();
  }
</script>

<div class="completion">
  <input
    class="input"
    role="combobox"
    aria-label={verb}
    aria-expanded={shown.length > 0}
    aria-controls="{id}-list"
    aria-autocomplete="list"
    aria-activedescendant={active && `${id}-${at}`}
    aria-describedby="{id}-about"
    placeholder="Type a name or a term"
    autocomplete="off"
    spellcheck="false"
    bind:value={query}
    oninput={() => (chosen = undefined)}
    onkeydown={key}
  />
  <div id="{id}-list" role="listbox" aria-label="Suggestions" hidden={shown.length === 0}>
    {#each shown as suggestion, index (suggestion.key)}
      {@const { label, type, colour } = suggestion.item}
      {@const verdict = verdicts.get(suggestion.key)}
      <!-- svelte-ignore a11y_click_events_have_key_events -->
      <div
        id="{id}-{index}"
        class="menu-item"
        role="option"
        tabindex="-1"
        aria-selected={index === at}
        onclick={() => accept(suggestion)}
        onpointermove={() => (chosen = suggestion.key)}
        {@attach (element) => {
          if (index === at) element.scrollIntoView({ block: 'nearest' });
        }}
      >
        <span class="math label" style:color={colour}><EntryLabel {label} /></span>
        {#if type}<Formula {type} />{/if}
        <span class="mark">
          {#if verdict}<VerdictMark {verdict} />{/if}
        </span>
      </div>
    {/each}
  </div>
  <p id="{id}-about" class="muted">
    {active
      ? (activeVerdict?.reason ?? activeVerdict?.warning ?? active.item.summary)
      : parseTerm(query, scope).diagnostics.at(0)?.message}
  </p>
</div>

<style>
  .completion {
    display: grid;
    grid-template-columns: 290px;
    gap: var(--space-2);
  }
  input {
    font-family: var(--font-code);
    font-variant-ligatures: none;
  }
  [role='listbox'] {
    max-height: 196px;
    overflow-y: auto;
  }
  .label {
    flex: 1;
    font-size: 14px;
  }
  .mark {
    flex: 0 0 15px;
  }
  p {
    min-height: 2.9em;
    font-size: var(--text-sm);
  }
</style>
