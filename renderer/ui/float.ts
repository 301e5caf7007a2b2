import { autoUpdate, computePosition, flip, offset, type Placement, shift } from '@floating-ui/dom';
import type { Attachment } from 'svelte/attachments';

/** How near a floating panel comes to the edge of the window. */
const MARGIN = 8;

/**
 * Keeps a fixed element beside a place of the window, and inside the window. It only positions:
 * a popover of bits-ui would also take over the focus and Escape from the dialog under it.
 */
export function floatAt(
  anchor: DOMRect,
  placement: Placement,
  gap: number,
): Attachment<HTMLElement> {
  return (element) => {
    const reference = { getBoundingClientRect: () => anchor };
    const middleware = [
      offset(gap),
      flip({ padding: MARGIN, crossAxis: false, flipAlignment: false }),
      shift({ padding: MARGIN, crossAxis: true }),
    ];
    const place = async (): Promise<void> => {
      const { x, y } = await computePosition(reference, element, {
        placement,
        strategy: 'fixed',
        middleware,
      });
      element.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
    };
    return autoUpdate(reference, element, () => void place(), { ancestorScroll: false });
  };
}
