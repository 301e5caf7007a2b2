import { type Extension, RangeSetBuilder, StateEffect, type Text } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import type { Span } from '../../core/syntax/ast.ts';
import type { ParseScope } from '../../core/syntax/scope.ts';
import type { DocumentContext } from '../state/context.ts';
import { scopeOf } from '../state/parsed.ts';
import { highlight } from '../ui/highlight.ts';
import { classOf, type Piece } from '../ui/piece.ts';

/** How far back to look for the start of a declaration. */
const CONTEXT = 4000;
const LOOK_AHEAD = 80;
const STARTS = ['\ndef ', '\nbasis '];

/** Sent when the colours of the bases, or the declared names, have changed. */
export const recolour = StateEffect.define();

/** The pieces that touch a stretch of the text, at their places in the whole. */
export function piecesIn(text: Text, { from, to }: Span, scope: ParseScope): Piece[] {
  const least = Math.max(0, from - CONTEXT);
  const before = text.sliceString(least, from);
  const declaration = Math.max(...STARTS.map((start) => before.lastIndexOf(start)));
  const start = least + (declaration < 0 && least > 0 ? before.indexOf('\n') : declaration) + 1;
  // A word's role may depend on what follows it, as that of `param` does.
  const end = Math.min(text.lineAt(to).to, to + LOOK_AHEAD);
  return highlight(text.sliceString(start, end), 'term', scope)
    .map((piece) => ({ ...piece, from: piece.from + start, to: piece.to + start }))
    .filter((piece) => piece.to > from && piece.from < to);
}

function decorate({ colours, doc }: DocumentContext, view: EditorView): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  for (const range of view.visibleRanges) {
    for (const piece of piecesIn(view.state.doc, range, scopeOf(doc.parsed))) {
      if (!piece.role && !piece.superposed) continue;
      const colour = colours.ofPiece(piece);
      const attributes = colour ? { style: `color: ${colour}` } : undefined;
      const mark = Decoration.mark({ class: classOf(piece), attributes });
      marks.add(Math.max(piece.from, range.from), Math.min(piece.to, range.to), mark);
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
