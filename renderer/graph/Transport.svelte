<script lang="ts">
  import Gauge from '@lucide/svelte/icons/gauge';
  import Network from '@lucide/svelte/icons/network';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import StepBack from '@lucide/svelte/icons/step-back';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import IconButton from '../ui/IconButton.svelte';
  import Select from '../ui/Select.svelte';
  import Slider from '../ui/Slider.svelte';
  import { stepsIn } from './player.svelte.ts';
  import type { Playback } from './playback.svelte.ts';

  interface Props {
    playback: Playback;
    /** The step shows as a tree. */
    tree: boolean;
    ontree: () => void;
  }

  let { playback, tree, ontree }: Props = $props();

  const SPEEDS = [0.25, 0.5, 1, 2, 4, 16, 64].map((speed) => ({
    value: `${speed}`,
    label: `${speed}×`,
  }));
  const { player } = $derived(playback);
  const { end } = $derived(player.flow);
  const total = $derived(stepsIn(player.flow.walk));
  const count = (steps: number): string => steps.toLocaleString('en-US');
</script>

<div class="transport" role="group" aria-label="Playback">
  <IconButton small icon={RotateCcw} label="Back to the start" onclick={() => playback.restart()} />
  <IconButton small icon={StepBack} label="Step back" onclick={() => player.back()} />
  <IconButton
    small
    variant="primary"
    icon={player.playing ? Pause : Play}
    label={player.playing ? 'Pause' : 'Play'}
    disabled={end === 0}
    onclick={() => (player.playing ? player.pause() : player.play())}
  />
  <IconButton small icon={StepForward} label="Step forward" onclick={() => playback.forward()} />
  <IconButton
    small
    icon={Gauge}
    label="Run to the next measurement"
    onclick={() => player.toMeasurement()}
  />
  <div class="scrubber">
    <Slider
      label="Position in the run"
      min={0}
      max={end}
      step={end < 20 ? 0.125 : 1}
      value={player.time}
      valueText="Step {player.steps} of {total}"
      disabled={end === 0}
      onslide={(time) => player.scrub(time)}
    />
  </div>
  <span
    class="count muted"
    data-testid="step-count"
    style:min-width="{2 * count(total).length + 2}ch"
  >
    {count(player.steps)} / {count(total)}
  </span>
  <Select
    label="Speed"
    hideLabel
    options={SPEEDS}
    value={`${player.speed}`}
    onchange={(speed) => (player.speed = Number(speed))}
  />
  <IconButton
    small
    icon={Network}
    label="Show the step as a tree"
    aria-pressed={tree}
    onclick={ontree}
  />
</div>

<style>
  .transport {
    --control: var(--control-sm);
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    padding: var(--space-1) 6px;
    border-top: 1px solid var(--line);
    font-size: var(--text-sm);
  }
  .scrubber {
    display: grid;
    flex: 1;
    min-width: 30px;
    margin-left: 6px;
  }
  .count {
    margin: 0 6px 0 2px;
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
  .transport :global(select) {
    field-sizing: content;
  }
  @container (max-width: 360px) {
    .count {
      display: none;
    }
  }
</style>
