import { untrack } from 'svelte';
import type { Span } from '../../core/syntax/ast.ts';
import type { DocumentStore } from './document.svelte.ts';
import { covers } from './parsed.ts';

/** Why a stretch of the text is lit: the pointer rests on it, or playback is running it. */
export type HighlightReason = 'pointed' | 'running';

interface Lit {
  /** The version that the spans belong to. */
  readonly text: string;
  readonly spans: readonly Span[];
}

/**
 * What one pane lights in the others, without selecting it. A part of the program is known by its
 * span in the text, and an outcome by its term, printed in the current style.
 */
export class Highlights {
  readonly #doc: DocumentStore;
  #lit = $state.raw<Partial<Record<HighlightReason, Lit>>>({});

  /** The outcome whose paths are lit, and whose qubit the Bloch sphere shows. */
  selectedOutcome = $state<string>();

  /** During playback, the probability that has reached each outcome so far. */
  arrived = $state.raw<ReadonlyMap<string, number>>();

  constructor(doc: DocumentStore) {
    this.#doc = doc;
  }

  /** Lights spans of `text` in place of those lit for the same reason. None puts the light out. */
  light(reason: HighlightReason, spans: readonly Span[], text?: string): void {
    untrack(() => {
      if (spans.length === 0 && !this.#lit[reason]) return;
      const lit = spans.length > 0 ? { spans, text: text ?? this.#doc.good.text } : undefined;
      this.#lit = { ...this.#lit, [reason]: lit };
    });
  }

  /** In the positions of `doc.good`. What was lit in another version of the text is not lit. */
  spans(reason: HighlightReason): readonly Span[] {
    const lit = this.#lit[reason];
    return lit?.text === this.#doc.good.text ? lit.spans : [];
  }

  /** Whether something lit lies within `span`, which is that of a node or a step of `doc.good`. */
  within(reason: HighlightReason, span: Span | undefined): boolean {
    return this.spans(reason).some((lit) => covers(span, lit));
  }
}
