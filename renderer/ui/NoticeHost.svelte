<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { useWindow } from '../state/context.ts';
  import Banner from './Banner.svelte';
  import Button from './Button.svelte';
  import IconButton from './IconButton.svelte';

  const { notices } = useWindow();
</script>

<div class="notices" aria-live="polite">
  {#each notices.shown as notice (notice)}
    <div class="floating">
      <Banner tone={notice.tone}>
        {notice.message}
        {#snippet actions()}
          {#each notice.actions as action (action)}
            <Button
              small
              onclick={() => {
                const { run } = action;
                notice.dismiss();
                run();
              }}
            >
              {action.label}
            </Button>
          {/each}
          <IconButton small icon={X} label="Dismiss" onclick={notice.dismiss} />
        {/snippet}
      </Banner>
    </div>
  {/each}
</div>

<div class="visually-hidden" aria-live="polite" data-testid="announcement">
  {#key notices.announcement}<p>{notices.announcement.text}</p>{/key}
</div>

<style>
  .notices {
    position: fixed;
    bottom: var(--space-4);
    left: 50%;
    z-index: var(--layer-top);
    display: grid;
    gap: var(--space-2);
    width: min(520px, 90vw);
    translate: -50%;
  }
</style>
