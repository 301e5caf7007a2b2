<script lang="ts">
  import { tick } from 'svelte';
  import { type Command, shortcutsOf } from '../state/commands.svelte.ts';
  import { useWindow } from '../state/context.ts';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Keys from '../ui/Keys.svelte';
  import { hasWords } from '../ui/search.ts';
  import SearchField from '../ui/SearchField.svelte';
  import { byGroup } from '../state/groups.ts';

  const { commands } = useWindow();

  let { onclose }: { onclose: () => void } = $props();

  const id = $props.id();
  const opener = document.activeElement;
  let typed = $state('');
  let active = $state(0);

  const found = $derived.by(() => {
    const usable = commands.all.filter(
      (command) => command.id !== 'view.commands' && commands.enabled(command.id),
    );
    const rank = ({ title }: Command): number =>
      title.toLowerCase().startsWith(typed.toLowerCase()) ? 0 : hasWords(title, typed) ? 1 : 2;
    return usable
      .filter(({ group, title }) => hasWords(`${group} ${title}`, typed))
      .sort((a, b) => rank(a) - rank(b) || byGroup(a, b));
  });

  /** The command runs with the focus where it was, as it would from its shortcut. */
  async function run(command: Command | undefined): Promise<void> {
    if (!command) return;
    onclose();
    await tick();
    if (opener instanceof HTMLElement || opener instanceof SVGElement) opener.focus();
    commands.run(command.id);
  }

  function onkeydown(event: KeyboardEvent): void {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move) active = (active + move + found.length) % found.length;
    else if (event.key === 'Enter') void run(found[active]);
    else return;
    event.preventDefault();
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<Dialog title="Command palette" width={560} height={460} {onclose}>
  <div class="search">
    <SearchField
      label="Search the commands"
      role="combobox"
      aria-expanded={found.length > 0}
      aria-controls={id}
      aria-activedescendant={found[active] && `${id}-${active}`}
      bind:value={typed}
      oninput={() => (active = 0)}
      {onkeydown}
    />
  </div>
  <div {id} role="listbox" aria-label="Commands" tabindex="-1" hidden={found.length === 0}>
    {#each found as command, index (command)}
      {@const [shortcut] = shortcutsOf(command)}
      <!-- The search field takes the keys. -->
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{index}"
        class="menu-item"
        role="option"
        aria-selected={index === active}
        onpointermove={() => (active = index)}
        onclick={() => run(command)}
      >
        <span class="group muted">{command.group}</span>
        <span class="title">{command.title}</span>
        {#if shortcut}<Keys {shortcut} />{/if}
      </div>
    {/each}
  </div>
  {#if found.length === 0}
    <EmptyState title="No command matches">Try fewer or shorter words.</EmptyState>
  {/if}
</Dialog>

<style>
  .search {
    padding: 0 20px var(--space-2);
  }
  [role='listbox'] {
    padding: 0 var(--space-3) var(--space-3);
    overflow-y: auto;
  }
  .group {
    flex: 0 0 76px;
    font-size: var(--text-sm);
  }
  .title {
    flex: 1;
  }
</style>
