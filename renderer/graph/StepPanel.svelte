<script lang="ts">
  import Zap from '@lucide/svelte/icons/zap';
  import { untrack } from 'svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import { counted } from '../../core/diagnostic.ts';
  import type { RedexChoice } from '../../core/graph/picture.ts';
  import { REDUCTION_RULES } from '../../core/reduce/catalog.ts';
  import TermTree from '../editor/drawing/TermTree.svelte';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import Branches from './Branches.svelte';
  import NodeFacts from './NodeFacts.svelte';
  import RuleCard from './RuleCard.svelte';
  import type { Playback } from './playback.svelte.ts';
  import WholeTerm from './WholeTerm.svelte';

  /** The current term as a tree, with its redex lit and the rule that fires it. */
  let { playback, tall }: { playback: Playback; tall: boolean } = $props();

  const GLIDE_MS = 450;
  const ENDINGS: Partial<Record<string, string>> = {
    value: 'This is a value: no step is left.',
    error: 'The run has ended in the error.',
    stuck: 'No rule applies until the hole is filled.',
  };

  const { player, chart } = $derived(playback);
  const detail = $derived(playback.detail.answer);
  const edge = $derived(
    player.flow.walk.find(({ from }) => chart.node(from).reduct === detail?.node),
  );
  const coming = $derived(detail?.redexes.at(edge?.redex ?? 0));
  const duration = $derived(player.playing ? GLIDE_MS / player.speed : GLIDE_MS);

  /** While a redex moves into its reduct, it stays lit and its rule stays up. */
  let fired = $state.raw<RedexChoice>();
  let before: { to?: number; redex?: RedexChoice } = {};
  $effect.pre(() => {
    const node = detail?.node;
    const stepped = node !== undefined && node === before.to && !prefersReducedMotion.current;
    fired = stepped && !untrack(() => detail?.partial) ? before.redex : undefined;
    const timer = setTimeout(() => (fired = undefined), 1.25 * untrack(() => duration));
    return () => clearTimeout(timer);
  });
  $effect(() => {
    before = { to: edge?.steps === 1 ? chart.node(edge.to).reduct : detail?.next, redex: coming };
  });
  const lit = $derived(fired ?? coming);

  const described = ({ rule, text }: RedexChoice): string =>
    `${REDUCTION_RULES[rule].name} on ${text}`;
  const choices = $derived(
    (detail?.redexes ?? []).flatMap((redex, index) =>
      redex.path ? { index, path: redex.path, label: `Fire ${described(redex)}` } : [],
    ),
  );

  function fire(index: number): void {
    if (detail?.node !== player.node.reduct) return;
    before = { ...before, redex: detail.redexes[index] };
    playback.fire(index);
  }
</script>

<div class={['step', { tall }]} role="group" aria-label="Selected step">
  {#if detail}
    <div class="card">
      {#if lit}
        {#if edge?.kind === 'run' && !fired}
          <p class="caption">First of {counted(edge.steps, 'step')}</p>
        {/if}
        <RuleCard rule={lit.rule} />
      {:else}
        <p>{ENDINGS[player.node.kind]}</p>
      {/if}
    </div>
    {#if detail.tree}
      <TermTree
        term={detail.tree}
        label="Tree of the step"
        highlight={lit?.path}
        {choices}
        {duration}
        onchoose={(at) => fire(choices[at].index)}
      />
    {:else}
      <p class="absent muted">This term is too large to draw as a tree.</p>
    {/if}
    <div class="foot">
      {#if detail.tree && detail.partial}
        <p class="muted">The tree shows only the part around the redex.</p>
      {/if}
      <div class="actions">
        <Branches {playback} />
        {#if edge?.opens}
          {@const { opens, steps } = edge}
          <Button small onclick={() => playback.toggle(edge, opens)}>
            Open the run of {counted(steps, 'step')}
          </Button>
        {/if}
        {#if detail.redexes.length > 0}
          <Menu
            small
            variant="plain"
            icon={Zap}
            label="Fire a redex ({detail.more ? 'first ' : ''}{detail.redexes.length})"
            items={detail.redexes.map((redex, index) => ({
              label: `${index + 1}. ${described(redex)}`,
              run: () => fire(index),
            }))}
          />
        {/if}
      </div>
      <NodeFacts {playback} />
      <WholeTerm {detail} lines={tall ? 4 : 1} />
    </div>
  {/if}
</div>

<style>
  .step {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .card,
  .foot {
    flex: none;
    padding: 6px var(--space-3);
    background: var(--surface-sunken);
  }
  .card {
    min-height: 56px;
    border-bottom: 1px solid var(--line);
  }
  .tall .card {
    min-height: 100px;
    font-size: 14px;
  }
  .foot {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    border-top: 1px solid var(--line);
  }
  .step:not(.tall) .foot {
    flex-flow: row wrap;
    gap: var(--space-1) var(--space-2);
    padding-right: 6px;
  }
  .step:not(.tall) .foot :global(.whole) {
    flex-basis: 160px;
  }
  .tall .foot {
    min-height: 128px;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  .actions :global(.branches) {
    flex: 0 1 auto;
  }
  /* Other redexes must not outshine the one that is lit. */
  .step :global(.choice:not(.lit) rect) {
    stroke-dasharray: 3 2.5;
    stroke-width: 1.8;
  }
  .step :global(.lit) {
    --mark-fill: color-mix(in srgb, var(--accent) 20%, var(--surface));
    --mark-width: 2.4;
  }
  .absent {
    flex: 1;
    padding: var(--space-3);
  }
</style>
