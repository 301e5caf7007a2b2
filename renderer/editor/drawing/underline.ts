import { textWidth } from '../../../core/drawing/text-width.ts';
import { highlight } from '../../ui/highlight.ts';

const DEPTH = 9.5;
/** The layout rounds its widths up. Drawn text takes about this much of them. */
const INKED = 0.92;

/** A path under each `S(…)` of a type, which follows `lead` in a label centred on the origin. */
export function underSuperposed(lead: string, type: string): string {
  if (!type.includes('S(')) return '';
  const at = (index: number): number =>
    INKED * (textWidth(lead + type.slice(0, index)) - textWidth(lead + type) / 2);
  const pieces = highlight(type, 'type');
  return pieces
    .map(({ from, to, superposed }, index) => {
      if (!superposed) return '';
      const continued = index > 0 && pieces[index - 1].superposed;
      return `${continued ? '' : `M${at(from)},${DEPTH}`}H${at(to)}`;
    })
    .join('');
}
