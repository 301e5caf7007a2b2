import type { LucideIcon } from '@lucide/svelte';

export interface MenuAction {
  readonly label: string;
  readonly run: () => unknown;
  readonly icon?: LucideIcon;
  /** A symbol in place of an icon. */
  readonly glyph?: string;
  readonly shortcut?: string;
  readonly disabled?: boolean;
}

export type MenuItem =
  MenuAction | { readonly label: string; readonly items: readonly MenuItem[] } | 'separator';

interface ContextMenu {
  readonly label: string;
  readonly items: readonly MenuItem[];
  readonly anchor: DOMRect;
  readonly opener: Element | null;
}

export const contextMenu = new (class {
  current = $state.raw<ContextMenu>();
})();

/** Opens a menu at a point, such as a mouse event, or under an element, for the keyboard. */
export function openContextMenu(
  label: string,
  items: readonly MenuItem[],
  at: Element | { readonly clientX: number; readonly clientY: number },
): void {
  const anchor =
    at instanceof Element ? at.getBoundingClientRect() : new DOMRect(at.clientX, at.clientY);
  contextMenu.current = { label, items, anchor, opener: document.activeElement };
}
