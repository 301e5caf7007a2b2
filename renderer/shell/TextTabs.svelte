<script lang="ts">
  import Pi from '@lucide/svelte/icons/pi';
  import TextSearch from '@lucide/svelte/icons/text-search';
  import { Tabs } from 'bits-ui';
  import { hasErrors } from '../../core/diagnostic.ts';
  import { useEditor } from '../editor/context.ts';
  import DerivationTab from '../editor/DerivationTab.svelte';
  import ProblemsTab from '../editor/ProblemsTab.svelte';
  import { TEXT_TABS, type TextTab } from '../state/layout.svelte.ts';
  import TextEditor from '../text/TextEditor.svelte';
  import CommandButton from '../ui/CommandButton.svelte';
  import Pane from '../ui/Pane.svelte';
  import Guarded from './Guarded.svelte';

  const app = useEditor();
  const { layout } = app;

  const VIEWS = { Text: TextEditor, Problems: ProblemsTab, Derivation: DerivationTab };
  const problems = $derived(app.problems.all);
</script>

<Tabs.Root
  style="display: contents"
  bind:value={() => layout.textTab, (tab) => layout.showTab(tab as TextTab)}
>
  <Pane name="Text" hideTitle>
    {#snippet controls()}
      <Tabs.List class="tab-list" style="margin-left: -8px" aria-label="Views of the document">
        {#each TEXT_TABS as tab (tab)}
          <Tabs.Trigger class="tab" value={tab}>
            {tab}
            {#if tab === 'Problems' && problems.length > 0}
              <span class="badge" data-tone={hasErrors(problems) ? 'error' : 'warning'}>
                {problems.length}
              </span>
            {/if}
          </Tabs.Trigger>
        {/each}
      </Tabs.List>
      {#if layout.textTab === 'Text'}
        <span class="tools">
          <CommandButton command="text.find" icon={TextSearch} />
          <CommandButton command="text.symbols" icon={Pi} aria-haspopup="menu" />
        </span>
      {/if}
    {/snippet}
    {#each TEXT_TABS as tab (tab)}
      <Tabs.Content value={tab}>
        {#snippet child({ props })}
          <div {...props} class="panel" tabindex="-1">
            {#if tab === 'Text' || tab === layout.textTab}<Guarded view={VIEWS[tab]} />{/if}
          </div>
        {/snippet}
      </Tabs.Content>
    {/each}
  </Pane>
</Tabs.Root>

<style>
  .tools {
    display: flex;
    margin: 0 calc(-1 * var(--space-2)) 0 auto;
  }
  .panel {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    outline: none;
  }
</style>
