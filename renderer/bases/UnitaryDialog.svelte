<script lang="ts">
  import { numberedBasis } from '../../core/geometry/wide-presets.ts';
  import { computationalKet } from '../../core/geometry/wide-spelling.ts';
  import { liveQuery, runRequest } from '../state/live.svelte.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Formula from '../ui/Formula.svelte';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import Select from '../ui/Select.svelte';
  import { addBases } from './actions.ts';
  import { useBases } from './context.ts';

  const app = useBases();
  const { analysis, doc, settings } = app;

  let { onclose }: { onclose: () => void } = $props();

  const options = $derived(
    doc.good.document.definitions
      .filter(
        ({ name, formals }) =>
          formals.length === 0 && /⇒|=>/.test(analysis.liveType(name.text) ?? ''),
      )
      .map(({ name }) => ({ value: name.text, label: name.text })),
  );
  let choice = $state<string>();
  const term = $derived(choice ?? options.at(0)?.value);

  const query = liveQuery(app, 'images', () => (term ? { ...runRequest(app), term } : undefined));
  const answer = $derived(query.fresh ? query.answer : undefined);
  const basis = $derived.by(() => {
    if (!term || !answer || 'refusal' in answer) return undefined;
    const name = term.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
    // A label is short, and is not made of digits alone.
    const stem = [...term][0].toLowerCase();
    return numberedBasis(name, stem, answer.value, settings.style.notation);
  });

  function add(): void {
    if (basis) addBases(app, [basis]);
    onclose();
  }
</script>

<Dialog title="Basis from a unitary" width={480} {onclose}>
  <div class="form">
    <p>
      The kets of B go through a function of the document, and what comes out is the basis. It is a
      copy, and does not follow later changes to the function.
    </p>
    {#if term}
      <Select label="Definition" {options} bind:value={() => term, (name) => (choice = name)} />
    {:else}
      <Banner>
        The document defines no function yet. Drop a gate from the palette, or write one.
      </Banner>
    {/if}
    <QueryStatus {query} />
    {#if answer && 'refusal' in answer}
      <Banner tone="warning">{answer.refusal}</Banner>
    {:else if basis}
      <ul aria-label="Images">
        {#each basis.kets as { vector }, at (at)}
          {@const input = computationalKet(at, basis.kets.length, settings.style.notation)}
          <li title={vector}><Formula term="{input} ↦ {vector}" /></li>
        {/each}
      </ul>
    {/if}
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" disabled={!basis} onclick={add}>Add</Button>
  {/snippet}
</Dialog>

<style>
  .form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-3);
    min-height: 180px;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
