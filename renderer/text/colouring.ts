import { type Extension, RangeSetBuilder, StateEffect, type Text } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import type { Span } from '../../core/syntax/ast.ts';
import type { DocumentContext } from '../state/context.ts';
import { classOf, highlight, type Piece } from '../ui/highlight.ts';

/** How far back to look for the start of a declaration. */
const CONTEXT = 4000;

/** Sent when the colours of the bases have changed. */
export const recolour = StateEffect.define();

/** The pieces that touch a stretch of the text, at their places in the whole. */
export function piecesIn(text: Text, { from, to }: Span): Piece[] {
  const least = Math.max(0, from - CONTEXT);
  const before = text.sliceString(least, from);
  const declaration = Math.max(before.lastIndexOf('\ndef '), before.lastIndexOf('\nbasis '));
  const start = least + (declaration < 0 && least > 0 ? before.indexOf('\n') : declaration) + 1;
  return highlight(text.sliceString(start, to), 'term')
    .map((piece) => ({ ...piece, from: piece.from + start, to: piece.to + start }))
    .filter((piece) => piece.to > from);
}

function decorate({ colours }: DocumentContext, view: EditorView): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  for (const range of view.visibleRanges) {
    for (const piece of piecesIn(view.state.doc, range)) {
      if (!piece.role && !piece.superposed) continue;
      const colour = colours.ofPiece(piece);
      const attributes = colour ? { style: `color: ${colour}` } : undefined;
      const mark = Decoration.mark({ class: classOf(piece), attributes });
      marks.add(Math.max(piece.from, range.from), piece.to, mark);
    }
  }
  return marks.finish();
}

/** Highlights what is on screen, so that its cost does not grow with the document. */
export function colouring(app: DocumentContext): Extension {
  return ViewPlugin.fromClass(
    class {
      marks: DecorationSet;

      constructor(view: EditorView) {
        this.marks = decorate(app, view);
      }

      update({ view, docChanged, viewportChanged, transactions }: ViewUpdate): void {
        const asked = transactions.some(({ effects }) => effects.some((one) => one.is(recolour)));
        if (docChanged || viewportChanged || asked) this.marks = decorate(app, view);
      }
    },
    { decorations: (plugin) => plugin.marks },
  );
}
