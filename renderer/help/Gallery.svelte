<script lang="ts">
  import { useDocument } from '../state/context.ts';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { hasWords } from '../ui/search.ts';
  import SearchField from '../ui/SearchField.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import ExampleCard from './ExampleCard.svelte';
  import { type Example, EXAMPLE_GROUPS, featuresOf } from './examples.ts';

  const { doc, notices } = useDocument();

  let { onclose }: { onclose: () => void } = $props();

  const ALL = 'All';
  const GROUPS = EXAMPLE_GROUPS.map(({ title, examples }) => ({
    title,
    examples: examples.map((example) => ({ ...example, features: featuresOf(example.text) })),
  }));

  let typed = $state('');
  let chosen = $state(ALL);

  const found = $derived(
    GROUPS.map((group) => {
      const matching = group.examples.filter(({ title, summary, watch, features }) =>
        hasWords([group.title, title, summary, watch, ...features].join(' '), typed),
      );
      return { title: group.title, examples: matching };
    }),
  );
  const tabs = $derived(
    [{ title: ALL, examples: found.flatMap(({ examples }) => examples) }, ...found].map(
      ({ title, examples }) => ({ value: title, label: `${title} (${examples.length})` }),
    ),
  );
  const shown = $derived(
    found.filter(({ title, examples }) => examples.length > 0 && [ALL, title].includes(chosen)),
  );

  /** A search covers every group. */
  function search(words: string): void {
    [typed, chosen] = [words, ALL];
  }

  function open(example: Example | undefined): void {
    if (!example) return;
    onclose();
    doc.open(example).catch(notices.notifyFailure);
  }

  /** Enter opens the first example that is named as typed, or else the first that is shown. */
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || typed === '') return;
    event.preventDefault();
    const examples = shown.flatMap((group) => group.examples);
    open(examples.find(({ title }) => hasWords(title, typed)) ?? examples[0]);
  }
</script>

<Dialog title="Examples" width={1160} height={820} {onclose}>
  <div class="search">
    <SearchField label="Search the examples" bind:value={() => typed, search} {onkeydown} />
  </div>
  <div class="groups">
    <Tabs label="Groups" {tabs} bind:value={chosen}>
      <div class="cards">
        {#each shown as group (group.title)}
          <h3 class="caption">{group.title}</h3>
          <ul aria-label="Examples">
            {#each group.examples as example (example.name)}
              <li><ExampleCard {example} onclick={() => open(example)} /></li>
            {/each}
          </ul>
        {:else}
          <EmptyState title="No example matches">Try another word, such as “Bell”.</EmptyState>
        {/each}
      </div>
    </Tabs>
  </div>
</Dialog>

<style>
  .search {
    padding: 0 20px var(--space-2);
  }
  .groups {
    display: contents;
  }
  .groups :global(.tab-list) {
    padding: 0 var(--space-3);
  }
  .groups :global([role='tabpanel']) {
    background: var(--surface-sunken);
  }
  .cards {
    padding: 0 20px 20px;
  }
  h3 {
    margin: var(--space-4) 0 var(--space-2);
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(300px, 1fr));
    gap: 10px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
