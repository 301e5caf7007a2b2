<script lang="ts">
  import type { Vector } from '../../core/bases/table.ts';
  import { entanglementOf } from '../../core/geometry/entanglement.ts';
  import { NOISE } from '../../core/geometry/angles.ts';
  import { computationalKet } from '../../core/geometry/wide-spelling.ts';
  import { formatFixed, formatScalar } from '../../core/numbers/format.ts';
  import { magnitude, phase, scalar, ZERO, type Scalar } from '../../core/numbers/scalar.ts';
  import Formula from '../ui/Formula.svelte';
  import { inDegrees } from './angle-text.ts';
  import { ketText } from './bases.svelte.ts';
  import { useBases } from './context.ts';
  import Dial from './Dial.svelte';

  const app = useBases();
  const { bases, colours, settings } = app;

  /** The selected basis of several qubits, a row for each ket. No sphere can show those. */
  let { width }: { width: number } = $props();

  const DIAL_SIZES: Readonly<Record<number, number>> = { 2: 36, 3: 24, 4: 16 };

  const { name, labels } = $derived(bases.selected);
  const size = $derived(2 ** width);
  const columns = $derived(
    Array.from({ length: size }, (_, at) => computationalKet(at, size, settings.style.notation)),
  );
  const vectors: readonly (Vector | undefined)[] = $derived(
    bases.live(bases.selected)?.kets.map(({ vector }) => vector) ??
      bases.survey?.vectors.map((vector) => (vector?.length === size ? vector : undefined)) ??
      [],
  );
  /** The amplitudes of many qubits are small, so the largest fills its ring. */
  const full = $derived(
    width > 2 ? Math.max(NOISE, ...vectors.flatMap((vector = []) => vector.map(magnitude))) : 1,
  );
  /** The kets of the flaw that the panel names. */
  const flaw = $derived(bases.survey?.flaws.at(0));
  const faulty = $derived(new Set(flaw?.kind === 'norm' ? [flaw.ket] : flaw?.kets));

  function worded(amplitude: Scalar): string {
    if (magnitude(amplitude) < NOISE) return '0';
    const length = formatScalar(scalar(magnitude(amplitude)), settings.style);
    return `size ${length}, phase ${inDegrees(phase(amplitude))}`;
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class={['grid', { narrow: width > 3 }]}
  role="group"
  aria-label="Grid of amplitudes"
  tabindex="0"
  style:--accent={colours.ofBasis(name)}
>
  <table class="math" aria-label="Amplitudes of {name}">
    <thead>
      <tr class="muted">
        <td></td>
        {#each columns as ket (ket)}<th scope="col"><span>{ket}</span></th>{/each}
        <th
          scope="col"
          title="The entropy of a qubit, in bits, on average: 0 for a product, 1 for a Bell state"
        >
          <span>Entanglement</span>
        </th>
      </tr>
    </thead>
    <tbody>
      {#each labels as label, ket (ket)}
        {@const vector = vectors[ket]}
        <tr class={{ faulty: faulty.has(ket) }}>
          <th scope="row"><Formula term={ketText(app, label)} /></th>
          {#each columns.keys() as at (at)}
            {@const value = vector?.[at] ?? ZERO}
            <td title={worded(value)}><Dial {value} {full} size={DIAL_SIZES[width]} /></td>
          {/each}
          <td>
            {#if vector}
              {@const entanglement = entanglementOf(vector)}
              <span class="entanglement" data-entanglement>
                <span class="track"><span style:width="{100 * entanglement}%"></span></span>
                {formatFixed(entanglement, 2)}
              </span>
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <p class="muted">A disc is the size of an amplitude, and its hand the phase.</p>
</div>

<style>
  .grid {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: safe center;
    gap: var(--space-1);
    padding: var(--space-1);
    overflow: auto;
    outline-offset: -2px;
  }
  table {
    border-collapse: collapse;
    text-align: center;
    white-space: nowrap;
  }
  th {
    font-weight: 400;
  }
  thead,
  p {
    font-size: var(--text-xs);
    text-align: center;
  }
  td {
    padding: 1px 3px;
  }
  tbody th {
    padding: 0 var(--space-1);
    text-align: right;
  }
  .faulty {
    background: var(--danger-soft);
  }
  .entanglement {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-width: 72px;
    padding-left: var(--space-1);
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
  }
  .track {
    display: flex;
    flex: 0 0 28px;
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: color-mix(in srgb, var(--line-strong) 25%, transparent);
  }
  .track span {
    background: var(--accent);
  }
  .narrow {
    font-size: var(--text-xs);
    line-height: 1.2;

    td {
      padding: 0;
    }
    thead th:not(:last-child) span {
      writing-mode: vertical-rl;
    }
  }
</style>
