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

let notices = $state.raw<readonly Notice[]>([]);
let announcement = $state.raw({ text: '' });

export function shownNotices(): readonly Notice[] {
  return notices;
}

/**
 * Shows a toast, and returns what dismisses it. Warnings, errors and those with actions stay until
 * the user has dealt with them.
 */
export function notify(message: string, options: NoticeOptions = {}): () => void {
  const { tone = 'info', actions = [] } = options;
  const dismiss = (): void => {
    notices = untrack(() => notices).filter((notice) => notice.dismiss !== dismiss);
  };
  const others = untrack(() => notices).filter((notice) => notice.message !== message);
  notices = [...others, { message, tone, actions, dismiss }];
  if ((tone === 'info' || tone === 'success') && actions.length === 0) {
    setTimeout(dismiss, LINGER_MS);
  }
  return dismiss;
}

/** Says something to a screen reader alone. */
export function announce(text: string): void {
  announcement = { text };
}

export function lastAnnouncement(): { readonly text: string } {
  return announcement;
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

export function notifyFailure(thrown: unknown): void {
  notify(messageOf(thrown), { tone: 'error' });
}
