<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { OutcomeRow } from '../../core/inspect/answers.ts';
  import { formatPercent, formatProbability } from '../../core/numbers/format.ts';
  import Formula from '../ui/Formula.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { useOutcomes } from './context.ts';

  const { highlights, settings, tooltips } = useOutcomes();

  interface Props {
    row: OutcomeRow;
    /** The probability of a full bar. */
    full: number;
    /** Its probability is only its share of the shots. */
    estimated: boolean;
    shots?: { readonly count: number; readonly total: number };
    /** During playback, the probability that has reached it. */
    arrived?: number;
    /** Its term keeps to one line until it is selected or opened. */
    steady: boolean;
    /** Its probability also shows as a percentage. */
    glossed: boolean;
    open: boolean;
    /** Absent if it has no details. */
    ontoggle?: () => void;
  }

  let { row, full, estimated, shots, arrived, steady, glossed, open, ontoggle }: Props = $props();

  const BADGES = {
    state: undefined,
    function: { text: 'function', tone: undefined },
    error: { text: 'error', tone: 'error' },
    stuck: { text: 'waits on a hole', tone: 'warning' },
  };

  const { key, kind, term, probability } = $derived(row);
  const selected = $derived(highlights.selectedOutcome === key);
  const badge = $derived(BADGES[kind]);
  const width = (share: number): string => `${Math.min(100, (100 * share) / full)}%`;
  const percent = $derived(formatPercent(probability));
</script>

<div class={['row', kind, { selected, stacked: steady, steady: steady && !open && !selected }]}>
  <button
    type="button"
    aria-pressed={selected}
    data-pane-focus
    onclick={() => (highlights.selectedOutcome = selected ? undefined : key)}
  >
    <span class="chance">
      <span class="probability math" data-probability={probability} {@attach tooltips.tip(percent)}>
        {estimated
          ? `≈${percent.replace('≈', '')}`
          : formatProbability(probability, settings.style)}
      </span>
      {#if glossed}<span class="percent muted">{percent}</span>{/if}
    </span>
    <span class="bars" aria-hidden="true">
      {#if !estimated}
        <span class="track">
          <span class="due" style:width={width(probability)}></span>
          <span class="fill" data-bar style:width={width(arrived ?? probability)}></span>
        </span>
      {/if}
      {#if shots}<span class="sampled" style:width={width(shots.count / shots.total)}></span>{/if}
    </span>
    {#if shots}
      <span class="count muted" data-shots={shots.count}>
        {shots.count.toLocaleString('en-US')}<span class="visually-hidden">shots</span>
      </span>
    {/if}
    <span class="result">
      <span data-term><Formula {term} /></span>
      {#if badge}<span class="badge" data-tone={badge.tone}>{badge.text}</span>{/if}
    </span>
  </button>
  {#if ontoggle}
    <IconButton small icon={ChevronRight} label="Details" aria-expanded={open} onclick={ontoggle} />
  {:else}
    <!-- Keeps every track as long as the others, so that the bars compare. -->
    <span class="no-details"></span>
  {/if}
</div>

<style>
  .row {
    --bar: var(--accent);
    position: relative;
    display: flex;
    align-items: center;
    padding-right: var(--space-1);
    border-radius: var(--radius);
  }
  .error {
    --bar: var(--danger);
  }
  .stuck {
    --bar: var(--warning);
  }
  .row:hover {
    background: var(--hover);
  }
  .row.selected {
    box-shadow: inset 3px 0 var(--accent);
    background: var(--accent-soft);
  }
  .row :global([aria-expanded='true'] svg) {
    rotate: 90deg;
  }
  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 10px;
    min-width: 0;
    min-height: 2.4em;
    padding: 3px var(--space-1) 3px var(--space-2);
    border: 0;
    border-radius: inherit;
    background: none;
    text-align: left;
    outline-offset: -2px;
    cursor: pointer;
  }
  .no-details {
    flex: 0 0 var(--control-sm);
  }
  .chance {
    display: flex;
    flex: none;
    align-items: baseline;
    gap: 10px;
  }
  /* The percentage comes and goes in a drag, and so takes no width of its own. */
  .stacked .chance {
    flex-direction: column;
    align-items: flex-end;
    gap: 0;
    line-height: 1;
  }
  .stacked .percent {
    min-width: 0;
    margin-bottom: -2px;
    padding-top: 2px;
    font-size: 0.82em;
  }
  .probability,
  .percent,
  .count {
    flex: none;
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
  .probability {
    min-width: var(--probability-width);
    font-weight: 600;
  }
  .percent {
    min-width: 8ch;
    font-size: 0.9em;
  }
  .count {
    min-width: var(--count-width);
    font-size: var(--text-sm);
  }
  .bars {
    display: grid;
    flex: 0 0 clamp(18%, 100% - var(--probability-width) - var(--term-width), 55%);
    gap: 2px;
  }
  .track {
    position: relative;
    height: 0.85em;
    overflow: hidden;
    border-radius: 3px;
    background: color-mix(in srgb, var(--line-strong) 16%, transparent);
  }
  .due,
  .fill {
    position: absolute;
    inset: 0 auto 0 0;
    background: var(--bar);
  }
  .due {
    min-width: 1px;
    opacity: 0.28;
  }
  .sampled {
    height: 4px;
    border-radius: 2px;
    background: var(--ink-muted);
  }
  .result {
    flex: 1;
    min-width: 0;
  }
  .steady .result {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
