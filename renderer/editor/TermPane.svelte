<script lang="ts">
  import { type ComponentProps, onMount } from 'svelte';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import Pane from '../ui/Pane.svelte';
  import { treeKeys } from './canvas/keys.ts';
  import DefinitionView from './canvas/DefinitionView.svelte';
  import { useEditor } from './context.ts';
  import { GESTURES } from './drag/pointer.ts';
  import DefinitionTabs from './tabs/DefinitionTabs.svelte';

  const app = useEditor();
  const { commands, doc, editor, keyNotes } = app;

  let slots: ComponentProps<typeof DefinitionView> = $props();
  const panel = $props.id();

  const fault = $derived(doc.parsed.diagnostics.find(({ code }) => code !== 'scalar'));

  /** A run of undos needs no tree until it ends. */
  const isHistoryKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
    (ctrlKey || metaKey) && /^(Control|Meta|Shift|z|y)$/i.test(key);

  function showFault(): void {
    if (fault) doc.select(fault.span);
    commands.run('view.text');
  }

  onMount(() => keyNotes.register(...GESTURES, ...treeKeys(app)));
</script>

<Pane name="Term">
  {#snippet controls()}<DefinitionTabs {panel} />{/snippet}
  <div
    id={panel}
    class="panel"
    role="tabpanel"
    aria-label={editor.definition.name.text}
    onpointerdowncapture={() => editor.catchUp()}
    onkeydowncapture={(event) => isHistoryKey(event) || editor.catchUp()}
  >
    <DefinitionView {...slots} />
  </div>
  {#if !doc.parsed.ok}
    <div class="stale">
      <Banner tone="warning">
        {#if fault?.code === 'limit'}
          The text is too long or too deeply nested to show as a tree.
        {:else if doc.good.ok}
          The text does not parse. This is its last good tree.
        {:else}
          The text does not parse. Holes stand for what could not be read.
        {/if}
        {#snippet actions()}<Button small onclick={showFault}>Show where</Button>{/snippet}
      </Banner>
    </div>
  {/if}
</Pane>

<style>
  .panel {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    container-type: inline-size;
  }
  .stale {
    position: absolute;
    inset: auto 0 0;
  }
</style>
