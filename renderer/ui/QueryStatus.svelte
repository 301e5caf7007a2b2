<script lang="ts" generics="Request, Answer">
  import { counted } from '../../core/diagnostic.ts';
  import type { Query } from '../state/query.svelte.ts';
  import Banner from './Banner.svelte';
  import Button from './Button.svelte';

  /** Nothing while answers come quickly; else progress with Cancel, or what went wrong. */
  let { query, doing = 'Working' }: { query: Query<Request, Answer>; doing?: string } = $props();

  const SLOW_MS = 400;
  const pending = $derived(query.pending);
  let slow = $state(false);

  $effect(() => {
    void query.answer;
    slow = false;
    const timer = pending ? setTimeout(() => (slow = true), SLOW_MS) : undefined;
    return () => clearTimeout(timer);
  });
</script>

{#if query.error || query.cancelled}
  <Banner tone={query.error ? 'error' : 'warning'}>
    {query.error ??
      `Cancelled.${query.answer ? ' What shows is from before the last change.' : ''}`}
    {#snippet actions()}<Button small onclick={() => query.retry()}>Run again</Button>{/snippet}
  </Banner>
{:else if pending && slow}
  <div role="group" aria-label="Progress" style:display="contents">
    <Banner>
      {doing}…
      {#if query.progress > 0}<span aria-hidden="true">{counted(query.progress, 'step')}</span>{/if}
      {#snippet actions()}<Button
          small
          aria-label="Cancel {doing.toLowerCase()}"
          onclick={() => query.cancel()}
        >
          Cancel
        </Button>{/snippet}
    </Banner>
  </div>
{/if}
