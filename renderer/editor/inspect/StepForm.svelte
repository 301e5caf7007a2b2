<script lang="ts">
  import { untrack } from 'svelte';
  import type { Edit } from '../../../core/edit/edit.ts';
  import { aimOf, setProperties } from '../../../core/edit/properties.ts';
  import { slots, type StepNode } from '../../../core/edit/slots.ts';
  import type { IndexedSource } from '../../../core/edit/source.ts';
  import { widthOf } from '../../../core/edit/type-edits.ts';
  import { hasFunction } from '../../../core/syntax/kinds.ts';
  import { parseType } from '../../../core/syntax/parser.ts';
  import TextField from '../../ui/TextField.svelte';
  import { useEditor } from '../context.ts';
  import { abridged } from '../state/drag-item.ts';
  import type { TreeView } from '../state/view.svelte.ts';
  import { BasisChoice } from './bases.svelte.ts';
  import BasisButtons from './BasisButtons.svelte';
  import EditForm from './EditForm.svelte';
  import QubitButtons from './QubitButtons.svelte';

  const app = useEditor();
  const { source } = app.editor;

  /** Edits the qubits of a step, the controls of a gate and the basis of a measurement. */
  let props: { node: StepNode; view: TreeView; anchor: DOMRect; onclose: () => void } = $props();

  const { node, view } = untrack(() => ({ ...props }));
  const { step } = node;
  const bases = new BasisChoice(app);
  const { parent, index } = source.site(node.id);

  const width = $derived.by(() => {
    const before = parent && view.typeOf(slots(parent.term)[index - 1]);
    const type = before ? parseType(before).value : undefined;
    return type ? widthOf(type, (name) => app.bases.table.findBasis(name)?.width ?? 1) : 0;
  });

  let { on, controls } = $state(aimOf(source, step));
  let basis = $state(step.kind === 'measure' ? step.basis.text : undefined);
  const chosen = $derived((on.match(/\d+/g) ?? []).map(Number));

  function action(current: IndexedSource): Edit {
    return bases.declaring(current, basis ?? '', (declaring) =>
      setProperties(declaring, node.id, { on, controls, basis }),
    );
  }

  /** A gate has a fixed number of qubits, so a new one takes the place of the first chosen. */
  function pick(qubit: number): void {
    const others = chosen.filter((one) => one !== qubit);
    const most = step.kind === 'gate' ? step.on.length : Infinity;
    on = (others.length < chosen.length ? others : [...others, qubit].slice(-most)).join(' ');
  }
</script>

<EditForm
  label="Edit the node"
  subject={abridged(app, node)}
  anchor={props.anchor}
  {action}
  onclose={props.onclose}
>
  <TextField
    label="On the qubits"
    code
    placeholder={step.kind === 'measure' || hasFunction(step) ? 'All of them' : undefined}
    bind:value={on}
  />
  {#if width > 0}<QubitButtons {width} {chosen} onpick={pick} />{/if}
  {#if hasFunction(step)}
    <TextField
      label="Controls"
      code
      placeholder="None. For example: 1 and 2 = |+>"
      bind:value={controls}
    />
  {/if}
  {#if basis !== undefined}<BasisButtons {bases} bind:value={basis} />{/if}
</EditForm>
