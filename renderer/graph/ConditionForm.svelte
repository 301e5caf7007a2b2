<script lang="ts">
  import type { JointReport } from '../../core/graph/joint.ts';
  import Button from '../ui/Button.svelte';
  import Select from '../ui/Select.svelte';
  import { useGraph } from './context.ts';

  const { questions } = useGraph().graph;

  /** Makes a condition: a name equals a value or another name, or does not. */
  let { available }: { available: JointReport['available'] } = $props();

  const choices = (texts: readonly string[]): { value: string; label: string }[] =>
    texts.map((text) => ({ value: text, label: text }));
  const picked = $state({ name: '', sign: '=', equals: '' });
  const names = $derived(available.map(({ name }) => name));
  const subject = $derived(available.find(({ name }) => name === picked.name) ?? available[0]);
  const objects = $derived([...subject.values, ...names.filter((name) => name !== subject.name)]);
  const equals = $derived(objects.includes(picked.equals) ? picked.equals : objects.at(0));
</script>

{#if equals !== undefined}
  <Select
    hideLabel
    label="Name"
    options={choices(names)}
    value={subject.name}
    onchange={(name) => (picked.name = name)}
  />
  <Select hideLabel label="Relation" options={choices(['=', '≠'])} bind:value={picked.sign} />
  <Select
    hideLabel
    label="Value or other name"
    options={choices(objects)}
    value={equals}
    onchange={(text) => (picked.equals = text)}
  />
  <Button
    small
    onclick={() =>
      questions.pin({ kind: 'value', name: subject.name, equals, negated: picked.sign !== '=' })}
  >
    Add the condition
  </Button>
{/if}
