<script lang="ts">
  import { applyChanges } from '../../core/edit/edit.ts';
  import { ANGLE_NAMES, withTruePhases, type AngleName } from '../../core/geometry/angles.ts';
  import { rewriting } from '../../core/geometry/declarations.ts';
  import { pairsBelow } from '../../core/geometry/orthonormal.ts';
  import { mixedKets } from '../../core/geometry/wide-spelling.ts';
  import ParameterSweep from '../parameters/ParameterSweep.svelte';
  import SweepView from '../sweep/SweepView.svelte';
  import Select from '../ui/Select.svelte';
  import { edit } from './actions.ts';
  import { angleTitle, isTurnable, ketText } from './bases.svelte.ts';
  import { useBases } from './context.ts';
  import { turnTo } from './turn.ts';
  import UnusedHint from './UnusedHint.svelte';

  const app = useBases();
  const { bases, doc, parameters, settings } = app;

  interface Axis {
    readonly value: string;
    readonly label: string;
    readonly angle?: AngleName;
    readonly kets?: readonly [number, number];
    readonly parameter?: string;
  }

  const { selected, angles } = $derived(bases);
  const { name, labels, basis, declaration } = $derived(selected);

  /** A basis that follows parameters has no angles of its own, since setting one would lose them. */
  const own: Axis[] = $derived.by(() => {
    if (!basis || !declaration || selected.parameters.length > 0) return [];
    if (isTurnable(selected))
      return ANGLE_NAMES.map((angle) => ({
        value: angle,
        label: angleTitle(app, angle, labels),
        angle,
      }));
    return pairsBelow(labels.length).map((kets) => ({
      value: kets.join(),
      label: `Turn of ${kets.map((ket) => ketText(app, labels[ket])).join(' to ')}`,
      kets,
    }));
  });
  const options: Axis[] = $derived([
    ...own,
    ...parameters.movable
      .map((one) => one.name)
      .sort(
        (a, b) => Number(selected.parameters.includes(b)) - Number(selected.parameters.includes(a)),
      )
      .map((parameter) => ({
        value: `param ${parameter}`,
        label: `Parameter ${parameter}`,
        parameter,
      })),
  ]);

  let choice = $state<string>();
  const chosen = $derived(options.find(({ value }) => value === choice) ?? options.at(0));
  const parameter = $derived(parameters.named(chosen?.parameter ?? ''));

  function mix(kets: readonly [number, number], angle: number): void {
    if (!basis || !declaration || angle === 0) return;
    const vectors = basis.kets.map(({ vector }) => vector);
    const mixed = mixedKets(vectors, kets, angle, settings.style.notation);
    edit(app, `Turn ${name}`, rewriting(declaration, mixed));
  }
</script>

{#snippet head()}
  <Select
    label="Probability against"
    {options}
    bind:value={() => chosen?.value ?? '', (value) => (choice = value)}
  />
{/snippet}

{#if parameter}
  <ParameterSweep {parameter} {head} />
{:else if chosen?.angle && angles && declaration}
  {@const { angle, label } = chosen}
  {@const held = angle.endsWith('Phase') ? withTruePhases(angles) : angles}
  <SweepView
    text={applyChanges(doc.good.text, rewriting(declaration, ['|0>', '|1>']))}
    axis={{ basis: name, angle, angles: { ...held, [angle]: 0 } }}
    at={held[angle]}
    title={label}
    file={name}
    {head}
    onpick={(value) => turnTo(app, { ...held, [angle]: value })}
  />
{:else if chosen?.kets}
  {@const { kets, label } = chosen}
  <SweepView
    text={doc.good.text}
    axis={{ basis: name, kets }}
    at={0}
    title={label}
    file={name}
    {head}
    onpick={(value) => mix(kets, value)}
  />
{:else}
  <p class="muted">
    Select a valid basis of your own, or declare a parameter, to plot each outcome’s probability
    against it.
  </p>
{/if}
<UnusedHint />
