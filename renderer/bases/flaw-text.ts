import type { Flaw } from '../../core/geometry/orthonormal.ts';
import { formatFixed, formatScalar } from '../../core/numbers/format.ts';
import { scalar } from '../../core/numbers/scalar.ts';
import { ketText } from './bases.svelte.ts';
import type { BasesContext } from './context.ts';

/** A sentence about kets with these labels. */
export function flawText(app: BasesContext, flaw: Flaw, labels: readonly string[]): string {
  const { style } = app.settings;
  if (flaw.kind === 'overlap') {
    const pair = flaw.kets.map((ket) => ketText(app, labels[ket])).join(' and ');
    return `The overlap of ${pair} is ${formatScalar(flaw.overlap, style)}, not 0.`;
  }
  // More digits than usual, since 0.99999 must not read as 1.
  const gap = Math.abs(flaw.norm - 1);
  const digits = Math.ceil(-Math.log10(gap)) + 1;
  const norm = gap < 0.01 ? formatFixed(flaw.norm, digits) : formatScalar(scalar(flaw.norm), style);
  return `${ketText(app, labels[flaw.ket])} has norm ${norm}, not 1.`;
}
