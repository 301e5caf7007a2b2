<script lang="ts">
  import { counted } from '../../core/diagnostic.ts';
  import { REDUCTION_RULES } from '../../core/reduce/catalog.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import Formula from '../ui/Formula.svelte';
  import Popover from '../ui/Popover.svelte';
  import RuleName from './RuleName.svelte';
  import type { Playback } from './playback.svelte.ts';

  /** Says that the order of steps matters, and shows where and how. */
  let { playback }: { playback: Playback } = $props();

  const { criticalPairs } = $derived(playback.chart.picture);
  /** In pixels: what the tables need beside the pane. */
  const ROOM = 420;
  let banner: HTMLElement;
  let place = $state.raw<{ anchor: HTMLElement; side: 'left' | 'bottom' }>();
  let turn = $state(0);
  const critical = $derived(criticalPairs[turn % criticalPairs.length]);

  /** The tables keep clear of the node that they are about. */
  function placeFor(button: HTMLElement): typeof place {
    const beside = banner.getBoundingClientRect().left >= ROOM;
    return beside ? { anchor: banner, side: 'left' } : { anchor: button, side: 'bottom' };
  }

  function show(): void {
    playback.player.select(critical.node);
    playback.player.leading = true;
  }
</script>

<div bind:this={banner}>
  <Banner tone="warning">
    Different orders give different distributions.
    {#snippet actions()}
      <Button
        small
        aria-expanded={place !== undefined}
        onclick={({ currentTarget }) => {
          place = place ? undefined : placeFor(currentTarget);
          show();
        }}
      >
        Show where
      </Button>
    {/snippet}
  </Banner>
</div>

{#if place}
  <Popover label="Where the orders part" {...place} onclose={() => (place = undefined)}>
    <div class="critical">
      <p>They part at <Formula term={playback.chart.node(critical.node).lines.join(' ')} /></p>
      <div class="orders">
        {#each critical.orders as { redex, rule, outcomes, more } (redex)}
          <table>
            <caption>
              <span class="math"><RuleName name={REDUCTION_RULES[rule].name} /></span> first
              {#if redex === 0}<span class="muted">(default)</span>{/if}
            </caption>
            <tbody>
              {#each outcomes as { term, probability }, index (index)}
                <tr><td class="math">{probability}</td><td><Formula {term} /></td></tr>
              {/each}
              {#if more > 0}<tr>
                  <td></td><td class="muted">and {counted(more, 'other')}</td>
                </tr>{/if}
            </tbody>
          </table>
        {/each}
      </div>
      {#if criticalPairs.length > 1}
        <Button small onclick={() => (turn++, show())}>
          Next place ({(turn % criticalPairs.length) + 1} of {criticalPairs.length})
        </Button>
      {/if}
    </div>
  </Popover>
{/if}

<style>
  .critical {
    display: grid;
    justify-items: start;
    gap: var(--space-2);
    max-width: 380px;
  }
  .orders {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: var(--space-2) var(--space-5);
  }
  caption {
    border-bottom: 1px solid var(--line);
    font-weight: 600;
    text-align: left;
    white-space: nowrap;
  }
  td:first-child {
    padding-right: var(--space-2);
    font-weight: 600;
    vertical-align: top;
  }
</style>
