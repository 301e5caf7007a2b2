<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { drop } from '../../../core/edit/drop.ts';
  import { applyChanges, Refusal } from '../../../core/edit/edit.ts';
  import { boundsOf, subtree } from '../../../core/tree/layout.ts';
  import Formula from '../../ui/Formula.svelte';
  import { useEditor } from '../context.ts';
  import type { PendingAim, TreeView } from '../state/view.svelte.ts';
  import FloatingDialog from './FloatingDialog.svelte';
  import QubitButtons from './QubitButtons.svelte';

  const { doc, editor } = useEditor();

  /** Asks on which qubits a dropped gate acts, and previews the one that is pointed at. */
  interface Props {
    view: TreeView;
    aim: PendingAim;
    /** With nothing if the user cancels. */
    onanswer: (on?: readonly number[]) => void;
    onclose: () => void;
  }

  let props: Props = $props();
  const { view, aim, onanswer, onclose } = untrack(() => ({ ...props }));
  const { item, place, question } = aim;
  const { takes, width } = question;
  const node = view.nodeOf(editor.source.site(place.node).term);
  const beside = node.children.findLast(({ index }) => index < (place.gap ?? 0)) ?? node;
  const anchor = view.viewport.onScreen(
    boundsOf(node.term.kind === 'chain' ? [beside] : subtree(node)),
  );

  let chosen = $state.raw<readonly number[]>([]);
  let pointed = $state(1);

  /** The choice so far, then the qubit that is pointed at, then the next free ones. */
  const likely = $derived.by(() => {
    const following = Array.from({ length: width }, (_, at) => ((pointed - 1 + at) % width) + 1);
    return [...new Set([...chosen, ...following])].slice(0, takes);
  });

  function pick(qubit: number): void {
    chosen = chosen.includes(qubit) ? chosen.filter((one) => one !== qubit) : [...chosen, qubit];
    if (chosen.length < takes) return;
    onanswer(chosen);
    onclose();
  }

  $effect(() => {
    const target = { ...place, on: likely };
    const edit = untrack(() =>
      editor.prepare((source) => drop(source, item.payload, target, item.prelude)),
    );
    if (edit instanceof Refusal) return undefined;
    doc.preview = applyChanges(
      untrack(() => doc.good.text),
      edit.changes,
    );
    return () => (doc.preview = undefined);
  });

  onDestroy(() => onanswer());
</script>

<FloatingDialog label={takes === 1 ? 'Which qubit?' : 'Which qubits?'} {anchor} oncancel={onclose}>
  <p>
    <b><Formula term={item.label} /></b>
    {takes === 1 ? 'on which qubit?' : `on which ${takes} qubits, in order?`}
  </p>
  <QubitButtons {width} {chosen} onpick={pick} onpoint={(qubit) => (pointed = qubit)} />
</FloatingDialog>

<style>
  p {
    margin-bottom: var(--space-2);
  }
</style>
