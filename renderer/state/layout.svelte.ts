import { untrack } from 'svelte';
import { MediaQuery } from 'svelte/reactivity';
import type { WindowContext } from './context.ts';
import { Part } from './part.ts';

export const PANES = ['Palette', 'Term', 'Text', 'Reduction', 'Outcomes'] as const;
export const TEXT_TABS = ['Text', 'Problems', 'Derivation'] as const;

export type PaneName = (typeof PANES)[number];
export type TextTab = (typeof TEXT_TABS)[number];
export type DialogName = 'settings' | 'examples' | 'help' | 'commands';
export type HelpTopic = 'syntax' | 'glossary' | 'typing' | 'reduction' | 'shortcuts';

const narrow = new MediaQuery('max-width: 1199px');
const narrower = new MediaQuery('max-width: 1099px');

/** What is open and in view. */
export class Layout extends Part<WindowContext> {
  basesOpen = $state(false);
  dialog = $state<DialogName>();
  help = $state<{ topic: HelpTopic; rule?: string }>({ topic: 'syntax' });

  readonly textTab: TextTab = $derived(
    TEXT_TABS.find((tab) => tab === this.app.settings.recall<string>('textTab', 'Text')) ?? 'Text',
  );

  readonly #filled = $derived(
    PANES.find((pane) => pane === this.app.settings.recall<string>('filled', '')),
  );

  /** The pane that fills the window. */
  get filled(): PaneName | undefined {
    return this.#filled;
  }

  set filled(pane: PaneName | undefined) {
    if (pane !== untrack(() => this.#filled)) this.app.settings.remember('filled', pane ?? '');
  }

  toggleFill(pane: PaneName): void {
    this.filled = this.filled === pane ? undefined : pane;
  }

  /** Uncovers a pane, if another fills the window. */
  reveal(pane: PaneName): void {
    if (this.filled !== pane) this.filled = undefined;
  }

  /** In a narrow window the Bases panel takes the palette's place, and then the term's and the text's. */
  yieldsToBases(pane: PaneName): boolean {
    if (!this.basesOpen || this.filled) return false;
    return pane === 'Palette'
      ? narrow.current
      : ['Term', 'Text'].includes(pane) && narrower.current;
  }

  isShown(pane: PaneName): boolean {
    return this.filled ? this.filled === pane : !this.yieldsToBases(pane);
  }

  /** Brings a pane back, from under another or from behind the Bases panel. */
  bringIntoView(pane: PaneName): void {
    this.reveal(pane);
    if (this.yieldsToBases(pane)) this.basesOpen = false;
  }

  showTab(tab: TextTab): void {
    this.reveal('Text');
    if (tab !== this.textTab) this.app.settings.remember('textTab', tab);
  }

  openBases(): void {
    this.dialog = undefined;
    this.reveal('Outcomes');
    this.basesOpen = true;
  }

  openHelp(topic: HelpTopic, rule?: string): void {
    this.help = { topic, rule };
    this.dialog = 'help';
  }
}
