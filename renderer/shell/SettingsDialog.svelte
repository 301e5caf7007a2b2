<script lang="ts">
  import Globe from '@lucide/svelte/icons/globe';
  import { formatScalar } from '../../core/numbers/format.ts';
  import { scalar } from '../../core/numbers/scalar.ts';
  import { parseTerm } from '../../core/syntax/parser.ts';
  import { printTerm } from '../../core/syntax/printer.ts';
  import { useWindow } from '../state/context.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Formula from '../ui/Formula.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import BudgetFields from './BudgetFields.svelte';

  const { layout, settings } = useWindow();

  let { onclose }: { onclose: () => void } = $props();

  const THEMES = [
    { value: 'system', label: 'System' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
  ] as const;
  const NOTATIONS = [
    { value: 'symbols', label: 'Symbols' },
    { value: 'ascii', label: 'ASCII' },
  ] as const;
  const NUMBERS = [
    { value: 'exact', label: 'Exact' },
    { value: 'decimal', label: 'Decimal' },
  ] as const;

  const SAMPLE = parseTerm('\\x:X. measure[1] x @ |0>').value;
  const AMPLITUDES = [scalar(Math.SQRT1_2), scalar(0.5, 0.5)];
  const { style, current } = $derived(settings);
</script>

<Dialog title="Settings" width={520} {onclose}>
  <div class="row">
    <p>Theme</p>
    <Segmented
      label="Theme"
      options={THEMES}
      value={current.theme}
      onchange={(theme) => settings.update({ theme })}
    />
  </div>
  <div class="row">
    <p>Notation <small><Formula term={SAMPLE && printTerm(SAMPLE, style)} /></small></p>
    <Segmented
      label="Notation"
      options={NOTATIONS}
      value={current.notation}
      onchange={(notation) => settings.update({ notation })}
    />
  </div>
  <div class="row">
    <p>
      Numbers
      <small>
        <Formula term={AMPLITUDES.map((value) => formatScalar(value, style)).join(',\u2002')} />
      </small>
    </p>
    <Segmented
      label="Numbers"
      options={NUMBERS}
      value={current.numbers}
      onchange={(numbers) => settings.update({ numbers })}
    />
  </div>
  <div class="row">
    <p>
      Measurement bases <small class="muted">The document’s bases, and your own library.</small>
    </p>
    <Button icon={Globe} onclick={() => layout.openBases()}>Edit bases</Button>
  </div>
  <BudgetFields />
</Dialog>

<style>
  .row {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-4);
    min-height: 56px;
    border-bottom: 1px solid var(--line);
  }
  p {
    font-weight: 600;
  }
  small {
    display: block;
    font-size: var(--text-sm);
    font-weight: 400;
  }
</style>
