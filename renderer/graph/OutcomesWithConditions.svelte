<script lang="ts">
  import OutcomesPane from '../outcomes/OutcomesPane.svelte';
  import ConditionalOutcomes from './ConditionalOutcomes.svelte';
  import { useGraph } from './context.ts';

  const { questions } = useGraph().graph;
</script>

<OutcomesPane>
  {#if questions.given.length > 0}<ConditionalOutcomes />{/if}
</OutcomesPane>
