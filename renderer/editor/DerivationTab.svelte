<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down-to-line';
  import type { Derivation } from '../../core/proofs/derivation.ts';
  import { liveQuery } from '../state/live.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import QueryStatus from '../ui/QueryStatus.svelte';
  import { useEditor } from './context.ts';
  import ProofStep from './proof/ProofStep.svelte';

  const app = useEditor();
  const { doc, editor, notices, settings } = app;

  /** About how many steps are open at first, and after "Unfold all". */
  const ROOM = { first: 6, all: Infinity };
  const TOO_WIDE = 'This has too many parts to show at once. Select one part to see its proof.';

  let room = $state(ROOM.first);
  const { body, name } = $derived(editor.definition);
  const subject = $derived(editor.selected ?? body);
  const query = liveQuery(app, 'derivation', () => ({
    text: doc.good.text,
    style: settings.style,
    node: subject.id,
  }));

  function follow({ node }: Derivation): void {
    const site = query.fresh ? editor.source.find(node) : undefined;
    if (site?.term.id === subject.id) notices.notify(TOO_WIDE);
    else if (site) doc.selectNode(site.term);
  }

  /** A proof is read from its conclusion, at the bottom. */
  function showConclusion(element: HTMLElement): void {
    element.scrollTo((element.scrollWidth - element.clientWidth) / 2, element.scrollHeight);
  }
</script>

{#if query.answer}
  <div class="bar">
    <p class="muted">
      The typing proof of {subject === body ? name.text : 'the selected node'}
    </p>
    {#if subject !== body}
      <Button small variant="quiet" icon={ArrowDown} onclick={() => doc.selectNode(body)}>
        Whole definition
      </Button>
    {/if}
    <Button
      small
      variant="quiet"
      onclick={() => (room = room === ROOM.all ? ROOM.first : ROOM.all)}
    >
      {room === ROOM.all ? 'Fold' : 'Unfold all'}
    </Button>
  </div>
  {#key [query.answer, room]}
    <div class="proof" role="group" aria-label="Derivation" {@attach showConclusion}>
      <ProofStep step={query.answer} {room} onfollow={follow} />
    </div>
  {/key}
{:else if !query.pending && !query.error}
  <EmptyState title="No proof yet">
    Build a term, and select a node to see why it has its type.
  </EmptyState>
{/if}
<QueryStatus {query} doing="Deriving" />

<style>
  .bar {
    display: flex;
    align-items: center;
    padding: var(--space-1) var(--space-2) 0 var(--space-3);
    font-size: var(--text-sm);
  }
  p {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .proof {
    display: flex;
    flex: 1;
    min-height: 0;
    padding: var(--space-4) var(--space-3) var(--space-1);
    overflow: auto;
  }
  .proof > :global(.step) {
    margin: auto;
  }
</style>
