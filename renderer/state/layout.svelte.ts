import { untrack } from 'svelte';
import { settings } from './settings.svelte.ts';

export const PANES = ['Palette', 'Term', 'Text', 'Reduction', 'Outcomes'] as const;
export const TEXT_TABS = ['Text', 'Problems', 'Derivation'] as const;

export type PaneName = (typeof PANES)[number];
export type TextTab = (typeof TEXT_TABS)[number];
export type DialogName = 'settings' | 'examples' | 'help' | 'commands';
export type HelpTopic = 'syntax' | 'typing' | 'reduction' | 'shortcuts';

/** What is open and in view. */
class Layout {
  basesOpen = $state(false);
  dialog = $state<DialogName>();
  help = $state<{ topic: HelpTopic; rule?: string }>({ topic: 'syntax' });

  readonly textTab: TextTab = $derived(
    TEXT_TABS.find((tab) => tab === settings.recall<string>('textTab', 'Text')) ?? 'Text',
  );

  readonly #filled = $derived(PANES.find((pane) => pane === settings.recall<string>('filled', '')));

  /** The pane that fills the window. */
  get filled(): PaneName | undefined {
    return this.#filled;
  }

  set filled(pane: PaneName | undefined) {
    if (pane !== untrack(() => this.#filled)) settings.remember('filled', pane ?? '');
  }

  toggleFill(pane: PaneName): void {
    this.filled = this.filled === pane ? undefined : pane;
  }

  /** Uncovers a pane, if another fills the window. */
  reveal(pane: PaneName): void {
    if (this.filled !== pane) this.filled = undefined;
  }

  showTab(tab: TextTab): void {
    this.reveal('Text');
    if (tab !== this.textTab) settings.remember('textTab', tab);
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

export const layout = new Layout();
