import { MediaQuery } from 'svelte/reactivity';
import { layout, type PaneName } from '../state/layout.svelte.ts';

const narrow = new MediaQuery('max-width: 1499px');
const narrower = new MediaQuery('max-width: 1099px');

/** In a narrow window the palette makes room for the Bases panel, and then the term and its text do. */
export function yieldsToBases(pane: PaneName): boolean {
  if (!layout.basesOpen || layout.filled) return false;
  return pane === 'Palette' ? narrow.current : ['Term', 'Text'].includes(pane) && narrower.current;
}

export function isShown(pane: PaneName): boolean {
  return layout.filled ? layout.filled === pane : !yieldsToBases(pane);
}

/** Brings a pane back, from under another or from behind the Bases panel. */
export function makeRoomFor(pane: PaneName): void {
  layout.reveal(pane);
  if (yieldsToBases(pane)) layout.basesOpen = false;
}
