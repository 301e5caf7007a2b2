import { untrack } from 'svelte';

export type Tone = 'info' | 'success' | 'warning' | 'error';

interface NoticeOptions {
  readonly tone?: Tone;
  readonly actions?: readonly { readonly label: string; readonly run: () => unknown }[];
}

interface Notice extends Required<NoticeOptions> {
  readonly message: string;
  readonly dismiss: () => void;
}

const LINGER_MS = 5000;

/** What the window tells the user: toasts, and words for a screen reader. */
export class Notices {
  #shown = $state.raw<readonly Notice[]>([]);
  #announcement = $state.raw({ text: '' });

  get shown(): readonly Notice[] {
    return this.#shown;
  }

  /** A new object each time, so that the same words are said again. */
  get announcement(): { readonly text: string } {
    return this.#announcement;
  }

  /**
   * Shows a toast, and returns what dismisses it. Warnings, errors and those with actions stay until
   * the user has dealt with them.
   */
  notify(message: string, options: NoticeOptions = {}): () => void {
    const { tone = 'info', actions = [] } = options;
    const dismiss = (): void => {
      this.#shown = untrack(() => this.#shown).filter((notice) => notice.dismiss !== dismiss);
    };
    const others = untrack(() => this.#shown).filter((notice) => notice.message !== message);
    this.#shown = [...others, { message, tone, actions, dismiss }];
    if ((tone === 'info' || tone === 'success') && actions.length === 0) {
      setTimeout(dismiss, LINGER_MS);
    }
    return dismiss;
  }

  /** Bound, for `promise.catch(notices.notifyFailure)`. */
  readonly notifyFailure = (thrown: unknown): void => {
    this.notify(messageOf(thrown), { tone: 'error' });
  };

  /** Says something to a screen reader alone. */
  announce(text: string): void {
    this.#announcement = { text };
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
