<script lang="ts">
  import { vectorOf } from '../../core/bases/combination.ts';
  import { rewriting } from '../../core/geometry/declarations.ts';
  import { judge, type TypedAmplitudes } from '../../core/geometry/entry.ts';
  import { amplitudesOf, writeVector } from '../../core/geometry/spelling.ts';
  import { scopeAt } from '../../core/syntax/scope.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import Formula from '../ui/Formula.svelte';
  import Switch from '../ui/Switch.svelte';
  import { edit } from './actions.ts';
  import { ketText } from './bases.svelte.ts';
  import { useBases } from './context.ts';
  import { flawText } from './flaw-text.ts';

  const app = useBases();
  const { bases, doc, settings } = app;

  let { disabled }: { disabled: boolean } = $props();

  const { notation } = $derived(settings.style);
  const { name, labels, basis, declaration } = $derived(bases.selected);
  const scope = $derived(scopeAt(doc.good.document, declaration));

  /** A string, so that edits elsewhere in the document leave a half-typed entry alone. */
  const declared = $derived(
    JSON.stringify(
      [0, 1].map((ket) => {
        const moved = bases.turning?.[ket];
        if (moved) return moved;
        const term = declaration?.kets[ket].vector;
        const vector = term ? vectorOf(term, bases.table, []) : bases.table.ket(labels[ket]).vector;
        return amplitudesOf(vector, notation, term && { text: doc.good.text, term });
      }),
    ),
  );
  let typed = $derived(JSON.parse(declared) as TypedAmplitudes);
  let follows = $state(true);
  /** The entry as last handed over. It is judged only then, not after each key. */
  let entered = $derived(JSON.parse(declared) as TypedAmplitudes);
  const verdict = $derived(judge(entered, notation, follows ? bases.angles : undefined, scope));

  function type(ket: number, bit: number, text: string): void {
    typed = typed.with(ket, bit === 0 ? [text, typed[ket][1]] : [typed[ket][0], text]);
    if (ket === 1) follows = false;
  }

  function enter(entry: TypedAmplitudes): void {
    entered = typed = entry;
    if (verdict.kind === 'valid') write(verdict.entry);
  }

  function write(entry: TypedAmplitudes): void {
    if (!declaration) return;
    const before = JSON.parse(declared) as TypedAmplitudes;
    const vectors = entry.map((amplitudes, ket) =>
      String(amplitudes) === String(before[ket])
        ? undefined
        : writeVector(amplitudes, notation, scope),
    );
    entered = typed = entry;
    edit(app, `Set the amplitudes of ${name}`, rewriting(declaration, vectors));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') enter(typed);
    if (event.key !== 'Escape' || JSON.stringify(typed) === declared) return;
    event.preventDefault();
    entered = typed = JSON.parse(declared) as TypedAmplitudes;
  }

  /** Between the two amplitudes of a ket, the entry is only half made. */
  function leave(ket: number, { relatedTarget }: FocusEvent): void {
    const sameKet = relatedTarget instanceof HTMLElement && relatedTarget.dataset.row === `${ket}`;
    if (!sameKet && typed !== entered && JSON.stringify(typed) !== declared) enter(typed);
  }
</script>

<div class="grid">
  {#each typed as amplitudes, ket (ket)}
    <span class="ket"><Formula term={ketText(app, labels[ket])} /> =</span>
    {#each amplitudes as text, bit (bit)}
      <input
        class="input math"
        aria-label="Amplitude of {ketText(app, labels[ket])} on {ketText(app, String(bit))}"
        aria-invalid={verdict.kind === 'unreadable' && verdict.ket === ket && verdict.bit === bit}
        title={text}
        autocomplete="off"
        spellcheck="false"
        {disabled}
        bind:value={() => text, (value) => type(ket, bit, value)}
        data-row={ket}
        onblur={(event) => leave(ket, event)}
        {onkeydown}
      />
      <span><Formula term={ketText(app, String(bit))} />{bit === 0 ? ' +' : ''}</span>
    {/each}
  {/each}
</div>
{#if verdict.kind === 'unreadable'}
  <Banner tone="error">{verdict.message}</Banner>
{:else if verdict.kind === 'flawed'}
  {@const { flaws, nearest } = verdict}
  <div {@attach (banner) => banner.scrollIntoView({ block: 'nearest' })}>
    <Banner tone="error">
      <p>Not orthonormal. {flaws.map((flaw) => flawText(app, flaw, labels)).join(' ')}</p>
      <div class="offer">
        <div>
          {#each nearest as amplitudes, ket (ket)}
            <p>
              <Formula term="{ketText(app, labels[ket])} = {writeVector(amplitudes, notation)}" />
            </p>
          {/each}
        </div>
        <Button small {disabled} onclick={() => write(nearest)}>Use the nearest basis</Button>
      </div>
    </Banner>
  </div>
{/if}
{#if declaration && basis}
  <Switch
    label="The second ket follows the first"
    {disabled}
    bind:checked={follows}
    onchange={() => enter(typed)}
  />
{/if}

<style>
  .grid {
    display: grid;
    grid-template-columns: fit-content(25%) 2fr auto 3fr auto;
    align-items: center;
    gap: 3px 6px;
  }
  .ket {
    text-align: right;
  }
  input {
    width: 100%;
    height: var(--control-sm);
    padding: 0 6px;
    text-overflow: ellipsis;
  }
  .offer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-1) var(--space-2);
    margin-top: var(--space-1);
  }
</style>
