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

interface OpenMenu {
  readonly label: string;
  readonly items: readonly MenuItem[];
  readonly anchor: DOMRect;
  readonly opener: Element | null;
}

/** The one menu that may be open at a point of the window. */
export class ContextMenu {
  current = $state.raw<OpenMenu>();

  /** Opens a menu at a point, such as a mouse event, or under an element, for the keyboard. */
  open(
    label: string,
    items: readonly MenuItem[],
    at: Element | { readonly clientX: number; readonly clientY: number },
  ): void {
    const anchor =
      at instanceof Element ? at.getBoundingClientRect() : new DOMRect(at.clientX, at.clientY);
    this.current = { label, items, anchor, opener: document.activeElement };
  }
}
