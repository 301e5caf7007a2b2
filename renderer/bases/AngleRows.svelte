<script lang="ts">
  import { onDestroy } from 'svelte';
  import {
    ANGLE_NAMES,
    DEGREE,
    rangeOf,
    withTruePhases,
    wrapped,
    type AngleName,
    type Angles,
  } from '../../core/geometry/angles.ts';
  import Slider from '../ui/Slider.svelte';
  import { inDegrees, readAngle } from './angle-text.ts';
  import { angleTitle } from './bases.svelte.ts';
  import { useBases } from './context.ts';
  import InlineField from '../ui/InlineField.svelte';
  import { beginTurn, turnTo, type Turn } from './turn.ts';

  const app = useBases();
  const { bases } = app;

  let { angles, disabled }: { angles: Angles; disabled: boolean } = $props();

  let turn: Turn | undefined;
  let problem = $state<string>();

  /** At a pole the phases shown are the kets' own, whatever φ is. */
  const shown = $derived({ ...withTruePhases(angles), phi: angles.phi });

  function showing(name: AngleName, angle: number): Angles {
    const offset = angles[name] - shown[name];
    return { ...angles, [name]: offset === 0 ? angle : wrapped(angle + offset) };
  }

  function slide(name: AngleName, degrees: number): void {
    turn ??= beginTurn(app);
    turn?.to(showing(name, degrees * DEGREE));
  }

  function letGo(): void {
    turn?.commit();
    turn = undefined;
  }

  function enter(name: AngleName, typed: string): string | undefined {
    const read = readAngle(typed);
    if ('problem' in read) return read.problem;
    const angle = wrapped(read.angle);
    if (angle > rangeOf(name) + 1e-12) return 'θ lies between 0° and 180°.';
    turnTo(app, showing(name, angle));
    return undefined;
  }

  onDestroy(letGo);
</script>

<!-- A slider that is let go where it started fires no change. -->
<svelte:window onpointerup={letGo} onpointercancel={letGo} />

<div class="angles">
  {#each ANGLE_NAMES as name (name)}
    {@const title = angleTitle(app, name, bases.selected.labels)}
    <span class="math" aria-hidden="true">{title}</span>
    <Slider
      label={title}
      min={0}
      max={Math.round(rangeOf(name) / DEGREE)}
      bind:value={() => Math.round(shown[name] / DEGREE), (degrees) => slide(name, degrees)}
      valueText={inDegrees(shown[name])}
      {disabled}
      oncommit={letGo}
    />
    <InlineField
      label="{title} in degrees"
      value={inDegrees(shown[name])}
      {disabled}
      enter={(typed) => enter(name, typed)}
      bind:problem
    />
  {/each}
</div>
{#if problem}<p role="alert">{problem}</p>{/if}

<style>
  .angles {
    display: grid;
    grid-template-columns: fit-content(35%) 1fr 76px;
    align-items: center;
    gap: 3px var(--space-3);
  }
  p {
    color: var(--danger);
    font-size: var(--text-sm);
  }
</style>
