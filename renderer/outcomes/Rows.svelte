<script lang="ts">
  import type { OutcomeList, OutcomeRow } from '../../core/inspect/answers.ts';
  import { formatProbability } from '../../core/numbers/format.ts';
  import { useOutcomes } from './context.ts';
  import Details from './Details.svelte';
  import Row from './Row.svelte';

  const { doc, highlights, layout, outcomes, parameters, settings } = useOutcomes();

  interface Props {
    list: OutcomeList;
    /** The probability of a full bar. */
    full: number;
    /** The list is that of the shots, as the exact one is out of reach. */
    estimated: boolean;
    shots?: { readonly counts: ReadonlyMap<string, number>; readonly total: number };
  }

  let { list, full, estimated, shots }: Props = $props();

  /** In characters. */
  const TERM_STEP = 16;
  const BADGE_LENGTH = 16;

  const { items, total } = $derived(list.rows);
  /** Where a drag can change the numbers, the bars hold still: no term wraps, and four decimals fit. */
  const steady = $derived(doc.dragging || layout.basesOpen || parameters.movable.length > 0);
  const written = $derived(
    items.map(({ probability }) => formatProbability(probability, settings.style)),
  );
  const digits = $derived(
    Math.max(estimated ? 8 : steady ? 8 : 3, ...written.map(({ length }) => length)),
  );
  /** Few can tell at a glance how much (2+√2)/4 is. */
  const glossed = $derived(!estimated && written.some((text) => /√|sqrt|cos|sin/.test(text)));

  /** The bars take the room that the terms leave. It changes in large steps, and so seldom. */
  const lengths = $derived(
    items.map(({ term, kind }) => term.length + (kind === 'state' ? 0 : BADGE_LENGTH)),
  );
  const termWidth = $derived(TERM_STEP * Math.ceil(Math.max(...lengths) / TERM_STEP));

  /** It holds while the results keep their type. Without one, an only outcome is open. */
  let choice = $state.raw<{ readonly type: string | null; readonly index?: number }>();
  const opened = $derived(choice?.type === list.type ? choice.index : total === 1 ? 0 : undefined);

  function toggle(index: number): void {
    choice = { type: list.type, index: opened === index ? undefined : index };
  }

  function hasDetails({ kind, term }: OutcomeRow): boolean {
    if (estimated || outcomes.previewing) return false;
    return kind === 'state' || kind === 'function' || term.includes('…');
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const rows = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-pane-focus]')];
    const at = rows.indexOf(event.target as HTMLElement);
    const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: rows.length - 1 }[event.key];
    if (at < 0 || to === undefined) return;
    event.preventDefault();
    rows[to]?.focus();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<ul
  aria-label="Outcomes"
  style:--probability-width="{digits}ch"
  style:--term-width="{termWidth + (shots ? 8 : 2) + (glossed && !steady ? 9 : 0)}ch"
  style:--count-width="{shots?.total.toLocaleString('en-US').length}ch"
  {onkeydown}
>
  {#each items as row (row.index)}
    {@const open = opened === row.index && hasDetails(row)}
    <li data-outcome={row.kind}>
      <Row
        {row}
        {full}
        {estimated}
        {steady}
        {glossed}
        {open}
        shots={shots && { count: shots.counts.get(row.key) ?? 0, total: shots.total }}
        arrived={highlights.arrived && !outcomes.previewing
          ? (highlights.arrived.get(row.key) ?? 0)
          : undefined}
        ontoggle={hasDetails(row) ? () => toggle(row.index) : undefined}
      />
      {#if open}<Details {row} />{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    margin: 0;
    padding: var(--space-1);
    font-size: clamp(var(--text-md), 1.6cqw, 22px);
    list-style: none;
  }
</style>
