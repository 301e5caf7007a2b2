<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Presentation from '@lucide/svelte/icons/presentation';
  import Settings2 from '@lucide/svelte/icons/settings-2';
  import Table from '@lucide/svelte/icons/table-2';
  import IconButton from '../ui/IconButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../state/menu.svelte.ts';
  import { useGraph } from './context.ts';

  /** What can be done with the Overview. */
  const { graph } = useGraph();

  const picture = $derived(graph.shown?.picture);
  const items: MenuItem[] = $derived([
    picture?.direction === 'right'
      ? { label: 'Grow downwards', icon: ArrowDown, run: () => graph.shape({ direction: 'down' }) }
      : {
          label: 'Grow to the right',
          icon: ArrowRight,
          run: () => graph.shape({ direction: 'right' }),
        },
    picture?.listsValues
      ? { label: 'Hide the named values in nodes', run: () => graph.shape({ values: false }) }
      : { label: 'List the named values in nodes', run: () => graph.shape({ values: true }) },
    'separator',
    { label: 'Unfold all', run: () => graph.unfoldAll() },
    { label: 'Fold to fit the pane', run: () => graph.refit() },
    {
      label: 'Close all runs',
      disabled: graph.opened.length === 0,
      run: () => (graph.opened = []),
    },
  ]);
</script>

<span>
  <Menu label="Arrange the tree" icon={Settings2} iconOnly {items} />
  <IconButton
    icon={Table}
    label="Joint distribution"
    onclick={() => (graph.questions.tableOpen = true)}
  />
  <IconButton
    icon={Presentation}
    label="Present"
    disabled={!picture?.nodes.length}
    onclick={() => graph.present()}
  />
</span>

<style>
  span {
    display: flex;
    margin-left: auto;
  }
</style>
