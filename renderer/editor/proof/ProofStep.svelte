<script lang="ts">
  import { untrack } from 'svelte';
  import { TYPING_RULES } from '../../../core/types/catalog.ts';
  import type { Derivation } from '../../../core/proofs/derivation.ts';
  import Formula from '../../ui/Formula.svelte';
  import RuleLink from '../../ui/RuleLink.svelte';
  import Tex from '../../ui/Tex.svelte';
  import { useEditor } from '../context.ts';
  import { abridged } from '../state/drag-item.ts';
  import ProofStep from './ProofStep.svelte';

  const app = useEditor();
  const { editor, tooltips } = app;

  /** One inference of a proof: its premises over a line, and its conclusion under it. */
  interface Props {
    step: Derivation;
    /** How many steps may be open from here up, to begin with. */
    room: number;
    /** Asks for the proof of a step whose premises were left out. */
    onfollow: (step: Derivation) => void;
  }

  const TOOLTIP_LENGTH = 600;

  let { step, room, onfollow }: Props = $props();
  let open = $state(untrack(() => room >= step.premises.length));
  const share = $derived(Math.max(1, room / step.premises.length) - 1);
  const rule = $derived(TYPING_RULES[step.rule]);
  const added = $derived('added' in rule);
  const unabridged = $derived.by(() => {
    const term = step.term.includes('…') ? editor.source.find(step.node)?.term : undefined;
    return term && abridged(app, term, TOOLTIP_LENGTH);
  });
</script>

<div class={['step', { faulty: step.faulty }]}>
  {#if open && step.premises.length > 0}
    <div class={['premises', { lone: step.premises.length === 1 }]}>
      {#each step.premises as premise, index (index)}
        <ProofStep step={premise} room={share} {onfollow} />
      {/each}
    </div>
  {/if}
  <div class="line">
    {#if step.premises.length > 0 || step.elided}
      <button
        type="button"
        class="fold"
        aria-label="Premises of {step.term}"
        aria-expanded={open && !step.elided}
        onclick={() => (step.elided ? onfollow(step) : (open = !open))}
      >
        {open && !step.elided ? '−' : '+'}
      </button>
    {/if}
    <p class="judgement math" {@attach tooltips.tip(unabridged)}>
      {#each step.context as { name, type }, index (index)}
        {index > 0 ? ', ' : ''}{name}:<Formula {type} />
      {/each}
      ⊢ <Formula term={step.term} /> : <Formula type={step.type} />
    </p>
    <span class="rule">
      <RuleLink kind="typing" rule={step.rule}>
        <span class="visually-hidden">{rule.name}{added ? ', not in the paper' : ''}</span>
        <span aria-hidden="true">
          <Tex source={added ? `{${rule.nameLatex}}^{\\star}` : rule.nameLatex} />
        </span>
      </RuleLink>
      {#if step.contracted.length > 0}<RuleLink kind="typing" rule="C">C</RuleLink>{/if}
      {#if step.faulty}<span class="badge" data-tone="error">fails</span>{/if}
    </span>
  </div>
</div>

<style>
  .step {
    display: grid;
    grid-template-columns: auto auto auto;
    flex: none;
  }
  .premises {
    display: flex;
    grid-area: 1 / 2;
    align-items: flex-end;
    justify-content: center;
    gap: var(--space-3);
  }
  /* A chain of steps shares its columns, or each line would be longer than the one above. */
  .lone,
  .lone > :global(.step) {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    gap: 0;
  }
  .line {
    display: contents;
  }
  .judgement {
    grid-area: 2 / 2;
    padding: 4px var(--space-1) 9px;
    border-top: 1px solid var(--line-strong);
    text-align: center;
    white-space: nowrap;
  }
  .faulty > .line > .judgement {
    border-top: 2px dashed var(--danger);
  }
  .fold,
  .rule {
    align-self: start;
    margin-top: -12px;
  }
  .fold {
    grid-area: 2 / 1;
    width: 24px;
    height: 24px;
    padding: 0;
    border: 0;
    border-radius: 50%;
    background: radial-gradient(var(--hover) 8px, transparent 8.5px);
    color: var(--ink-muted);
    line-height: 1;
    cursor: pointer;
  }
  .fold:hover,
  .fold[aria-expanded='false'] {
    background: radial-gradient(var(--accent-soft) 9px, transparent 9.5px);
    color: var(--accent);
  }
  .rule {
    position: relative;
    display: flex;
    grid-area: 2 / 3;
    align-items: center;
    margin-left: 2px;
    font-size: var(--text-md);
    white-space: nowrap;
  }
  .rule :global(button) {
    min-width: 24px;
    min-height: 24px;
    text-decoration: none;
  }
</style>
