<script lang="ts">
  import { group as groupBy } from 'd3';
  import Tex from '../ui/Tex.svelte';
  import type { HelpRule } from './rules.ts';

  /** `marked` is the id of the rule that the help was opened at. */
  let { rules, marked }: { rules: readonly HelpRule[]; marked?: string } = $props();

  function bringIntoView(element: HTMLElement): void {
    void document.fonts.ready.then(() => element.scrollIntoView({ block: 'center' }));
  }
</script>

{#each groupBy(rules, ({ group }) => group) as [group, members] (group)}
  <h3 class="caption">{group}</h3>
  {#each members as rule (rule.id)}
    <article
      aria-label={rule.name}
      aria-current={rule.id === marked ? 'true' : undefined}
      {@attach rule.id === marked && bringIntoView}
    >
      <div>
        <h4>
          <span class="visually-hidden">{rule.name}</span>
          <span aria-hidden="true">
            <Tex source={rule.added ? `{${rule.nameLatex}}^\\star` : rule.nameLatex} />
          </span>
          {#if rule.added}<span class="badge">added</span>{/if}
        </h4>
        <p class="muted">{rule.sentence}</p>
      </div>
      <div class="schema"><Tex source={rule.schema} display /></div>
    </article>
  {/each}
{/each}

<style>
  article {
    position: relative;
    display: grid;
    grid-template-columns: 270px minmax(0, 1fr);
    align-items: center;
    gap: var(--space-5);
    margin: 0 calc(-1 * var(--space-3));
    padding: var(--space-3);
    background: linear-gradient(var(--line) 0 0) top / calc(100% - 2 * var(--space-3)) 1px no-repeat;
  }
  article[aria-current] {
    border-radius: var(--radius);
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  h4 {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-bottom: 2px;
    font-size: 14px;
  }
  .schema {
    font-size: 14px;
    text-align: center;
  }
</style>
