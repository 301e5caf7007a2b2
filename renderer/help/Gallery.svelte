<script lang="ts">
  import { useDocument } from '../state/context.ts';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { hasWords } from '../ui/search.ts';
  import SearchField from '../ui/SearchField.svelte';
  import { type Example, EXAMPLE_GROUPS } from './examples.ts';

  const { doc, notices } = useDocument();

  let { onclose }: { onclose: () => void } = $props();

  const id = $props.id();
  let typed = $state('');

  const groups = $derived(
    EXAMPLE_GROUPS.map((group) => ({
      title: group.title,
      examples: group.examples.filter(({ title, summary, watch }) =>
        hasWords([group.title, title, summary, watch].join(' '), typed),
      ),
    })).filter(({ examples }) => examples.length > 0),
  );

  function open(example: Example | undefined): void {
    if (!example) return;
    onclose();
    doc.open(example).catch(notices.notifyFailure);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || typed === '') return;
    event.preventDefault();
    open(groups[0]?.examples[0]);
  }
</script>

<Dialog title="Examples" width={1000} height={720} {onclose}>
  <div class="search">
    <SearchField label="Search the examples" bind:value={typed} {onkeydown} />
  </div>
  <div class="groups">
    {#each groups as group (group.title)}
      <h3 class="caption">{group.title}</h3>
      <ul>
        {#each group.examples as example (example.name)}
          {@const key = `${id}-${example.name}`}
          <li>
            <button
              type="button"
              aria-label={example.title}
              aria-describedby="{key}-summary {key}-watch"
              onclick={() => open(example)}
            >
              <strong>{example.title}</strong>
              <span id="{key}-summary">{example.summary}</span>
              <small id="{key}-watch" class="muted">{example.watch}</small>
            </button>
          </li>
        {/each}
      </ul>
    {:else}
      <EmptyState title="No example matches">Try another word, such as “Bell”.</EmptyState>
    {/each}
  </div>
</Dialog>

<style>
  .search {
    padding: 0 20px var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  .groups {
    flex: 1;
    padding: 0 20px 20px;
    overflow-y: auto;
    background: var(--surface-sunken);
  }
  h3 {
    margin: 20px 0 var(--space-2);
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(270px, 1fr));
    gap: 10px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  button {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    width: 100%;
    height: 100%;
    padding: var(--space-3) 14px;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface-raised);
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    border-color: var(--accent);
  }
  strong {
    font-size: 14px;
    font-weight: 600;
  }
  small {
    font-size: var(--text-sm);
  }
</style>
