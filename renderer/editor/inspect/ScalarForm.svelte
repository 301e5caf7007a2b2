<script lang="ts">
  import { untrack } from 'svelte';
  import { setProperties } from '../../../core/edit/properties.ts';
  import { scalarText } from '../../../core/edit/scalars.ts';
  import { formatScalar } from '../../../core/numbers/format.ts';
  import type { Multiple, ScalarArgument } from '../../../core/syntax/ast.ts';
  import { parseScalarTree } from '../../../core/syntax/parser.ts';
  import { scalarHas } from '../../../core/syntax/scalar.ts';
  import Button from '../../ui/Button.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { useEditor } from '../context.ts';
  import { abridged } from '../state/drag-item.ts';
  import EditForm from './EditForm.svelte';

  const app = useEditor();
  const { source } = app.editor;

  interface Props {
    node: Multiple | ScalarArgument;
    anchor: DOMRect;
    onclose: () => void;
  }

  const USUAL = {
    scale: ['1/√2', '1/2', '−1', 'i', '−i', 'exp(iπ/4)'],
    scalar: ['π/8', 'π/4', 'π/2', 'π', '−π/2'],
  };

  let { node: given, anchor, onclose }: Props = $props();
  const node = untrack(() => given);
  const scope = source.scopeAt(source.site(node.id));
  const formals = scope.formals.flatMap(({ name, type }) => (type || !name.text ? [] : name.text));
  const offered = [...new Set([...USUAL[node.kind], ...formals, ...scope.parameters.keys()])];
  let scalar = $state(scalarText(node));

  const worth = $derived.by(() => {
    const { value, diagnostics, warnings } = parseScalarTree(scalar, scope);
    if (!value || diagnostics.length > 0) return undefined;
    const warning = warnings.at(0)?.message;
    if (scalarHas(value.expr, 'formal')) return { warning };
    const text = formatScalar(value.value, { notation: source.notation, numbers: 'decimal' });
    return { warning, text: /^[≈~]/.test(text) ? text : `= ${text}` };
  });
</script>

<EditForm
  label="Edit the node"
  subject={abridged(app, node)}
  {anchor}
  action={(current) => setProperties(current, node.id, { scalar })}
  {onclose}
>
  <TextField label="Scalar" code bind:value={scalar} />
  {#if worth?.text}<p class="muted math" data-value>{worth.text}</p>{/if}
  {#if worth?.warning}<p class="warning math" role="status">{worth.warning}</p>{/if}
  <div role="group" aria-label="Usual scalars">
    {#each offered as text (text)}
      <Button small class="math" onclick={() => (scalar = text)}>{text}</Button>
    {/each}
  </div>
</EditForm>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  .warning {
    color: var(--warning);
    font-size: var(--text-sm);
  }
</style>
