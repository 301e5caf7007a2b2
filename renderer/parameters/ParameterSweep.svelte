<script lang="ts">
  import type { Snippet } from 'svelte';
  import { applyChanges } from '../../core/edit/edit.ts';
  import SweepView from '../sweep/SweepView.svelte';
  import { useParameters } from './context.ts';
  import type { MovableParameter } from './parameters.svelte.ts';

  const { doc, parameters } = useParameters();

  interface Props {
    parameter: MovableParameter;
    height?: number;
    head: Snippet;
  }

  let { parameter, height, head }: Props = $props();
  const { name, value, steps, declaration } = $derived(parameter);
</script>

<SweepView
  text={applyChanges(doc.good.text, [{ ...declaration.scalar.span, insert: '0' }])}
  axis={{ parameter: name, range: steps.range }}
  at={value}
  title={name}
  file={name}
  {height}
  {head}
  onpick={(picked) => parameters.set(name, steps.nearest(picked, true))}
/>
