import { type Action, forEachDiagnostic, type Diagnostic as Underline } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import type { Diagnostic } from '../../core/diagnostic.ts';
import { type DocumentStore, mapSpan } from '../state/document.svelte.ts';

/**
 * Each problem of `doc.parsed` at its place, and the other places that take part in it with a
 * lighter mark.
 */
export function underlines(doc: DocumentStore, diagnostics: readonly Diagnostic[]): Underline[] {
  return diagnostics.flatMap((diagnostic) => {
    const { span, severity, message, related = [] } = diagnostic;
    return [
      { ...mapSpan(span, doc.sinceParsed), severity, message, actions: readings(doc, diagnostic) },
      ...related.map((place) => ({
        ...mapSpan(place.span, doc.sinceParsed),
        severity: 'info' as const,
        message: `${place.message}\n${message}`,
      })),
    ];
  });
}

/** A button for each reading of an ambiguous text. */
function readings(doc: DocumentStore, { span, rewrites = [] }: Diagnostic): Action[] {
  const checked = doc.parsed.text;
  return rewrites.map(({ span: { from, to }, text }) => ({
    name: `Write ${text}`,
    apply(view, movedTo) {
      const shift = movedTo - span.from;
      const change = { from: from + shift, to: to + shift, insert: text };
      // An underline outlives edits until the checker answers, and what it marked may be gone.
      if (view.state.sliceDoc(change.from, change.to) !== checked.slice(from, to)) return;
      const end = change.from + text.length;
      doc.apply(change, { label: `Write ${text}`, select: { from: end, to: end } });
      view.focus();
    },
  }));
}

/** The buttons of the underlines at the cursor, as the items of a menu. */
export function fixesAtCursor(view: EditorView): { label: string; run: () => void }[] {
  const { head } = view.state.selection.main;
  const items: { label: string; run: () => void }[] = [];
  forEachDiagnostic(view.state, ({ actions = [] }, from, to) => {
    if (head < from || to < head) return;
    for (const action of actions) {
      items.push({ label: action.name, run: () => action.apply(view, from, to) });
    }
  });
  return items;
}
