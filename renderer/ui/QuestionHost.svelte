<script lang="ts">
  import { useWindow } from '../state/context.ts';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';

  const { questions } = useWindow();

  const open = $derived([questions.current].filter((question) => question !== undefined));
</script>

{#each open as question (question)}
  {@const last = question.answers.at(-1)}
  {@const safe = last?.variant === 'danger' ? undefined : last}
  <Dialog title={question.title} onclose={() => question.settle()}>
    <p>{question.message}</p>
    {#snippet footer()}
      <Button data-autofocus={safe ? undefined : ''} onclick={() => question.settle()}>
        Cancel
      </Button>
      {#each question.answers as answer (answer.value)}
        <Button
          variant={answer.variant}
          data-autofocus={answer === safe ? '' : undefined}
          onclick={() => question.settle(answer.value)}
        >
          {answer.label}
        </Button>
      {/each}
    {/snippet}
  </Dialog>
{/each}

<style>
  p {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
