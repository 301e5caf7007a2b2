import { untrack } from 'svelte';
import { MediaQuery } from 'svelte/reactivity';
import type { Budgets } from '../../core/limits.ts';
import type { Style } from '../../core/style.ts';
import { bridge, type Settings, type SettingsPatch } from '../bridge/index.ts';
import type { WindowContext } from './context.ts';
import { Part } from './part.ts';

type Remembered = Settings['layout'][string];

const prefersDark = new MediaQuery('prefers-color-scheme: dark');

/** The user's settings. They are loaded before the window is drawn. */
export class SettingsStore extends Part<WindowContext> {
  #current = $state.raw<Settings>();
  #unsaved: SettingsPatch | undefined;
  /** What the unsaved settings were before. The host changes only the entries that differ. */
  #before: SettingsPatch = {};
  #saving = false;

  // These keep their identity while other settings change, so that nothing reruns for those.
  readonly #notation = $derived(this.current.notation);
  readonly #numbers = $derived(this.current.numbers);
  readonly #budgets = $derived(this.current.budgets);
  readonly colours = $derived(this.current.colours);

  /** How to print for reading. */
  readonly style: Style = $derived({
    notation: this.#notation,
    numbers: this.#numbers === 'exact' ? 'tidy' : 'decimal',
  });

  /** The budgets of one run. */
  readonly budgets: Budgets = $derived.by(() => {
    const { steps, amplitudes, outcomes } = this.#budgets;
    return { steps, amplitudes, outcomes };
  });

  readonly dark = $derived(
    this.current.theme === 'system' ? prefersDark.current : this.current.theme === 'dark',
  );

  get current(): Settings {
    if (!this.#current) throw new Error('The settings are read before they are loaded.');
    return this.#current;
  }

  async load(): Promise<void> {
    this.#current = await bridge.call('settings.get', null);
  }

  /** Takes over what other windows have done to the library and the colours. */
  async refresh(): Promise<void> {
    const known = this.#current;
    const stored = await bridge.call('settings.get', null).catch(() => undefined);
    if (stored && known === this.#current && !this.#saving) this.#adopt(stored);
  }

  /** Each key replaces that setting whole. It shows at once, and is saved behind. */
  update(patch: SettingsPatch): void {
    const current = untrack(() => this.current);
    const replaced = Object.entries(current).filter(([key]) => key in patch);
    this.#before = { ...Object.fromEntries(replaced), ...this.#before };
    this.#current = { ...current, ...patch };
    this.#unsaved = { ...this.#unsaved, ...patch };
    if (!this.#saving) void this.#save();
  }

  /** A pane's size, tab or switch from the last time that the app ran. */
  recall<Value extends Remembered>(key: string, fallback: Value): Value {
    const value = this.current.layout[key];
    return typeof value === typeof fallback ? (value as Value) : fallback;
  }

  remember(key: string, value: Remembered): void {
    this.update({ layout: { ...untrack(() => this.current.layout), [key]: value } });
  }

  /** One write at a time: what changes meanwhile goes out together in the next. */
  async #save(): Promise<void> {
    this.#saving = true;
    while (this.#unsaved) {
      const [patch, before] = [this.#unsaved, this.#before];
      [this.#unsaved, this.#before] = [undefined, {}];
      try {
        this.#adopt(await bridge.call('settings.update', { ...patch, before }));
      } catch (thrown) {
        // It stays in the window, and goes out again with the next change.
        this.#unsaved = Object.assign(patch, this.#unsaved);
        this.#before = { ...this.#before, ...before };
        this.app.notices.notifyFailure(thrown);
        break;
      }
    }
    this.#saving = false;
  }

  #adopt(stored: Settings): void {
    if (this.#unsaved) return;
    for (const key of ['library', 'colours'] as const) {
      if (JSON.stringify(stored[key]) === JSON.stringify(this.current[key])) continue;
      this.#current = { ...this.current, [key]: stored[key] };
    }
  }
}
