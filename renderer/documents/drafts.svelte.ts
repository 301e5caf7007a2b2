import type { Text } from '@codemirror/state';
import { untrack } from 'svelte';
import type { Recovered } from '../../main/bridge/documents.ts';
import { bridge, BridgeError } from '../bridge/index.ts';
import { messageOf } from '../state/notices.svelte.ts';
import { Part } from '../state/part.ts';
import type { FileContext } from './context.ts';

/** How long an edit waits to be kept. Further edits do not put that off. */
const DELAY_MS = 400;

/** Has the host keep a copy of the document for as long as it has unsaved changes. */
export class DraftKeeper extends Part<FileContext> {
  #id: string = crypto.randomUUID();
  #kept = false;
  #failing = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Recovered text that has not been drawn and checked yet. Keeping it would vouch for it. */
  #unproven = $state.raw<Text>();

  /** Follows the document for as long as the calling component lives. */
  follow(): void {
    const { analysis, current, doc } = this.app;
    $effect(() => {
      const settled = analysis.query.fresh && !doc.paused;
      const due = doc.rope !== this.#unproven || settled;
      void current.origin;
      if (!current.edited) untrack(() => this.#discard());
      else if (due) this.#timer ??= setTimeout(() => this.#keep(), DELAY_MS);
    });
    $effect(() => bridge.on('connection', (up) => up && current.edited && this.#keep()));
  }

  /** Goes on with recovered work, under the id that it was kept by. */
  resume({ id, draft }: Recovered): void {
    const { current, doc } = this.app;
    this.#discard();
    current.loadDraft(draft);
    this.#id = id;
    this.#kept = true;
    this.#unproven = doc.rope;
  }

  /** Keeps at once what is waiting, as when the page is about to go. */
  flush(): void {
    if (this.#timer !== undefined) this.#keep();
  }

  #keep(): void {
    this.#stopTimer();
    this.#kept = true;
    this.#unproven = undefined;
    bridge.call('recovery.keep', { id: this.#id, draft: this.app.current.draft }).then(
      () => (this.#failing = false),
      (thrown: unknown) => this.#warn(thrown),
    );
  }

  #discard(): void {
    this.#stopTimer();
    if (!this.#kept) return;
    this.#kept = false;
    bridge.call('recovery.discard', { id: this.#id }).catch(() => (this.#kept = true));
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #warn(thrown: unknown): void {
    if (this.#failing || (thrown instanceof BridgeError && thrown.code === 'disconnected')) return;
    this.#failing = true;
    this.app.notices.notify(`Unsaved work would not survive a crash. ${messageOf(thrown)}`, {
      tone: 'warning',
    });
  }
}
