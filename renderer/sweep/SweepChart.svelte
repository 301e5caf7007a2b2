<script lang="ts">
  import { line, range, scaleLinear } from 'd3';
  import type { Sweep } from '../../core/inspect/answers.ts';
  import { formatProbability } from '../../core/numbers/format.ts';
  import { useWindow } from '../state/context.ts';
  import { valueText } from './value-text.ts';
  import Formula from '../ui/Formula.svelte';
  import { BASIS_SWATCHES, readable } from '../state/colours.ts';

  const { settings } = useWindow();

  interface Props {
    sweep: Sweep;
    title: string;
    /** The value at which the curves have their readings. */
    current: number;
    height?: number;
    onpick: (value: number) => void;
  }

  let { sweep, title, current, height = 150, onpick }: Props = $props();

  const MARGIN = { left: 30, right: 16, top: 8, bottom: 20 };
  /** Curves that coincide still show through each other's gaps. */
  const DASHES = ['none', '7 4', '2 4', '9 4 2 4', '4 7', '1 7', '12 6'];

  let width = $state(380);
  let hovered = $state<number>();

  const { values, unit } = $derived(sweep);
  const [start, end] = $derived([values[0], values[values.length - 1]]);
  const peak = $derived(
    Math.max(...sweep.series.flatMap(({ probabilities }) => probabilities.map(Number))),
  );
  const x = $derived(scaleLinear([start, end], [MARGIN.left, width - MARGIN.right]).clamp(true));
  /** The next power of two above the peak, so that a flat curve does not lie on the border. */
  const top = $derived(Math.min(1, 2 ** Math.ceil(Math.log2(peak) + 1e-6)));
  const y = $derived(scaleLinear([0, top], [height - MARGIN.bottom, MARGIN.top]));
  const read = $derived(hovered === undefined ? current : values[hovered]);

  const curves = $derived(
    sweep.series.map(({ label, probabilities, reading = null }, index) => ({
      label,
      value: hovered === undefined ? reading : probabilities[hovered],
      colour: readable(BASIS_SWATCHES[index % BASIS_SWATCHES.length].colour, settings.dark),
      dash: DASHES[(index + Math.floor(index / DASHES.length)) % DASHES.length],
      path: line<number | null>()
        .defined((probability) => probability !== null)
        .x((_, step) => x(values[step]))
        .y((probability) => y(probability ?? 0))(probabilities),
    })),
  );

  /** The value that is taken may be rounded, so the legend goes back to the document's. */
  function pick(event: MouseEvent & { currentTarget: Element }): void {
    onpick(values[stepUnder(event)]);
    hovered = undefined;
  }

  function stepUnder(event: MouseEvent & { currentTarget: Element }): number {
    const value = x.invert(event.clientX - event.currentTarget.getBoundingClientRect().x);
    return Math.round(((value - start) / (end - start)) * (values.length - 1));
  }
</script>

<div bind:clientWidth={width}>
  <!-- The sliders set the value from the keyboard. -->
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
  <svg
    {width}
    {height}
    role="img"
    aria-label="The probability of each outcome against {title}"
    onpointermove={(event) => (hovered = stepUnder(event))}
    onpointerleave={() => (hovered = undefined)}
    onclick={pick}
  >
    {#each [0, top / 2, top] as tick (tick)}
      <line x1={x(start)} x2={x(end)} y1={y(tick)} y2={y(tick)} class="grid" />
      <text x={x(start) - 5} y={y(tick)} text-anchor="end">
        {tick === 0 || tick === 1 ? tick : `1/${1 / tick}`}
      </text>
    {/each}
    {#each range(5).map((quarter) => values[(quarter * (values.length - 1)) / 4]) as tick, index (index)}
      <line x1={x(tick)} x2={x(tick)} y1={y(0)} y2={y(top)} class="grid" />
      <text x={x(tick)} y={y(0) + 12} text-anchor="middle">{valueText(tick, unit)}</text>
    {/each}
    <line x1={x(current)} x2={x(current)} y1={y(0)} y2={y(top)} class="now" />
    {#each curves as { path, colour, dash, value }, index (index)}
      <path d={path} stroke={colour} stroke-dasharray={dash} />
      {#if value !== null}<circle cx={x(read)} cy={y(value)} r="3.5" fill={colour} />{/if}
    {/each}
  </svg>
  <ul aria-label="Probabilities at {valueText(read, unit)}">
    <li class="muted math">At {valueText(read, unit)}</li>
    {#each curves as { label, colour, dash, value }, index (index)}
      <li>
        <svg width="22" height="8" aria-hidden="true">
          <path d="M1,4H22" stroke={colour} stroke-dasharray={dash} />
        </svg>
        <Formula term={label} />
        <span class="value math">
          {value === null ? 'none' : formatProbability(value, settings.style)}
        </span>
      </li>
    {/each}
  </ul>
</div>

<style>
  svg {
    display: block;
    flex: none;
  }
  svg[role='img'] {
    cursor: crosshair;
  }
  .grid {
    stroke: var(--line);
  }
  .now {
    stroke: var(--ink-muted);
  }
  path {
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 2;
  }
  circle {
    stroke: var(--surface);
  }
  text {
    fill: var(--ink-muted);
    font-size: var(--text-xs);
    dominant-baseline: central;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 2px var(--space-4);
    margin: 0;
    padding: 0;
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
  }
  li {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  li:first-child {
    min-width: 10ch;
  }
  .value {
    flex: none;
    min-width: 8ch;
    font-weight: 600;
  }
</style>
