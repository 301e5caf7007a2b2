<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { conditionText } from '../../core/graph/conditions.ts';
  import Button from '../ui/Button.svelte';
  import Formula from '../ui/Formula.svelte';
  import { useGraph } from './context.ts';

  /** The pinned conditions. A press removes one. */
  const { graph, settings } = useGraph();
  const { questions } = graph;
</script>

{#each questions.given as condition (conditionText(condition))}
  {@const text = conditionText(condition, settings.style.notation)}
  <Button small aria-label="Unpin {text}" onclick={() => questions.unpin(condition)}>
    <Formula term={text} /><X size={12} aria-hidden="true" />
  </Button>
{/each}
