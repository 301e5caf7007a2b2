<script lang="ts">
  import { useEditor } from '../editor/context.ts';
  import TermPane from '../editor/TermPane.svelte';
  import Segmented from '../ui/Segmented.svelte';

  const { views } = useEditor();
  const VIEWS = [
    { value: 'wires', label: 'Wires' },
    { value: 'tree', label: 'Tree' },
  ] as const;
</script>

<TermPane>
  {#snippet viewSwitch()}
    <Segmented
      label="View"
      options={VIEWS}
      bind:value={() => views.current, (view) => views.open(view)}
    />
  {/snippet}
  {#snippet otherView()}{/snippet}
</TermPane>
