<script lang="ts">
  import { onDestroy } from 'svelte';
  import { DEGREE, pairOf } from '../../../core/geometry/angles.ts';
  import { blochOf, dot, scaled, type BlochPoint } from '../../../core/geometry/bloch.ts';
  import { AXES } from '../../../core/geometry/snap.ts';
  import { isTurnable, ketText, vectorsOf, type ListedBasis } from '../bases.svelte.ts';
  import { useBases } from '../context.ts';
  import { beginTurn } from '../turn.ts';
  import { aiming, rotation, type SphereDrag } from './drag.ts';
  import Globe from './Globe.svelte';
  import Guides from './Guides.svelte';
  import { placeLabels } from './labels.ts';
  import StateMark from './StateMark.svelte';
  import { apart, pulled, SphereView, type Eye, type ViewPoint } from './view.ts';

  const app = useBases();
  const { bases, colours, doc } = app;

  interface Props {
    eye: Eye;
    snapping: boolean;
    /** The Bloch vector of a qubit to show among the bases. */
    qubit?: BlochPoint;
  }

  let { eye = $bindable(), snapping, qubit }: Props = $props();

  const id = $props.id();
  const MARGIN = 24;
  const GRIP = 18;
  const KEY_STEPS: Record<string, [number, number] | undefined> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
  };

  let width = $state(400);
  let height = $state(260);
  let drag = $state.raw<SphereDrag>();
  let pointer = $state.raw<ViewPoint>();

  const view = $derived(new SphereView(eye, Math.max(Math.min(width, height) / 2 - MARGIN, 40)));
  /** The selected basis comes first, so that it gets the best labels and the grip. */
  const tips = $derived(
    [bases.selected, ...bases.all.filter((listed) => listed !== bases.selected)].flatMap((listed) =>
      pointsOf(listed).map((point, index) => ({
        ...view.see(point),
        point,
        listed,
        label: listed.labels[index],
        text: ketText(app, listed.labels[index]),
        second: index === 1,
        selected: listed === bases.selected,
        movable: isTurnable(listed) && !bases.locked,
      })),
    ),
  );
  const labels = $derived(placeLabels(tips, { x: width / 2, y: height / 2 }));
  const hovered = $derived(pointer && !drag ? tipAt(pointer) : undefined);

  function pointsOf(listed: ListedBasis): BlochPoint[] {
    if (listed === bases.selected && bases.angles) return pairOf(bases.angles).map(blochOf);
    const basis = bases.live(listed);
    return basis?.width === 1 ? vectorsOf(basis).map(blochOf) : [];
  }

  function tipAt(spot: ViewPoint): (typeof tips)[number] | undefined {
    const near = tips.filter((tip) => apart(tip, spot) <= GRIP);
    const cost = (tip: (typeof tips)[number]): number =>
      apart(tip, spot) - tip.depth - (tip.movable ? GRIP : 0) - (tip.selected ? GRIP / 2 : 0);
    return near.sort((a, b) => cost(a) - cost(b))[0];
  }

  function spotOf(event: PointerEvent & { currentTarget: Element }): ViewPoint {
    const box = event.currentTarget.getBoundingClientRect();
    return { x: event.clientX - box.x - box.width / 2, y: event.clientY - box.y - box.height / 2 };
  }

  function press(event: PointerEvent & { currentTarget: Element }): void {
    if (event.button !== 0 || drag) return;
    // A field hands over its entry on losing the focus, which would end a turn already begun.
    const { activeElement } = document;
    if (activeElement instanceof HTMLInputElement) activeElement.blur();
    event.currentTarget.setPointerCapture(event.pointerId);
    const start = spotOf(event);
    const tip = tipAt(start);
    const magnets = tips.filter(({ listed }) => listed !== tip?.listed).map(({ point }) => point);
    if (tip?.movable) bases.select(tip.listed);
    const { angles } = bases;
    const turn = tip?.movable && angles && beginTurn(app);
    drag = turn
      ? aiming({ view, start, tip, second: tip.second, angles, magnets }, turn)
      : rotation(start, eye, view.radius, (to) => (eye = to));
  }

  function move(event: PointerEvent & { currentTarget: Element }): void {
    if (!event.isPrimary) return;
    if (drag) drag.move(spotOf(event), snapping !== event.shiftKey);
    else pointer = spotOf(event);
  }

  function release(cancelled: boolean): void {
    drag?.end(cancelled);
    drag = pointer = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    eye = pulled(eye, step[0] * 10 * DEGREE, step[1] * 10 * DEGREE);
  }

  onDestroy(() => release(false));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class={['sphere', { grip: hovered?.movable, held: drag }]}
  role="application"
  aria-label="Bloch sphere"
  aria-describedby={id}
  tabindex="0"
  bind:clientWidth={width}
  bind:clientHeight={height}
  onpointerdown={press}
  onpointermove={move}
  onpointerleave={() => (pointer = undefined)}
  onpointercancel={() => release(true)}
  onlostpointercapture={() => release(false)}
  {onkeydown}
>
  <!-- The globe has a layer of its own, so that a drag of a ket does not draw it again. -->
  <svg viewBox="{-width / 2} {-height / 2} {width} {height}" aria-hidden="true">
    <Globe {view} detailed />
  </svg>
  <svg viewBox="{-width / 2} {-height / 2} {width} {height}" aria-hidden="true">
    {#each AXES.map((axis) => view.see(axis)) as { x, y }, index (index)}
      <circle cx={x} cy={y} r="2" class="axis-end" />
    {/each}
    {#if bases.angles && bases.selected.declaration}
      <g style:color={colours.ofBasis(bases.selected.name)}>
        <Guides {view} at={bases.angles} moving={doc.inGesture} />
      </g>
    {/if}
    {#each tips.toReversed() as tip (tip.label)}
      {@const { x, y, selected, second } = tip}
      <g
        class={['ket', { selected, second, behind: tip.depth < 0 }]}
        style:color={colours.ofBasis(tip.listed.name)}
      >
        <line x2={x} y2={y} />
        {#if tip.movable && (selected || tip === hovered)}
          <circle cx={x} cy={y} class={['halo', { lit: tip === hovered }]} />
        {/if}
        <circle
          cx={x}
          cy={y}
          r={(selected ? 6.5 : 3.75) + tip.depth}
          class="tip"
          data-ket={tip.label}
        />
      </g>
    {/each}
    {#if qubit}
      {@const at = view.see(qubit)}
      {#if tips[0].selected}
        {@const foot = view.see(scaled(tips[0].point, dot(qubit, tips[0].point)))}
        <line x1={at.x} y1={at.y} x2={foot.x} y2={foot.y} class="projection" />
      {/if}
      <g data-qubit><StateMark {at} /></g>
    {/if}
    {#each tips as { label, text, listed, selected }, index (label)}
      {@const at = labels[index]}
      {#if at}
        <text x={at.x} y={at.y} class={['math', { selected }]} fill={colours.ofBasis(listed.name)}>
          {text}
        </text>
      {/if}
    {/each}
  </svg>
  <p {id} hidden>The arrow keys rotate the view. The sliders below turn the basis.</p>
</div>

<style>
  .sphere {
    position: absolute;
    inset: 0;
    outline-offset: -2px;
    cursor: all-scroll;
    touch-action: none;
    user-select: none;
  }
  .grip {
    cursor: grab;
  }
  .held {
    cursor: grabbing;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    contain: strict;
    will-change: transform;
  }
  .axis-end {
    fill: var(--line-strong);
  }
  .ket line {
    stroke: currentColor;
    stroke-linecap: round;
    stroke-opacity: 0.7;
    stroke-width: 1.25;
  }
  .ket.selected line {
    stroke-opacity: 1;
    stroke-width: 2.5;
  }
  .ket.behind line {
    stroke-opacity: 0.45;
  }
  .tip {
    fill: currentColor;
    stroke: var(--surface);
    stroke-width: 1.5;
  }
  .second .tip {
    fill: var(--surface);
    stroke: currentColor;
  }
  .second.selected .tip {
    stroke-width: 2.5;
  }
  .halo {
    r: 12px;
    fill: currentColor;
    fill-opacity: 0.15;
    transition: r var(--quick);
  }
  .halo.lit {
    r: 16px;
  }
  .projection {
    stroke: var(--ink-muted);
    stroke-dasharray: 3 3;
  }
  text {
    paint-order: stroke;
    stroke: var(--surface);
    stroke-linejoin: round;
    stroke-opacity: 0.7;
    stroke-width: 3;
    text-anchor: middle;
    dominant-baseline: central;
  }
  text.selected {
    font-weight: 650;
  }
</style>
