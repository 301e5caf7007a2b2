<script lang="ts">
  import { onMount } from 'svelte';
  import { useEditor } from '../editor/context.ts';
  import type { TermViewName } from '../editor/state/views.svelte.ts';
  import TermPane from '../editor/TermPane.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import ExpansionView from './ExpansionView.svelte';
  import { WIRE_KEYS } from './keys.ts';
  import WiresView from './WiresView.svelte';

  const { commands, doc, editor, keyNotes, layout, views } = useEditor();

  /** The Term pane with its three views of one definition. */
  const VIEWS = [
    { value: 'wires', label: 'Wires', hint: 'As a circuit' },
    { value: 'tree', label: 'Tree', hint: 'As a tree' },
    { value: 'expansion', label: 'Expansion', hint: 'In the paper’s calculus' },
  ] as const;

  let whole = $state(false);

  function show(view: TermViewName, all = false): void {
    layout.bringIntoView('Term');
    views.open(view);
    whole = all;
  }

  const shown = $derived(`${doc.loads} ${editor.source.definitions.indexOf(editor.definition)}`);

  onMount(() => keyNotes.register(...WIRE_KEYS));
  onMount(() =>
    commands.register(
      ...VIEWS.map(({ value }) => ({
        id: `term.${value}`,
        title: `Show this definition’s ${value}`,
        group: 'Term',
        run: () => show(value),
      })),
      {
        id: 'term.paper',
        title: "Show in the paper's calculus",
        group: 'Term',
        run: () => show('expansion', true),
      },
    ),
  );
</script>

<TermPane>
  {#snippet viewSwitch()}
    <Segmented
      label="View of the term"
      options={VIEWS}
      bind:value={() => views.current, (view) => show(view)}
    />
  {/snippet}
  {#snippet otherView()}
    {#if views.current === 'expansion'}<ExpansionView bind:whole />{:else}{#key shown}<WiresView
        />{/key}{/if}
  {/snippet}
</TermPane>
