<script lang="ts">
  import Compass from '@lucide/svelte/icons/compass';
  import { useWindow } from '../state/context.ts';
  import { byGroup } from '../state/groups.ts';
  import { shortcutsOf } from '../state/commands.svelte.ts';
  import type { HelpTopic } from '../state/layout.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { hasWords } from '../ui/search.ts';
  import SearchField from '../ui/SearchField.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { CRIB } from './crib.ts';
  import { GLOSSARY } from './glossary.ts';
  import GlossaryList from './GlossaryList.svelte';
  import RuleList from './RuleList.svelte';
  import { LEGENDS, RULES } from './rules.ts';
  import ShortcutSheet from './ShortcutSheet.svelte';
  import SyntaxCrib from './SyntaxCrib.svelte';

  const { commands, keyNotes, layout } = useWindow();

  let { onclose }: { onclose: () => void } = $props();

  const TOPICS = [
    { value: 'syntax', label: 'Syntax' },
    { value: 'glossary', label: 'Glossary' },
    { value: 'typing', label: 'Typing rules' },
    { value: 'reduction', label: 'Reduction rules' },
    { value: 'shortcuts', label: 'Shortcuts' },
  ] as const;

  const LATEX = ['schema', 'nameLatex', 'premises', 'conclusion'];

  let typed = $state('');
  const searching = $derived(typed.trim() !== '');

  /** The entries that have the typed words in any of their plain fields. */
  function matching<Entry extends object>(entries: readonly Entry[]): Entry[] {
    return entries.filter((entry) => {
      const fields = Object.entries(entry).filter(([key]) => !LATEX.includes(key));
      // A flag is found by its name, so that "added" lists the rules that the paper lacks.
      const words = fields.map(([key, value]) => (value === true ? key : String(value)));
      return hasWords(words.join(' '), typed);
    });
  }

  const crib = $derived(
    CRIB.map((section) => ({ ...section, entries: matching(section.entries) })).filter(
      ({ entries }) => entries.length > 0,
    ),
  );
  /** While searching, a word that is itself what was typed comes before those that mention it. */
  const words = $derived.by(() => {
    const found = matching(GLOSSARY);
    if (!searching) return found;
    const named = found.filter(({ word }) => hasWords(word, typed));
    const others = found.filter((entry) => !named.includes(entry));
    return [
      ...named.map((entry) => ({ ...entry, section: 'Words' })),
      ...others.map((entry) => ({ ...entry, section: 'Mentioned under' })),
    ];
  });
  const rules = $derived({ typing: matching(RULES.typing), reduction: matching(RULES.reduction) });
  const notes = $derived(
    matching([
      ...commands.all
        .map((command) => ({
          group: command.group,
          title: command.title,
          keys: shortcutsOf(command),
        }))
        .filter(({ keys }) => keys.length > 0),
      ...keyNotes.all,
    ]).sort(byGroup),
  );
  const counts: Record<HelpTopic, number> = $derived({
    syntax: crib.flatMap(({ entries }) => entries).length,
    glossary: words.length,
    typing: rules.typing.length,
    reduction: rules.reduction.length,
    shortcuts: notes.length,
  });
  const tabs = $derived(
    TOPICS.map(({ value, label }) => ({
      value,
      label: searching ? `${label} (${counts[value]})` : label,
    })),
  );

  /** Moves to a topic that has an answer, if this one has none. */
  function search(query: string): void {
    typed = query;
    const answering = TOPICS.find(({ value }) => counts[value] > 0)?.value;
    const { topic } = layout.help;
    layout.openHelp(counts[topic] > 0 ? topic : (answering ?? topic));
  }

  function tour(): void {
    onclose();
    commands.run('help.tour');
  }
</script>

<Dialog title="Help" width={1040} height={760} {onclose}>
  <div class="search">
    <SearchField label="Search the help" bind:value={() => typed, search} />
    <Button icon={Compass} onclick={tour}>Take the tour</Button>
  </div>
  <div class="topics">
    <Tabs
      label="Topics"
      {tabs}
      bind:value={() => layout.help.topic, (topic) => layout.openHelp(topic)}
    >
      {#snippet children(topic)}
        <div class="topic">
          {#if counts[topic] === 0}
            <EmptyState title="Nothing here matches">Try fewer or shorter words.</EmptyState>
          {:else if topic === 'syntax'}
            <SyntaxCrib sections={crib} />
          {:else if topic === 'glossary'}
            <GlossaryList entries={words} />
          {:else if topic === 'shortcuts'}
            <ShortcutSheet {notes} />
          {:else}
            {#if !searching}<p class="muted">{LEGENDS[topic]}</p>{/if}
            <RuleList rules={rules[topic]} marked={layout.help.rule} />
          {/if}
        </div>
      {/snippet}
    </Tabs>
  </div>
  <p class="paper muted">
    The calculus is that of <cite>
      A Quantum-Control Lambda-Calculus with Multiple Measurement Bases
    </cite>, by Alejandro Díaz-Caro and Nicolas A. Monzon, arXiv:2506.16244.
  </p>
</Dialog>

<style>
  .search {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: var(--space-2);
    padding: 0 20px var(--space-2);
  }
  .topics {
    display: contents;
  }
  .topics :global(.tab-list) {
    padding: 0 var(--space-3);
  }
  .topic {
    padding: 0 20px 20px;
  }
  .topic p {
    margin-top: var(--space-4);
  }
  .paper {
    padding: var(--space-2) 20px;
    border-top: 1px solid var(--line);
    font-size: var(--text-sm);
    user-select: text;
  }
  cite {
    color: var(--ink);
    font-style: normal;
  }
  .topic :global(h3) {
    margin: 20px 0 var(--space-2);
  }
</style>
