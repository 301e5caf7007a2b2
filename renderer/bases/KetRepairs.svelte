<script lang="ts">
  import { counted } from '../../core/diagnostic.ts';
  import { completing, nearestKets, type KetSurvey } from '../../core/geometry/typed-kets.ts';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import { edit, rewriteKets } from './actions.ts';
  import { useBases } from './context.ts';
  import { flawText } from './flaw-text.ts';

  const app = useBases();
  const { bases, doc, notices, settings } = app;

  /** What keeps the selected declaration from being a basis, with the way to mend it. */
  let { survey }: { survey: KetSurvey } = $props();

  const { selected, locked } = $derived(bases);
  const { name, labels, declaration, parameters, problem } = $derived(selected);
  const { fits, flaws, lacking } = $derived(survey);

  function orthonormalise(): void {
    const vectors = nearestKets(survey, settings.style.notation);
    void rewriteKets(app, `Use the basis nearest to ${name}`, selected, vectors);
  }

  function complete(): void {
    if (!declaration) return;
    const changes = completing(doc.good.document, declaration, settings.style.notation);
    if (edit(app, `Complete ${name}`, changes) && parameters.length > 0) {
      const message = `The new kets fit the present value of ${parameters.join(', ')}, and do not follow it.`;
      notices.notify(message, { tone: 'warning' });
    }
  }
</script>

<div>
  {#if flaws.length > 0}
    <Banner tone="error">
      Not orthonormal. {flawText(app, flaws[0], labels)}
      {#if flaws.length > 1}({counted(flaws.length - 1, 'more flaw')}){/if}
      {#snippet actions()}
        <Button small disabled={locked} onclick={orthonormalise}>Use the nearest basis</Button>
      {/snippet}
    </Banner>
  {:else if fits && lacking > 0}
    <Banner tone="warning">
      {name} lacks {counted(lacking, 'ket')} of {2 ** survey.width}.
      {#snippet actions()}
        <Button small disabled={locked} onclick={complete}>Complete the basis</Button>
      {/snippet}
    </Banner>
  {:else if problem}
    <Banner tone="error">{problem}</Banner>
  {/if}
</div>

<style>
  /* It stays in sight however many kets there are, and none moves when it comes or goes. */
  div {
    position: sticky;
    bottom: 0;
    border-radius: var(--radius);
  }
</style>
