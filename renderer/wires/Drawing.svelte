<script lang="ts">
  import { Refusal } from '../../core/edit/edit.ts';
  import { shortened, spoken } from '../../core/wires/labels.ts';
  import { middleOf, wireY } from '../../core/wires/layout.ts';
  import { boxOfSteps, columnsBetween, gapX, sketchPlace } from '../../core/wires/places.ts';
  import { wiresPath } from '../../core/wires/shapes.ts';
  import { only } from '../../core/wires/step-edits.ts';
  import StepShapes from './StepShapes.svelte';
  import type { WireEditor } from './wire-editor.svelte.ts';

  /** The wires and the steps that are in sight, with the marks on them. */
  interface Props {
    wires: WireEditor;
    /** A step's element has this id, followed by its index. */
    id: string;
    /** The gap that the pointer is in, or whose state is shown. */
    gap?: number;
  }

  let { wires, id, gap }: Props = $props();
  const { circuit, layout, viewport, drag, cursor, selection } = $derived(wires);

  const columns = $derived(columnsBetween(layout, viewport.from, viewport.to));
  /** A screen reader needs the cursor's step even when it is scrolled away. */
  const drawn = $derived.by(() => {
    const [first, end] = [columns.at(0)?.first ?? 0, columns.at(-1)?.end ?? 0];
    const inSight = circuit.operations.slice(first, end);
    const away = cursor !== undefined && (cursor < first || cursor >= end);
    return away ? [...inSight, circuit.operations[cursor]] : inSight;
  });
  const [running, pointed] = $derived([wires.lit('running'), wires.lit('pointed')]);

  const sketch = $derived(drag?.outcome instanceof Refusal ? undefined : drag?.outcome?.sketch);
  const landing = $derived(sketch && sketchPlace(layout, sketch, (index) => !!drag?.lifts(index)));
  /** Later steps move aside for a drop between two columns. */
  const aside = (index: number): number =>
    sketch && landing && index >= sketch.operation.index ? landing.opens : 0;
  const opening = $derived(sketch ? gapX(layout, sketch.operation.index) : Infinity);
  const moved = (x: number): number => (x > opening ? x + (landing?.opens ?? 0) : x);
  const band = $derived(
    selection && selection.first < selection.last && boxOfSteps(layout, selection),
  );
</script>

<svg role="none" class={{ dragging: !!drag }}>
  <g aria-hidden="true" class="scenery">
    {#if band && !drag}
      {@const left = Math.max(band.left - 5, viewport.from)}
      {@const width = Math.max(0, Math.min(band.right + 5, viewport.to) - left)}
      <rect
        class="band"
        x={left}
        y={layout.top}
        {width}
        height={layout.height - layout.top}
        rx="8"
      />
    {/if}
    {#if drag?.place}
      <path
        class="aimed"
        d="M{Math.max(0, viewport.from)},{wireY(layout, drag.place.qubit)}H{Math.min(
          viewport.to,
          viewport.trackWidth,
        )}"
      />
    {/if}
    <path
      class="wire"
      d={wiresPath(layout, viewport.from, Math.min(viewport.to, viewport.trackWidth), moved)}
    />
    {#each columns as column (column.first)}
      {#if column.note}
        {@const x = column.left + aside(column.first)}
        {#if column.note.heads}<path class="divider" d="M{x - 7},3V{layout.height}" />{/if}
        <text class="note" x={x - 2} y="13">{column.note.text}</text>
      {/if}
    {/each}
    {#if gap !== undefined}
      <path class="gap" d="M{gapX(layout, gap)},{layout.top + 2}V{layout.height - 2}" />
    {/if}
  </g>
  {#each drawn as operation (operation.index)}
    {@const { index } = operation}
    {@const problem = wires.problems.get(index)}
    {@const x = middleOf(layout.columns[layout.columnOf[index]])}
    {@const said = [problem?.message, operation.heading, operation.remark]
      .filter(Boolean)
      .join(' ')}
    <g
      id="{id}-{index}"
      role="option"
      class={[
        'step',
        {
          cursor: index === cursor,
          lifted: drag?.lifts(index),
          replaced: sketch?.inPlace && sketch.operation.index === index,
          running: index === running,
          pointed: index === pointed,
        },
      ]}
      data-step={index}
      data-tone={problem?.severity}
      aria-label={spoken(operation)}
      aria-posinset={index + 1}
      aria-setsize={circuit.operations.length}
      aria-selected={wires.isSelected(index)}
      aria-current={index === running ? 'step' : undefined}
      {...{ 'aria-description': shortened(said, 400) || undefined }}
      style:transform="translateX({x + aside(index)}px)"
    >
      {#if index === running || problem || wires.isSelected(index)}
        {@const { left, top, right, bottom } = boxOfSteps(layout, only(index))}
        <rect
          class="halo"
          x={left - x - 4}
          y={top + 2}
          width={right - left + 8}
          height={bottom - top - 4}
          rx="8"
        />
      {/if}
      <StepShapes {layout} {operation} />
      {#if problem}
        {@const { top, right } = boxOfSteps(layout, only(index))}
        <g class="flag" transform="translate({right - x + 1},{top + 7})">
          <circle r="6.5" /><text dy="0.36em">!</text>
        </g>
      {/if}
    </g>
  {/each}
  {#if sketch && landing}
    <g
      class="step sketch scenery"
      aria-hidden="true"
      data-sketch
      transform="translate({landing.x},0)"
    >
      <StepShapes {layout} operation={sketch.operation} />
    </g>
  {/if}
</svg>
