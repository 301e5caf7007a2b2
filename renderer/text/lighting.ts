import { EditorSelection, type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView, layer, RectangleMarker } from '@codemirror/view';
import type { Span } from '../../core/syntax/ast.ts';
import type { HighlightReason } from '../state/highlights.svelte.ts';

type LitSpans = Readonly<Record<HighlightReason, readonly Span[]>>;

const DARK: LitSpans = { pointed: [], running: [] };

const setLit = StateEffect.define<Partial<LitSpans>>();

const lit = StateField.define<LitSpans>({
  create: () => DARK,
  update: (before, { docChanged, effects }) =>
    effects.reduce(
      (spans, effect) => (effect.is(setLit) ? { ...spans, ...effect.value } : spans),
      docChanged ? DARK : before,
    ),
});

/**
 * Shows what another pane points at, and what the playback is running. It paints behind the text:
 * a decoration would replace the element under the pointer, and so cancel its tooltips.
 */
export const lighting: Extension = [
  lit,
  layer({
    above: false,
    update: ({ state, startState, geometryChanged, viewportChanged }) => {
      const now = state.field(lit);
      const moved = (geometryChanged || viewportChanged) && now !== DARK;
      return moved || now !== startState.field(lit, false);
    },
    markers: (view) =>
      Object.entries(view.state.field(lit)).flatMap(([reason, spans]) =>
        spans.flatMap(({ from, to }) =>
          RectangleMarker.forRange(view, `cm-lit-${reason}`, EditorSelection.range(from, to)),
        ),
      ),
  }),
];

/** The text scrolls after the playback, unless the user is working in it. */
export function light(view: EditorView, reason: HighlightReason, spans: readonly Span[]): void {
  if (spans.length === 0 && view.state.field(lit)[reason].length === 0) return;
  const follows = reason === 'running' && spans.length > 0 && !view.hasFocus;
  const scroll = follows ? [EditorView.scrollIntoView(spans[0].from, { yMargin: 24 })] : [];
  view.dispatch({ effects: [setLit.of({ [reason]: spans }), ...scroll] });
}
