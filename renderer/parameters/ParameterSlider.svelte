<script lang="ts">
  import ChartSpline from '@lucide/svelte/icons/chart-spline';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { onDestroy } from 'svelte';
  import {
    fromShownValue,
    shownValue,
    type ParameterValue,
  } from '../../core/geometry/parameter-steps.ts';
  import IconButton from '../ui/IconButton.svelte';
  import InlineField from '../ui/InlineField.svelte';
  import Slider from '../ui/Slider.svelte';
  import { useParameters } from './context.ts';
  import type { MovableParameter } from './parameters.svelte.ts';
  import { play } from './play.ts';
  import { readValue } from './typed-value.ts';

  const { doc, layout, parameters } = useParameters();

  interface Props {
    parameter: MovableParameter;
    /** Why what was typed is refused. */
    problem?: string;
  }

  let { parameter, problem = $bindable() }: Props = $props();

  const { name, value, text, steps } = $derived(parameter);
  const { from, to, unit } = $derived(steps.range);
  const disabled = $derived(parameters.locked);
  const swept = $derived(parameters.swept?.name === name);

  let stopPlaying = $state.raw<() => void>();
  /** What holds the thumb. All the moves of one hold are one undo step. */
  let hold: 'key' | 'pressed' | 'dragged' | undefined;
  let snapping = true;

  function slide(shown: number): void {
    // Escape or an undo has ended this drag, though the thumb is still held.
    if (hold === 'dragged' && parameters.moving !== name) return;
    const stop = steps.nearest(fromShownValue(shown, unit), snapping);
    if (!hold) return parameters.set(name, stop);
    parameters.move(name, stop);
    hold = 'dragged';
  }

  function press(event: PointerEvent): void {
    stopPlaying?.();
    hold = 'pressed';
    snapping = !event.shiftKey;
  }

  function letGo(): void {
    if (hold) parameters.release();
    hold = undefined;
    snapping = true;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const step = (direction: 1 | -1, simple = event.shiftKey): ParameterValue =>
      steps.next(value, direction, simple);
    const stop = {
      ArrowRight: step(1),
      ArrowUp: step(1),
      ArrowLeft: step(-1),
      ArrowDown: step(-1),
      PageUp: step(1, true),
      PageDown: step(-1, true),
      Home: steps.nearest(from, true),
      End: steps.nearest(to, true),
    }[event.key];
    if (!stop) return;
    event.preventDefault();
    stopPlaying?.();
    hold ??= 'key';
    parameters.move(name, stop);
  }

  function enter(typed: string): string | undefined {
    stopPlaying?.();
    const read = readValue(typed, parameter, doc.good.document);
    if ('problem' in read) return read.problem;
    if (!doc.stale) parameters.enter(parameter, read);
    return undefined;
  }

  function togglePlay(): void {
    if (stopPlaying) stopPlaying();
    else stopPlaying = play(parameters, name, () => (stopPlaying = undefined));
  }

  function toggleSweep(): void {
    parameters.sweep(swept ? undefined : name);
    if (swept) layout.bringIntoView('Outcomes');
  }

  onDestroy(() => {
    stopPlaying?.();
    letGo();
  });
</script>

<svelte:window onpointerup={letGo} onpointercancel={letGo} />

<div class="parameter">
  <span class="name math" title={name} aria-hidden="true">{name}</span>
  <Slider
    label={name}
    min={shownValue(from, unit)}
    max={shownValue(to, unit)}
    step="any"
    bind:value={() => shownValue(value, unit), slide}
    valueText={text}
    {disabled}
    onpointerdown={press}
    onpointermove={(event) => hold && (snapping = !event.shiftKey)}
    {onkeydown}
    onkeyup={() => hold === 'key' && letGo()}
    onblur={letGo}
  />
  <span class="field" onfocusin={() => stopPlaying?.()}>
    <InlineField label="Value of {name}" value={text} {disabled} {enter} bind:problem />
  </span>
  <IconButton
    small
    icon={stopPlaying ? Pause : Play}
    label={stopPlaying ? `Pause ${name}` : `Play ${name}`}
    {disabled}
    onclick={togglePlay}
  />
  <IconButton
    small
    icon={ChartSpline}
    label="Sweep {name}"
    aria-pressed={swept}
    onclick={toggleSweep}
  />
</div>

<style>
  .parameter {
    display: flex;
    align-items: center;
    gap: 2px;
    max-width: 480px;
    contain: layout;
  }
  .name {
    max-width: 40%;
    margin-right: 6px;
    overflow: hidden;
    color: var(--scalar);
    font-size: var(--text-lg);
    font-weight: 600;
    text-overflow: ellipsis;
  }
  .field {
    flex: 0 0 64px;
    margin: 0 2px 0 6px;
  }
</style>
