<script lang="ts">
  import './wires.css';
  import { untrack } from 'svelte';
  import type { Point } from '../../core/drawing/plane.ts';
  import { spanAt } from '../../core/wires/chain-text.ts';
  import { runName, type TakenFromWires } from '../../core/wires/drop.ts';
  import { boxOfPlace, boxOfSteps, placeAt, stepsBetween } from '../../core/wires/places.ts';
  import { only } from '../../core/wires/step-edits.ts';
  import { useEditor } from '../editor/context.ts';
  import { followPress } from '../ui/drag-gesture.ts';
  import { openTerm } from './actions.ts';
  import { dragOnWires } from './drag.svelte.ts';
  import Drawing from './Drawing.svelte';
  import { pressKey } from './keys.ts';
  import { controlMenu, stepMenu } from './menus.ts';
  import StepCard from './StepCard.svelte';
  import type { WireEditor } from './wire-editor.svelte.ts';

  const app = useEditor();
  const { contextMenu, doc, highlights } = app;

  /** The steps, between the inputs and the ends: a list to a screen reader, and what takes the pointer. */
  let { wires }: { wires: WireEditor } = $props();

  /** A pointer that only passes shows no state and no card. */
  const REST_MS = 280;

  const id = $props.id();
  const { circuit, layout, viewport, drag, cursor } = $derived(wires);
  let hoveredStep = $state<number>();
  let hoveredGap = $state<number>();
  let described = $state<number>();

  const pointOf = ({ clientX: x, clientY: y }: MouseEvent): Point => ({ x, y });

  /** The step under an event, and the part of it. */
  function hit({ target }: Event): { index: number; handle?: string; at: number } | undefined {
    const element = target as SVGElement;
    const step = element.closest<SVGElement>('[data-step]')?.dataset.step;
    const { handle, at } = element.dataset;
    return step === undefined ? undefined : { index: Number(step), handle, at: Number(at) };
  }

  function press(event: PointerEvent): void {
    const found = hit(event);
    if (drag) return;
    if (!found) return event.pointerType === 'touch' ? undefined : sweep(event);
    const { index, handle, at } = found;
    const run = (wires.isSelected(index) && wires.selection) || only(index);
    const held = placeAt(layout, viewport.onTrack(pointOf(event))).qubit;
    const part = run.first === run.last && (handle === 'leg' || handle === 'control');
    const payload: TakenFromWires = part
      ? { kind: handle === 'leg' ? 'leg' : 'ownControl', index, at }
      : { kind: 'steps', run, held };
    dragOnWires(app, wires, event, runName(circuit, run), payload);
  }

  /** A drag that starts between steps selects those that it crosses. */
  function sweep(start: PointerEvent): void {
    const from = viewport.onTrack(pointOf(start)).x;
    let pointer = pointOf(start);
    const select = (): void => {
      const run = stepsBetween(layout, from, viewport.onTrack(pointer).x);
      if (!run) doc.deselect();
      else if (run.first !== wires.selection?.first || run.last !== wires.selection.last)
        wires.select(run);
    };
    followPress(start, () => ({
      move: (point) => {
        pointer = point;
        select();
      },
      tick: (step) => {
        viewport.scroller?.scrollBy(viewport.push(pointer).x * step, 0);
        select();
      },
      drop: () => viewport.focus(),
      cancel: () => doc.deselect(),
    }));
  }

  function click(event: MouseEvent): void {
    const found = hit(event);
    if (drag) return;
    if (!found) return doc.deselect();
    const { index, handle, at } = found;
    const operation = circuit.operations[index];
    if (event.shiftKey) return wires.extendTo(index);
    wires.select(only(index));
    if (handle === 'argument') wires.open({ kind: 'argument', at: index });
    else if (handle === 'control') {
      contextMenu.open('Control', controlMenu(app, wires, operation, at), event.target as Element);
    } else if (event.detail > 1 && operation.step.fn) openTerm(app, operation);
    else if (event.detail > 1) wires.open({ kind: 'step', at: index });
  }

  function hover(event: PointerEvent): void {
    if (drag || event.buttons !== 0 || event.pointerType === 'touch') return leave();
    const { gap, column } = placeAt(layout, viewport.onTrack(pointOf(event)));
    hoveredStep = hit(event)?.index;
    hoveredGap = hoveredStep === undefined && !column ? gap : undefined;
  }

  function leave(): void {
    hoveredStep = hoveredGap = undefined;
  }

  function menu(event: MouseEvent): void {
    event.preventDefault();
    // A menu that is asked for by key has no button.
    const index = hit(event)?.index ?? (event.button === 2 ? undefined : cursor);
    if (index === undefined || drag) return;
    if (!wires.isSelected(index)) wires.select(only(index));
    viewport.focus();
    leave();
    const { left, bottom } = viewport.onScreen(boxOfSteps(layout, only(index)));
    contextMenu.open(
      'Step',
      stepMenu(app, wires),
      hit(event) ? event : { clientX: left, clientY: bottom },
    );
  }

  function key(event: KeyboardEvent): void {
    leave();
    if (pressKey(app, wires, event)) event.preventDefault();
  }

  $effect(() => {
    const [step, gap] = [hoveredStep, hoveredGap];
    if (step === undefined && gap === undefined) return undefined;
    if (step !== undefined) untrack(() => highlights.light('pointed', [spanAt(circuit, step)]));
    const timer = setTimeout(() => ([described, wires.restingAt] = [step, gap]), REST_MS);
    return () => {
      clearTimeout(timer);
      described = wires.restingAt = undefined;
      highlights.light('pointed', []);
    };
  });

  // An edit leaves other things under a pointer that has not moved.
  $effect.pre(() => {
    void doc.good;
    leave();
  });

  // The view follows the playback, the keyboard's aim, and the selection.
  const running = $derived(wires.lit('running'));
  $effect(() => {
    const [index, place] = [running ?? cursor, drag?.point ? undefined : drag?.place];
    untrack(() => {
      if (place) viewport.reveal(boxOfPlace(layout, place));
      else if (index !== undefined && !drag) viewport.reveal(boxOfSteps(layout, only(index)));
    });
  });
</script>

<div
  bind:this={viewport.track}
  bind:clientWidth={viewport.trackWidth}
  class="wire-track"
  role="listbox"
  aria-label="Steps"
  aria-orientation="horizontal"
  aria-multiselectable="true"
  aria-activedescendant={cursor === undefined ? undefined : `${id}-${cursor}`}
  tabindex="0"
  data-pane-focus
  style:flex="1 0 {layout.width}px"
  onpointerdown={press}
  onpointermove={hover}
  onpointerleave={leave}
  onclick={click}
  oncontextmenu={menu}
  onkeydown={key}
>
  <Drawing {wires} {id} gap={hoveredGap ?? wires.stateGap} />
</div>
{#if described !== undefined && described < circuit.operations.length && !wires.form}
  <StepCard {wires} index={described} />
{/if}
