import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

interface Tip {
  readonly text: string;
  readonly shortcut?: string;
  readonly anchor: DOMRect;
}

const HOVER_DELAY_MS = 450;

/** The one tooltip that may be showing. */
export class Tooltips {
  #shown = $state.raw<Tip>();

  get shown(): Tip | undefined {
    return this.#shown;
  }

  /** `{@attach tooltips.tip('Fit', 'F')}` on any HTML or SVG element. It shows on hover and on focus. */
  tip(text: string | undefined, shortcut?: string): Attachment {
    return (element) => {
      if (!text) return undefined;
      let timer: number | undefined;
      let own: Tip | undefined;

      const show = (): void => {
        this.#shown = own = { text, shortcut, anchor: element.getBoundingClientRect() };
      };
      const showSoon = (): void => {
        clearTimeout(timer);
        timer = window.setTimeout(show, HOVER_DELAY_MS);
      };
      const hide = (): void => {
        clearTimeout(timer);
        // Removing a focused element blurs it in the middle of a render, where state may not change.
        queueMicrotask(() => {
          if (this.#shown === own) this.#shown = undefined;
        });
      };

      const stops = [
        on(element, 'pointerenter', (event) => (event as PointerEvent).buttons === 0 && showSoon()),
        on(element, 'focus', () => element.matches(':focus-visible') && showSoon()),
        ...['pointerleave', 'pointerdown', 'blur', 'keydown'].map((type) =>
          on(element, type, hide),
        ),
      ];
      return () => {
        hide();
        for (const stop of stops) stop();
      };
    };
  }
}
